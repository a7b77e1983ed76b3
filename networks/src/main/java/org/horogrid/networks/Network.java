package org.horogrid.networks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.TooLargeException;
import org.horogrid.internal.Memory;
import org.horogrid.networks.internal.graph.Adjacency;
import org.horogrid.networks.internal.graph.Components;
import org.horogrid.networks.internal.graph.NodeNames;
import org.jspecify.annotations.Nullable;

/**
 * An undirected graph of named nodes, with no loops and no repeated links. It is immutable.
 *
 * <p>Nodes are numbered from 0, in the order in which the builder first met them. A number outside that range gets an
 * {@link IndexOutOfBoundsException}.
 */
public final class Network {
    final NodeNames names;
    final Adjacency graph;
    final Components components;
    private final List<@Nullable String> labels;
    private final long loops;
    private final long repeats;

    private Network(Builder builder) {
        names = builder.names;
        labels = builder.labels;
        graph = Adjacency.of(names.size(), builder.pairs, builder.length);
        components = new Components(graph);
        loops = builder.loops;
        repeats = builder.length / 2L - graph.links();
    }

    /** A builder with no nodes. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that holds this network's nodes, labels and links, to add to. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        for (int node = 0; node < nodes(); node++) {
            builder.node(name(node));
        }
        builder.labels.addAll(labels);
        for (long link : graph.packedLinks()) {
            builder.link((int) (link >>> 32), (int) link);
        }
        return builder;
    }

    /** The number of nodes. */
    public int nodes() {
        return names.size();
    }

    /** The number of links. */
    public int links() {
        return graph.links();
    }

    /** How many links from a node to itself the builder was given. */
    public long loopsDropped() {
        return loops;
    }

    /** How many links the builder was given again, in either direction. */
    public long repeatsDropped() {
        return repeats;
    }

    /** The name that identifies a node. */
    public String name(int node) {
        return names.get(node);
    }

    /** What to call a node in a picture: its label, or else its name. Labels need not be distinct. */
    public String label(int node) {
        String label = node < labels.size() ? labels.get(node) : null;
        return label == null ? name(node) : label;
    }

    /** Whether any node has a label. */
    public boolean hasLabels() {
        return !labels.isEmpty();
    }

    /** The number of the node with a name, or -1. */
    public int indexOf(String name) {
        return names.indexOf(name);
    }

    /**
     * The number of the node with a name.
     *
     * @throws BadInputException if there is none
     */
    public int node(String name) {
        return names.require(name, "the network");
    }

    /** The number of a node's links. */
    public int degree(int node) {
        return graph.degree(node);
    }

    /** A node's neighbours, ascending, in a new array. */
    public int[] neighbours(int node) {
        return Arrays.copyOfRange(graph.ends, graph.start[node], graph.start[node + 1]);
    }

    /** Whether two nodes have a link, in logarithmic time. */
    public boolean linked(int one, int other) {
        return graph.slot(one, Objects.checkIndex(other, nodes())) >= 0;
    }

    /** The number of connected components. A node without links is one. */
    public int components() {
        return components.count();
    }

    /** The number of a node's component. They are numbered from 0, the largest first. */
    public int component(int node) {
        return components.of(node);
    }

    /** The number of nodes in a component. */
    public int componentSize(int component) {
        return components.size(component);
    }

    /**
     * Collects nodes and links, in 8 bytes a link, and builds one network. Its methods throw a {@link TooLargeException}
     * as soon as that network could not be built in the heap.
     */
    public static final class Builder {
        private static final int MOST_LINKS = 1_000_000_000;
        private static final int BYTES_PER_NODE = NodeNames.BYTES_EACH + 30;
        private static final int BYTES_PER_LINK = 24;
        private static final int CHECK_EVERY = 1 << 12;

        private final NodeNames names = new NodeNames();
        private final List<@Nullable String> labels = new ArrayList<>();
        private int[] pairs = new int[16];
        private int length;
        private long loops;
        private long characters;
        private boolean built;

        private Builder() {}

        /** Refuses at once if a network of this size cannot fit, as when a file's header announces it. */
        public Builder expect(long nodes, long links) {
            String what = String.format(Locale.ROOT, "a network of %,d nodes and %,d links", nodes, links);
            if (Math.max(nodes, links) > MOST_LINKS) {
                throw new TooLargeException(what + " is past the limit of 1,000,000,000 of either");
            }
            Memory.require(
                    (double) nodes * BYTES_PER_NODE + (double) links * BYTES_PER_LINK + (double) characters,
                    what,
                    "take a smaller one, or allow more memory");
            return this;
        }

        /** The number of the node with a name, which is added if it is new. */
        public int node(String name) {
            requireOpen();
            int before = names.size();
            int node = names.add(name);
            if (node == before) {
                characters += name.length();
                checkSizeAt(node + 1);
            }
            return node;
        }

        /** The number of the node with a name, or -1. */
        public int indexOf(String name) {
            return names.indexOf(name);
        }

        /** The number of nodes so far. */
        public int nodes() {
            return names.size();
        }

        /** Gives a node a label. */
        public Builder label(int node, String label) {
            requireOpen();
            Objects.checkIndex(node, nodes());
            while (labels.size() <= node) {
                labels.add(null);
            }
            labels.set(node, label);
            characters += label.length() + NodeNames.BYTES_EACH / 2;
            return this;
        }

        /** Links two nodes by name, and adds those that are new. */
        public Builder link(String one, String other) {
            return link(node(one), node(other));
        }

        /** Links two nodes by the numbers that {@link #node} gave. */
        public Builder link(int one, int other) {
            requireOpen();
            if (Objects.checkIndex(one, nodes()) == Objects.checkIndex(other, nodes())) {
                loops++;
                return this;
            }
            checkSizeAt(length / 2 + 1);
            if (length == pairs.length) {
                pairs = Arrays.copyOf(pairs, (int) Math.min(2L * (MOST_LINKS + CHECK_EVERY), length / 4 * 6L));
            }
            pairs[length++] = one;
            pairs[length++] = other;
            return this;
        }

        /** The network. The builder takes nothing more after this. */
        public Network build() {
            requireOpen();
            built = true;
            Network network = new Network(this);
            pairs = new int[0];
            return network;
        }

        private void checkSizeAt(int count) {
            if (count % CHECK_EVERY == 0) {
                expect(nodes(), length / 2);
            }
        }

        private void requireOpen() {
            if (built) {
                throw new IllegalStateException("this builder has built its network");
            }
        }
    }
}
