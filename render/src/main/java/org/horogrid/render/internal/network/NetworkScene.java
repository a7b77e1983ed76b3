package org.horogrid.render.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.horogrid.networks.Navigator;
import org.horogrid.networks.Network;
import org.horogrid.networks.internal.layout.Communities;
import org.horogrid.networks.internal.layout.RadialLayout;

/** What a picture or a page shows of a map: a bounded choice of nodes and links, their sizes and colours, and a caption. */
public final class NetworkScene {
    public static final int MOST_NODES = 25_000;
    public static final int MOST_OTHER_LINKS = 40_000;

    /** The palette's distinct colours but the last, a yellow that is lost on white. */
    private static final int HUES = 6;

    private static final int LONGEST_CHAIN = 32;
    private static final int MOST_RINGS = 8;
    private static final double NARROWEST = 0.005;

    /** A coloured part of the rim, or with the hue -1 the further components. Angles are in radians. */
    public record Sector(String name, String note, int hue, double from, double to, double inner) {}

    /** A guiding circle. */
    public record Ring(int number, double radius) {}

    public final Navigator navigator;
    public final Network network;
    public final RadialLayout layout;

    /** The nodes shown, by descending degree. */
    public final int[] nodes;

    /** The working links among those nodes, other than to parents, in a shuffled order. */
    public final List<int[]> otherLinks = new ArrayList<>();

    private final Communities communities;
    private final BitSet shown = new BitSet();

    /** The scene of a navigator's map, in which some nodes must be shown. */
    public NetworkScene(Navigator navigator, Collection<Integer> pinned) {
        this.navigator = navigator;
        network = navigator.network();
        layout = new RadialLayout(network, navigator.map());
        communities = new Communities(network, layout);
        pinned.forEach(shown::set);
        communities.heads().forEach(shown::set);
        chooseNodes();
        nodes = shown.stream()
                .boxed()
                .sorted(Comparator.comparingInt(node -> -network.degree(node)))
                .mapToInt(Integer::intValue)
                .toArray();
        chooseLinks();
    }

    /** Priority sampling by degree: a node's chance grows with its links. Each brings its nearest ancestors. */
    private void chooseNodes() {
        SplittableRandom random = new SplittableRandom(1);
        int count = shown.cardinality();
        long[] keyed = new long[network.nodes()];
        Arrays.setAll(
                keyed,
                node -> (long) (Integer.MAX_VALUE * random.nextDouble() / (1 + network.degree(node))) << 32 | node);
        Arrays.sort(keyed);
        for (long key : keyed) {
            int at = (int) key;
            for (int i = 0; i < LONGEST_CHAIN && at >= 0 && !shown.get(at) && count < MOST_NODES; i++) {
                shown.set(at);
                count++;
                at = layout.parent(at);
            }
        }
    }

    /** Reservoir sampling. */
    private void chooseLinks() {
        Random random = new Random(1);
        int seen = 0;
        for (int node : nodes) {
            for (int other : network.neighbours(node)) {
                boolean toParent = layout.parent(node) == other || layout.parent(other) == node;
                if (node < other && shown.get(other) && !toParent && navigator.works(node, other)) {
                    int place = seen++ < MOST_OTHER_LINKS ? -1 : random.nextInt(seen);
                    if (place < 0) {
                        otherLinks.add(new int[] {node, other});
                    } else if (place < MOST_OTHER_LINKS) {
                        otherLinks.set(place, new int[] {node, other});
                    }
                }
            }
        }
        Collections.shuffle(otherLinks, random);
    }

    /** A node's parent if both are shown and their link works, or else -1. */
    public int drawnParent(int node) {
        int parent = layout.parent(node);
        return parent >= 0 && shown.get(parent) && navigator.works(node, parent) ? parent : -1;
    }

    /** The number of links drawn. */
    public int links() {
        return otherLinks.size()
                + (int) Arrays.stream(nodes)
                        .filter(node -> drawnParent(node) >= 0)
                        .count();
    }

    /** Which of the palette's distinct colours a node has, or -1 for grey. */
    public int hue(int node) {
        int community = communities.of(node);
        boolean meetsFirst = community == communities.heads().size() - 1 && community > 0 && community % HUES == 0;
        return community < 0 ? -1 : meetsFirst ? 2 : community % HUES;
    }

    /** The radius of the dot of a node with some links, in thousandths of the picture's width. */
    public double dot(int degree) {
        double least = Math.min(4.5, 12 / Math.pow(nodes.length, 0.255));
        return least
                + 11
                        * Math.sqrt(Math.max(0, degree - 1.0)
                                / Math.max(Math.min(300, 30 + nodes.length / 3), greatestDegree()));
    }

    public int greatestDegree() {
        return nodes.length == 0 ? 0 : network.degree(nodes[0]);
    }

    /** The width of a link to a parent, in the same unit. */
    public double branchWidth(int node) {
        return 0.3 * dot(1) + 2.6 * Math.sqrt((double) layout.size(node) / network.nodes());
    }

