package org.horogrid.render.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.horogrid.grid.internal.tree.Branches;
import org.horogrid.networks.NetworkMap;
import org.horogrid.networks.NextHops;
import org.horogrid.render.internal.network.NetworkScene;

/**
 * The library's choice of next hop, from each node of a page towards each of its targets, so that the page follows
 * routes and never computes one. Targets that are adjacent in address differ in few choices, so only the changes from
 * one to the next are kept. If all targets would take too long or too much room, the hubs and a sample are taken.
 */
final class StoredRoutes {
    /** Nodes and ends of links looked at, over all targets. */
    private static final double MOST_WORK = 3e8;

    private static final int MOST_CHANGES = 400_000;
    private static final int MOST_DIGITS = 10_000_000;
    private static final int CACHED_NODES = 100_000;
    private static final int HUBS = 32;
    private static final int NO_LINK = -1;
    private static final int NOT_SHOWN = -2;

    private final NetworkScene scene;
    private final IntUnaryOperator place;
    private final NextHops hops;
    private final List<Integer> targets = new ArrayList<>();
    private final List<List<Integer>> changes = new ArrayList<>();

    /** The routes of a scene, given each node's place among those shown, or -1. */
    StoredRoutes(NetworkScene scene, IntUnaryOperator place, List<Integer> first) {
        this.scene = scene;
        this.place = place;
        hops = new NextHops(scene.navigator);
        List<Integer> wanted =
                new ArrayList<>(Arrays.stream(scene.nodes).boxed().toList());
        Collections.shuffle(wanted.subList(Math.min(HUBS, wanted.size()), wanted.size()), new Random(1));
        wanted.addAll(0, first);
        // A step costs several times as much in a network too large for the processor's caches.
        double work = scene.network.nodes() > CACHED_NODES ? MOST_WORK / 4 : MOST_WORK;
        int count = Math.min(wanted.size(), affordableTargets(scene, work));
        while (!store(Set.copyOf(wanted.subList(0, count)))) {
            count = Math.min(count / 2, targets.size());
        }
    }

    /** How many targets some work pays for, and at least a few. */
    static int affordableTargets(NetworkScene scene, double work) {
        double each =
                (1.0 + 2.0 * scene.navigator.map().addresses()) * scene.network.nodes() + 2.0 * scene.network.links();
        return (int) Math.max(8, work / each);
    }

    /** Tells whether all these targets had room. */
    private boolean store(Set<Integer> chosen) {
        targets.clear();
        changes.clear();
        int[] before = new int[scene.nodes.length];
        Arrays.fill(before, NO_LINK);
        int total = 0;
        for (int target : inOrder(chosen)) {
            List<Integer> changed = update(before, hops.towards(target));
            total += changed.size() / 2;
            if (total > MOST_CHANGES) {
                return false;
            }
            targets.add(place.applyAsInt(target));
            changes.add(changed);
        }
        return true;
    }

    /** In the order of their addresses, unless those are too long to make. */
    private int[] inOrder(Set<Integer> chosen) {
        NetworkMap map = scene.navigator.map();
        IntStream nodes = scene.layout.preorder().filter(chosen::contains);
        if (chosen.stream().mapToLong(node -> map.depth(node, 0)).sum() > MOST_DIGITS) {
            return nodes.toArray();
        }
        return nodes.mapToObj(node -> Map.entry(node, map.tile(node, 0)))
                .sorted(Map.Entry.comparingByValue(Branches.BY_ADDRESS))
                .mapToInt(Map.Entry::getKey)
                .toArray();
    }

    /** Brings the page's choices up to date, and returns each change as the step from the last place and the choice. */
    private List<Integer> update(int[] choices, int[] next) {
        List<Integer> changed = new ArrayList<>();
        int last = 0;
        for (int i = 0; i < choices.length; i++) {
            int node = next[scene.nodes[i]];
            int choice = node < 0 ? NO_LINK : place.applyAsInt(node) < 0 ? NOT_SHOWN : place.applyAsInt(node);
            if (choice != choices[i]) {
                choices[i] = choice;
                changed.add(i - last);
                changed.add(choice);
                last = i;
            }
        }
        return changed;
    }

    Map<String, Object> data() {
        return Map.of("targets", targets, "changes", changes);
    }
}
