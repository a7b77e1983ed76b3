package org.horogrid.networks.internal.graph;

import java.util.Arrays;
import java.util.Comparator;

/**
 * The children of each node of a forest, in compressed rows. The roots count as children of one more node, the
 * <i>top</i>, whose number follows the others.
 */
public final class Families {
    /** The children of v are {@code children[start[v]]} up to {@code children[start[v + 1]]}. */
    public final int[] start;

    /** Ascending at first. A caller may reorder each family. */
    public final int[] children;

    /** The families of a forest in which a root has the parent -1. */
    public Families(int[] parent) {
        int top = parent.length;
        start = new int[top + 2];
        children = new int[top];
        for (int above : parent) {
            start[above < 0 ? top : above]++;
        }
        for (int node = 0; node <= top; node++) {
            start[node + 1] += start[node];
        }
        for (int node = top - 1; node >= 0; node--) {
            children[--start[parent[node] < 0 ? top : parent[node]]] = node;
        }
    }

    /** Sorts each family. */
    public void sort(Comparator<Integer> order) {
        for (int node = 0; node <= children.length; node++) {
            int from = start[node];
            if (start[node + 1] - from > 1) {
                Integer[] family = new Integer[start[node + 1] - from];
                Arrays.setAll(family, i -> children[from + i]);
                Arrays.sort(family, order);
                for (int i = 0; i < family.length; i++) {
                    children[from + i] = family[i];
                }
            }
        }
    }

    /** The nodes without the top, each followed at once by its descendants. */
    public int[] preorder() {
        int top = children.length;
        int[] order = new int[top];
        int[] stack = new int[top + 1];
        int count = 0;
        int height = 0;
        stack[height++] = top;
        while (height > 0) {
            int node = stack[--height];
            if (node != top) {
                order[count++] = node;
            }
            for (int i = start[node + 1] - 1; i >= start[node]; i--) {
                stack[height++] = children[i];
            }
        }
        return order;
    }

    /** The number of ancestors of each node, given an order in which parents come first. */
    public static int[] levels(int[] parent, int[] order) {
        int[] levels = new int[parent.length];
        for (int node : order) {
            levels[node] = parent[node] < 0 ? 0 : levels[parent[node]] + 1;
        }
        return levels;
    }

    /** The number of nodes in each subtree, given an order in which parents come first. */
    public static int[] sizes(int[] parent, int[] order) {
        int[] sizes = new int[parent.length];
        for (int i = order.length - 1; i >= 0; i--) {
            int node = order[i];
            sizes[node]++;
            if (parent[node] >= 0) {
                sizes[parent[node]] += sizes[node];
            }
        }
        return sizes;
    }
}
