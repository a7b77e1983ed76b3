package org.horogrid.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.horogrid.networks.Embedder;
import org.horogrid.networks.Navigator;
import org.horogrid.networks.Network;
import org.horogrid.networks.Outage;
import org.junit.jupiter.api.Test;

class NetworkViewsTest {
    private static Navigator navigator(Network network) {
        return new Navigator(network, new Embedder().addresses(2).embed(network));
    }

    private static Network random(int nodes) {
        Random random = new Random(nodes);
        Network.Builder builder = Network.builder();
        for (int link = 2; link < 2 * nodes; link++) {
            builder.link("n" + link / 2, "n" + random.nextInt(1 + random.nextInt(link / 2)));
        }
        return builder.build();
    }

    private static String svg(NetworkPicture picture) throws IOException {
        StringWriter out = new StringWriter();
        picture.writeSvg(out);
        return out.toString();
    }

    private static String page(NetworkReport report) throws IOException {
        StringWriter out = new StringWriter();
        report.write(out);
        return out.toString();
    }

    /** The entries of an array in a page's data, split at commas or between inner arrays. */
    private static List<String> field(String page, String name, String separator) {
        int start = page.indexOf("\"" + name + "\":[") + name.length() + 4;
        int end = Pattern.compile("](,\"|})")
                .matcher(page.substring(start))
                .results()
                .findFirst()
                .orElseThrow()
                .start();
        return Arrays.stream(page.substring(start, start + end).split(separator, -1))
                .map(entry -> entry.replaceAll("[\\[\\]\"]", ""))
                .toList();
    }

    @Test
    void aPageHoldsTheNavigatorsRouteForEveryPair() throws IOException {
        Navigator navigator =
                navigator(random(60)).withOutage(Outage.randomLinks(0.2, 1).and(Outage.node("n3")));
        String page = page(NetworkReport.of(navigator));
        List<String> names = field(page, "names", ",");
        List<String> targets = field(page, "targets", ",");
        List<String> changes = field(page, "changes", "],");
        assertThat(targets).hasSize(60);
        int[] next = new int[60];
        Arrays.fill(next, -1);
        for (int i = 0; i < 60; i++) {
            int[] pairs = Arrays.stream(changes.get(i).split(",", -1))
                    .mapToInt(Integer::parseInt)
                    .toArray();
            for (int k = 0, node = 0; k < pairs.length; k += 2) {
                node += pairs[k];
                next[node] = pairs[k + 1];
            }
            int to = Integer.parseInt(targets.get(i));
            for (int from = 0; from < 60; from++) {
                List<String> path = new ArrayList<>(List.of(names.get(from)));
                for (int at = from; at != to && next[at] >= 0 && path.indexOf(names.get(at)) == path.size() - 1; ) {
                    at = next[at];
                    path.add(names.get(at));
                }
                assertThat(navigator.route(names.get(from), names.get(to)).nodes())
                        .map(navigator.network()::name)
                        .isEqualTo(path);
            }
        }
    }

    @Test
    void namesStayTextAndALostRouteSaysSo() throws IOException {
        Navigator navigator = navigator(
                Network.builder().link("</script>&", "b").link("c", "d").build());
        assertThat(svg(NetworkPicture.of(navigator).title("<b>").route("</script>&", "d")))
                .contains("&lt;/script&gt;&amp;", "lost after", "there is no path", "1 more")
                .doesNotContain("</script>", "<b>", "NaN");
        assertThat(page(NetworkReport.of(navigator).title("<u>").remark("<u>"))).doesNotContain("</script>&", "<u>");
    }

    @Test
    void theCentredNodeLiesInTheMiddleOfAPng() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        NetworkPicture.of(navigator(random(12)))
                .route("n11", "n11")
                .centre("n11")
                .dark(true)
                .size(1000)
                .writePng(out);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(out.toByteArray()));
        assertThat(image.getRGB(0, 0) & 0xffffff).isEqualTo(0x0c1017);
        assertThat(List.of(image.getRGB(493, 520), image.getRGB(506, 520))).containsOnly(0xffe8ecf2);
    }

    @Test
    void aLargeNetworkIsSampledAndKeepsItsRoute() throws IOException {
        Network.Builder chain = Network.builder();
        for (int node = 1; node < 40_000; node++) {
            chain.link("n" + (node - 1), "n" + node);
        }
        Network network = chain.build();
        String svg =
                svg(NetworkPicture.of(network, new Embedder().embed(network)).route("n0", "n39999"));
        assertThat(svg.length()).isLessThan(3_000_000);
        String words = svg.replaceAll("<[^>]*>", "").replaceAll("\\s+", " ");
        assertThat(words).contains("a sample of 25,000 nodes", "39,999 hops", " n39999 ");
    }

    @Test
    void networksOfNoNodeAndOfOneAreShown() throws IOException {
        for (Network network : List.of(
                Network.builder().build(), Network.builder().link("a", "a").build())) {
            assertThat(svg(NetworkPicture.of(navigator(network)))).contains("and 0 links");
            assertThat(page(NetworkReport.of(navigator(network)))).contains("[\"Stretch\",\"none\"");
        }
    }
}
