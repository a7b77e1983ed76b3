package org.horogrid.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.TooLargeException;
import org.horogrid.networks.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class NetworkFileTest {
    private static final String GRAPHML = "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n";

    @TempDir
    Path folder;

    /** The links and the lone nodes, in order of their names. */
    static String shape(Network network) {
        Set<String> parts = new TreeSet<>();
        for (int node = 0; node < network.nodes(); node++) {
            if (network.degree(node) == 0) {
                parts.add(network.name(node));
            }
            for (int other : network.neighbours(node)) {
                if (network.name(node).compareTo(network.name(other)) < 0) {
                    parts.add(network.name(node) + "-" + network.name(other));
                }
            }
        }
        return String.join(" ", parts);
    }

    private NetworkFile read(String name, String text) throws IOException {
        return NetworkFile.read(Files.writeString(folder.resolve(name), text));
    }

    static Stream<Arguments> forms() {
        return Stream.of(
                arguments("edges", "# Nodes: 9\r\n# FromNodeId\tToNodeId\r\n1\t2\r\n2 3\r\n", "1-2 2-3"),
                arguments("edges", "% sym weighted\n% 2 3 3\n1 2 1\t500\n2 3 1\t600\n", "1-2 2-3"),
                arguments("edges", "% bip unweighted\n1 1\n1 2\n", "L1-R1 L1-R2"),
                arguments("edges", "# source:topology|BGP\n1|3|-1\n3|7|0|bgp\n", "1-3 3-7"),
                arguments("edges", "Id,Target,Source,Type\n0,\"b, c\",a,Directed\n1,d,a,Directed\n", "a-b, c a-d"),
                arguments("edges", "Our links;;\n\nSOURCE;TARGET;\n1,0;2,0;\n;;\n2,0;3,0;\n", "1-2 2-3"),
                arguments("edges", "Links of the office\n1 2\n2 3\n", "1-2 2-3"),
                arguments("edges", "a b\nc d\n", "a-b c-d"),
                arguments("edges", "a b\n", "a-b"),
                arguments("edges", "n1 n2\nn3 n4\n", "n1-n2 n3-n4"),
                arguments("edges", "u v\n1 2\n", "1-2"),
                arguments("edges", "hub 1\n1 2\n", "1-2 1-hub"),
                arguments("edges", "East Gate,Old Mill\nOld Mill,Quay\n", "East Gate-Old Mill Old Mill-Quay"),
                arguments("edges", "East Gate\tOld Mill\nOld Mill\tQuay\n", "East Gate-Old Mill Old Mill-Quay"),
                arguments("edges", "1 2 {'weight': 3, 'kind': 'x'}\n2 3 {}\n", "1-2 2-3"),
                arguments("edges", "protein1 protein2 score\nP53 MDM2 900\n", "MDM2-P53"),
                arguments("edges", ",left,right\n0,x,y\n1,y,z\n", "x-y y-z"),
                arguments(
                        "edges",
                        "2B,410,AER,2965,KZN,2990,,0,CR2\nZZ,\\N,KZN,2990,LED,\\N,Y,0,CR2 320\n",
                        "AER-KZN KZN-LED"),
                arguments("edges", "1 2 1082040961\n2 3 1082155839\n", "1-2 2-3"),
                arguments("trace", "20 7 8\n40 8 9\n60 7 9\n80 9 7\n", "7-8 7-9 8-9"),
                arguments("trace", "date,from,to\n03/04/2004,desk,hall;shop\n", "desk-hall desk-shop"),
                arguments(
                        "gml",
                        "Creator \"x\"\ngraph\n[\n node [ id 5 w 1.E-05 g [ id 9 x -INF ] ]\n# note\n"
                                + " edge [ source 5 target 8589934592 weight \"a ]\nb\" ] node [ id 8589934592 ] node [ id \"z\" ] ]\n",
                        "5-8589934592 z"),
                arguments(
                        "graphml",
                        "<?xml version=\"1.0\"?>\n" + GRAPHML + "<graph><edge source=\"a\" target=\"b&amp;\"/>"
                                + "<node id=\"a\"><graph><node id=\"b&amp;\"/></graph></node><node id=\"c\"/></graph></graphml>",
                        "a-b& c"),
                arguments(
                        "pajek",
                        "*Network x\n*Vertices 5\n1 \"a b\" 0.1 0.2\n*Arcs\n1 2 1.5\n*Edgeslist\n2 3 4\n",
                        "1-2 2-3 2-4 5"),
                arguments("pajek", "*vertices 3\n*Matrix\n0 1 0\n1 0 0\n0 0 0\n", "1-2 3"),
                arguments("pajek", "*Vertices 3 1\n*Matrix\n0 1\n", "1-3 2"),
                arguments("metis", "% mesh\n4 2\n2 4\n1\n\n1\n", "1-2 1-4 3"),
                arguments(
                        "mtx",
                        "%%MatrixMarket matrix coordinate real symmetric\n% x\n4 4 2\n2 1 0.5\n3 1 2\n",
                        "1-2 1-3 4"),
                arguments("mtx", "%MatrixMarket matrix coordinate pattern general\n1 2 1\n1 2\n", "L1-R2 R1"),
                arguments("mtx", "%%MatrixMarket matrix array real symmetric\n3 3\n0\n0\n1\n0\n2\n0\n", "1-3 2-3"));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void eachFormIsToldByItsContentHoweverItWasSaved(String format, String text, String links) throws IOException {
        Path packed = folder.resolve("packed");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            out.write(text.getBytes(StandardCharsets.UTF_16));
        }
        for (NetworkFile file : List.of(read("plain", text), NetworkFile.read(packed))) {
            assertThat(shape(file.network())).isEqualTo(links);
            assertThat(file.format()).isEqualTo(format);
        }
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("x", "# nothing\n", "x:1: the file has no nodes"),
                arguments("x", "1 2\n2 3\n4\n", "x:3: a link needs two names"),
                arguments("x", "a b\nb c\nOld Mill c\n", "x:3: other rows have two names"),
                arguments("x", "Source,Target\na,#N/A\n", "x:2: 'column 2' holds the spreadsheet error"),
                arguments("x", "#N/A\t2\n2\t3\n3\t4\n", "x:1: 'column 1' holds the spreadsheet error"),
                arguments("x", "name,tile\nhall,0\nshop,A1\n", "x:1: this is a map"),
                arguments("x", "{\"nodes\": []}", "JSON"),
                arguments(
                        "x", "graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ]\n]", "x:3: a link names the node '2'"),
                arguments("x", "graph [\nnode [ id 1 ]\nnode [ id 1 ]\n]", "x:3: the node '1' is given twice"),
                arguments("x", "graph [\nnode [ id 1 ]\nedge [ source 1 ]\n]", "x:3: this edge has no target"),
                arguments("x", "graph [\n" + "a [ ".repeat(50_000), "x:2: the file ends before a ["),
                arguments("x", GRAPHML + "<graph>\n<node/></graph></graphml>", "x:3: this node has no id"),
                arguments("x", GRAPHML + "<graph>\n<node id=\"a\">", "x:3: the XML is not well formed"),
                arguments("x", "<gexf/>", "not GraphML"),
                arguments("x", "*Vertices 2\n*Edges\n1 3\n", "x:3: there is no node 3"),
                arguments("x.graph", "3 1\n2\n3\n\n", "only one of its ends"),
                arguments("x.mtx", "3 3 2\n1 2\n", "ends after 1 of its 2 entries"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aBadFileIsRefusedAtItsLine(String name, String text, String cause) {
        assertThatThrownBy(() -> read(name, text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aNameThatTheDelimiterSplitsIsRefusedUnlessQuotesOrTabsKeepItWhole() throws IOException {
        for (String row : List.of("Reno New York {}", "New York Reno {'km': 9}", "(0, 0) (0, 1)", "Reno (0, 1) {}")) {
            assertThatThrownBy(() -> read("cities", "Erie Waco {}\nWaco Reno {}\n" + row + "\n"))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("cities:3: the delimiter splits a name");
        }
        assertThatThrownBy(() -> read("mesh", "(0, 0) (1, 0) {}\n(0, 0) (0, 1) {}\n"))
                .hasMessageContaining("mesh:1: the delimiter splits a name");
        assertThat(shape(read("quoted", "Erie Reno {}\nReno \"New York\" {}\n").network()))
                .isEqualTo("Erie-Reno New York-Reno");
        assertThat(shape(
                        read("tabs", "(0, 0)\t(0, 1)\t{}\n(0, 1)\t(1, 1)\t{}\n").network()))
                .isEqualTo("(0, 0)-(0, 1) (0, 1)-(1, 1)");
    }

    @Test
    void anAnnouncedSizeThatCannotFitIsRefusedAtOnce() {
        for (String text : List.of("*Vertices 999999999\n", "%%MatrixMarket matrix coordinate\n9 9 99999999999\n")) {
            assertThatThrownBy(() -> read("big", text)).isInstanceOf(TooLargeException.class);
        }
    }

    @Test
    void metisWeightsAreSkipped() throws IOException {
        assertThat(shape(read("x.graph", "3 2 011 2\n5 5 2 9\n5 5 1 9 3 7\n5 5 2 7\n")
                        .network()))
                .isEqualTo("1-2 2-3");
    }

    @Test
    void xmlOpensNoOtherFile() throws IOException {
        String other = Files.writeString(folder.resolve("other.txt"), "not a DTD <")
                .toUri()
                .toString();
        String body = GRAPHML + "<graph><node id=\"a\"><data key=\"k\">TEXT</data></node></graph></graphml>";
        assertThat(shape(read("x", "<!DOCTYPE graphml SYSTEM \"" + other + "\">" + body)
                        .network()))
                .isEqualTo("a");
        for (String entity :
                List.of("<!ENTITY e SYSTEM \"" + other + "\">", "<!ENTITY % e SYSTEM \"" + other + "\">%e;")) {
            assertThatThrownBy(() -> read("x", "<!DOCTYPE graphml [" + entity + "]>" + body.replace("TEXT", "&e;")))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("e' is not resolved");
        }
    }

    @Test
    void labelsAreKeptAndFindTheirNodes() throws IOException {
        NetworkFile gml = read(
                "x",
                "graph [\nnode [ id 1 label \"Caf&#233; \\\"C:\\new\\\"\" name \"n\" ]\n"
                        + "node [ id 2 label \"Mill\" ] node [ id 3 label \"Mill\" ] ]");
        assertThat(gml.network().label(0)).isEqualTo("Caf\u00e9 \"C:\\new\"");
        assertThat(gml.node("Caf\u00e9 \"C:\\new\"")).isZero();
        assertThatThrownBy(() -> gml.node("Mill")).hasMessageContaining("'2', '3'");
        assertThat(read(
                                "x",
                                GRAPHML + "<key id=\"d\" for=\"node\" attr.name=\"label\"/><graph><node id=\"1\">"
                                        + "<data key=\"d\">Quay</data></node></graph></graphml>")
                        .network()
                        .label(0))
                .isEqualTo("Quay");
        assertThat(read("x", "*Vertices 1\n1 \"Old Mill\" 0 0\n").network().label(0))
                .isEqualTo("Old Mill");
    }

    @Test
    void optionsSettleColumnsFormatAndComponents() throws IOException {
        Path file = Files.writeString(folder.resolve("x.graph"), "line,start,end\nred,p,q\nred,q,r\nblue,s,t\n");
        for (String columns : List.of("start,end", "from=2,to=end")) {
            NetworkOptions options = NetworkOptions.defaults().withColumns(columns);
            assertThat(shape(NetworkFile.read(file, options).network())).isEqualTo("p-q q-r s-t");
            assertThat(shape(NetworkFile.read(file, options.withLargestComponent())
                            .network()))
                    .isEqualTo("p-q q-r");
        }
        Files.writeString(file, "9 1 2\n9 2 1\n8 2 2\n");
        NetworkFile read = NetworkFile.read(
                file, NetworkOptions.defaults().withFormat("EDGES").withColumns("-,from,to"));
        assertThat(List.of(read.loopsDropped(), read.repeatsDropped())).containsExactly(1L, 1L);
        assertThat(read.describe()).isEqualTo("an edge list, columns 2 and 3");
    }

    @Test
    void aGmlFileOfManyBatchesLosesNoLink() throws IOException {
        String items = IntStream.range(0, 5000)
                .mapToObj(i -> "node [ id " + i + " ] edge [ source " + i + " target " + (i + 1) % 5000 + " ]\n")
                .collect(Collectors.joining());
        assertThat(read("x", "graph [\n" + items + "]").network().links()).isEqualTo(5000);
    }

    @Test
    void damagedFilesAreReadOrRefused() {
        Random random = new Random(1);
        int[] refused = {0};
        forms().forEach(form -> {
            for (int round = 0; round < 60; round++) {
                StringBuilder text = new StringBuilder((String) form.get()[1]);
                for (int cut = random.nextInt(3); cut >= 0; cut--) {
                    int at = random.nextInt(text.length());
                    text.replace(
                            at,
                            at + random.nextInt(3),
                            "\n\"[],;0 9*#<&\\\t-".substring(random.nextInt(16)).substring(0, 1));
                }
                try {
                    InputStream in = new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8));
                    assertThat(NetworkFile.read(in, "x", NetworkOptions.defaults())
                                    .network()
                                    .nodes())
                            .isPositive();
                } catch (BadInputException e) {
                    assertThat(e).as("%s", text).hasMessageStartingWith("x:");
                    refused[0]++;
                }
            }
        });
        assertThat(refused[0]).isPositive();
    }
}
