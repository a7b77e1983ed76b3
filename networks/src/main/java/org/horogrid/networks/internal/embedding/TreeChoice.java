package org.horogrid.networks.internal.embedding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.horogrid.grid.Tiling;
import org.horogrid.internal.Memory;
import org.horogrid.internal.Workers;
import org.horogrid.networks.internal.address.AddressTree;
import org.horogrid.networks.internal.address.Codes;
import org.horogrid.networks.internal.address.Padding;
import org.horogrid.networks.internal.graph.Adjacency;
import org.horogrid.networks.internal.graph.Components;
import org.horogrid.networks.internal.graph.Families;
import org.horogrid.networks.internal.graph.Orders;

/**
 * Chooses the spanning trees of a network, one after another. It tries roots and spacings, and for a single tree also
 * better parents, as far as a fixed amount of work allows. No clock is read, so a seed always gives the same trees.
 */
public final class TreeChoice {
    /** The most memory that trials take, beyond that of the trees being tried. */
    private static final int TRIAL_BYTES = 32_000_000;

    /** The nodes and ends of links that the trials of one tree may pass over. */
    private static final long WORK = 150_000_000;

    /** In that work, the cost of a digit of the deepest address, and the passes that it takes to lay out a tree. */
    private static final int DIGIT_WORK = 10;

    private static final int LAYOUT_PASSES = 40;

    private static final int FEWEST_TARGETS = 32;
    private static final int MOST_TARGETS = 256;
    private static final int FEWEST_ROOTS = 6;
    private static final int MOST_ROOTS = 48;
    private static final int PARENT_ROUNDS = 3;

    /** In a node's weight, a link counts as this many descendants. */
    private static final int LINK_WEIGHT = 2;

    private record Candidate(Spacing spacing, AddressTree addresses, double score) {
        int[] parent() {
            return addresses.parents();
        }
    }

    private final Adjacency graph;
    private final Components components;
    private final Codes codes;
    private final SplittableRandom random;
    private final Centrality centrality;
    private final SpanningTrees spanning;

    private TreeChoice(Adjacency graph, Components components, Tiling tiling, long seed) {
        this.graph = graph;
        this.components = components;
        codes = new Codes(Padding.of(tiling));
        random = new SplittableRandom(seed);
        centrality = new Centrality(graph, components, random);
        spanning = new SpanningTrees(graph, centrality.order);
    }

    /** The memory that the samples of the trials take. */
    public static double trialBytes(int nodes) {
        return Math.min(TRIAL_BYTES, 2.0 * Integer.BYTES * MOST_TARGETS * nodes);
    }

    /** The trees of a graph that has nodes. */
    public static List<AddressTree> embed(Adjacency graph, Components components, Tiling tiling, int count, long seed) {
        return new TreeChoice(graph, components, tiling, seed).choose(count);
    }

    private List<AddressTree> choose(int count) {
        int[] central = Arrays.stream(centrality.order)
                .filter(node -> components.of(node) == 0)
                .limit(MOST_ROOTS + count)
                .toArray();
        int[] parent = spanning.grow(central[0]);
        Spacing usual = count == 1 ? Spacing.COMPACT : Spacing.GENTLY_BY_DEGREE;
        AddressTree first = lay(parent, usual);
        int deepest = IntStream.range(0, graph.nodes()).map(first::depth).max().orElseThrow();
        int passes = (int) (WORK / (graph.nodes() + 2L * graph.links() + (long) DIGIT_WORK * deepest));
        int targets = Math.min(
                Math.min(MOST_TARGETS, passes / FEWEST_ROOTS - LAYOUT_PASSES),
                TRIAL_BYTES / (2 * Integer.BYTES) / graph.nodes());
        boolean isForest = graph.links() == graph.nodes() - components.count();
        if (targets >= FEWEST_TARGETS && !isForest) {
            return byTrial(count, usual, central, passes, targets);
        }
        List<AddressTree> trees = new ArrayList<>(List.of(first));
        while (trees.size() < count) {
            spanning.avoid(parent);
            parent = spanning.grow(central[trees.size() % central.length]);
            trees.add(lay(parent, usual));
        }
        return trees;
    }