    /** How strongly the other links are drawn, so that together they are about as dark whatever their number. */
    public double otherOpacity() {
        return Math.min(0.45, 0.012 + 3.6 / Math.sqrt(otherLinks.size() + 1.0));
    }

    /** The wedges of the communities, the largest first, and of the further components. A map that is no tree has none. */
    public List<Sector> sectors() {
        List<Sector> sectors = new ArrayList<>();
        if (!layout.isTree()) {
            return sectors;
        }
        communities.heads().forEach(head -> sectors.addAll(sectors(head)));
        sectors.sort((a, b) -> Double.compare(b.to - b.from, a.to - a.from));
        int further = network.components() - 1;
        if (further > 0) {
            double from = IntStream.range(0, network.nodes())
                    .filter(node -> network.component(node) > 0)
                    .mapToDouble(this::start)
                    .min()
                    .orElseThrow();
            String note = further == 1 ? "component" : "components";
            sectors.add(0, new Sector(grouped(further) + " more", note, -1, from, 2 * Math.PI, 1));
        }
        return sectors;
    }

    /** What the communities below a head leave of its wedge. Only the widest piece is named. */
    private List<Sector> sectors(int head) {
        List<double[]> pieces = new ArrayList<>();
        double from = start(head);
        for (int below : communities.heads().stream()
                .sorted(Comparator.comparingDouble(this::start))
                .toList()) {
            if (layout.size(below) < layout.size(head)
                    && Math.abs(layout.angle(below) - layout.angle(head)) < layout.wedge(head) / 2) {
                pieces.add(new double[] {from, start(below)});
                from = Math.max(from, start(below) + layout.wedge(below));
            }
        }
        pieces.add(new double[] {from, start(head) + layout.wedge(head)});
        pieces.sort(Comparator.comparingDouble(piece -> piece[0] - piece[1]));
        int hub = Arrays.stream(nodes)
                .filter(node -> communities.of(node) == communities.of(head))
                .findFirst()
                .orElse(head);
        List<Sector> sectors = new ArrayList<>();
        for (double[] piece : pieces) {
            if (piece[1] - piece[0] > NARROWEST) {
                String name = sectors.isEmpty() ? network.label(hub) : "";
                String note = count(communities.size(communities.of(head)), "node");
                sectors.add(new Sector(name, note, hue(head), piece[0], piece[1], layout.radius(head)));
            }
        }
        return sectors;
    }

    private double start(int node) {
        return layout.angle(node) - layout.wedge(node) / 2;
    }

    /** A few rings, evenly spaced in number. */
    public List<Ring> rings() {
        int step = 1;
        for (int i = 0; (layout.rings() - 1) / step > MOST_RINGS; i++) {
            step = i % 3 == 1 ? step / 2 * 5 : step * 2;
        }
        List<Ring> rings = new ArrayList<>();
        for (int number = step; number < layout.rings(); number += step) {
            rings.add(new Ring(number, layout.ringRadius(number)));
        }
        return rings;
    }

    /** The size of the network, and its grid. */
    public String summary() {
        return count(network.nodes(), "node") + " and " + count(network.links(), "link") + " on "
                + (navigator.map().tiling().isFibonacci() ? "the " : "")
                + navigator.map().tiling();
    }

    /** How to read the picture, with what is rescaled and what is left out. */
    public String caption() {
        List<String> sentences = new ArrayList<>();
        if (layout.isTree()) {
            sentences.add(
                    "Places are rescaled, and are not the tiles' own: numbered rings are levels in the tree of the addresses,"
                            + " and each subtree has a wedge that grows with its size.");
            sentences.add("Colours mark the main branches, named after their greatest hubs.");
            if (network.components() > 1) {
                sentences.add("Further components start on ring 1.");
            }
        } else {
            sentences.add("Angles are those of the tiles. Radii are rescaled: numbered rings are the tiles' depths.");
            sentences.add("Each node takes the colour of a nearby neighbour with more links.");
        }
        sentences.add("Crowded rings are widened, and their nodes staggered.");
        int addresses = navigator.map().addresses();
        if (addresses > 1) {
            sentences.add("The first of " + addresses + " addresses is drawn; routes use all.");
        }
        if (navigator.failedLinks() > 0) {
            sentences.add("Left out: " + count(navigator.failedLinks(), "failed link") + ".");
        }
        if (!isWhole()) {
            sentences.add("Drawn: a sample of " + count(nodes.length, "node") + " and " + count(links(), "link")
                    + ", which favours hubs.");
        }
        return String.join(" ", sentences);
    }

    /** Whether every node and every working link is shown. */
    public boolean isWhole() {
        return nodes.length == network.nodes() && links() == network.links() - navigator.failedLinks();
    }

    public static String count(long number, String noun) {
        return grouped(number) + " " + noun + (number == 1 ? "" : "s");
    }

    static String grouped(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** A text cut to a number of characters, with an ellipsis as the last. */
    public static String shorten(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
    }
}