    private List<AddressTree> byTrial(int count, Spacing usual, int[] central, int passes, int targets) {
        int[] linked = Arrays.stream(centrality.hubs)
                .filter(node -> graph.degree(node) > 0)
                .toArray();
        TreeTrial trial = new TreeTrial(graph, centrality.hubs, drawn(linked, targets));
        double perThread = (3.0 + count) * AddressTree.BYTES_PER_NODE * graph.nodes() + 8.0 * graph.links();
        Workers workers = new Workers((int) Math.max(
                1, Math.min(Runtime.getRuntime().availableProcessors(), (double) Memory.available() / 4 / perThread)));
        int roots = Math.min(MOST_ROOTS, passes / (targets + LAYOUT_PASSES));
        if (count == 1) {
            Candidate best = bestRoot(roots(central, roots), usual, trial, workers);
            Spacing spacing = bestSpacing(List.of(best.parent()), trial, workers);
            int candidates = Math.min(linked.length, passes / PARENT_ROUNDS);
            return List.of(withBetterParents(tried(best.parent(), spacing, trial), trial, candidates, workers));
        }
        List<int[]> parents = new ArrayList<>();
        while (parents.size() < count) {
            Candidate best = bestRoot(roots(central, roots), usual, trial, workers);
            parents.add(best.parent());
            trial.keep(best.addresses);
            spanning.avoid(best.parent());
        }
        trial.forget();
        return lay(parents, bestSpacing(parents, trial, workers));
    }

    /** Central nodes, hubs and nodes at random, in turn. */
    private int[] roots(int[] central, int count) {
        int[][] sources = {central, centrality.largest, drawn(centrality.largest, count)};
        return IntStream.range(0, sources.length * count)
                .filter(i -> i / sources.length < sources[i % sources.length].length)
                .map(i -> sources[i % sources.length][i / sources.length])
                .distinct()
                .limit(count)
                .toArray();
    }

    private int[] drawn(int[] nodes, int most) {
        return Arrays.stream(Orders.sample(nodes.length, Math.min(most, nodes.length), random))
                .map(i -> nodes[i])
                .toArray();
    }

    private Candidate bestRoot(int[] roots, Spacing spacing, TreeTrial trial, Workers workers) {
        int best = best(roots.length, i -> trial.score(List.of(lay(spanning.grow(roots[i]), spacing))), workers);
        return tried(spanning.grow(roots[best]), spacing, trial);
    }

    /** All trees share one spacing, since the least of their distances is taken. */
    private Spacing bestSpacing(List<int[]> parents, TreeTrial trial, Workers workers) {
        List<Spacing> all = List.of(Spacing.values());
        return all.get(best(all.size(), i -> trial.score(lay(parents, all.get(i))), workers));
    }

    /** The first of some numbered choices that has the lowest score. */
    private static int best(int choices, IntToDoubleFunction score, Workers workers) {
        double[] scores = new double[choices];
        workers.run(choices, (worker, i) -> scores[i] = score.applyAsDouble(i));
        return IntStream.range(0, choices).reduce(0, (best, i) -> scores[i] < scores[best] ? i : best);
    }

    private AddressTree withBetterParents(Candidate start, TreeTrial trial, int candidates, Workers workers) {
        Candidate best = start;
        for (int round = 0; round < PARENT_ROUNDS; round++) {
            int[] parent = ParentSearch.improve(graph, centrality.hubs, best.addresses, candidates, workers);
            Candidate moved = tried(parent, best.spacing, trial);
            if (moved.score >= best.score) {
                break;
            }
            best = moved;
        }
        return best.addresses;
    }

    private Candidate tried(int[] parent, Spacing spacing, TreeTrial trial) {
        AddressTree addresses = lay(parent, spacing);
        return new Candidate(spacing, addresses, trial.score(List.of(addresses)));
    }

    private List<AddressTree> lay(List<int[]> parents, Spacing spacing) {
        return parents.stream().map(parent -> lay(parent, spacing)).toList();
    }

    private AddressTree lay(int[] parent, Spacing spacing) {
        Families families = new Families(parent);
        int[] preorder = families.preorder();
        int[] weights = Families.sizes(parent, preorder);
        int[] lengths = new int[parent.length];
        for (int node = 0; node < parent.length; node++) {
            weights[node] += LINK_WEIGHT * Math.max(0, graph.degree(node) - 1);
            lengths[node] = parent[node] < 0 ? 0 : spacing.digits(graph, centrality, node, parent[node]);
        }
        int[] bonds = Kinship.arrange(graph, parent, families, preorder, weights);
        return codes.assign(parent, families, weights, bonds, lengths);
    }
}
