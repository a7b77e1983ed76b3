package org.horogrid.networks.internal.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.horogrid.grid.BadInputException;
import org.horogrid.internal.Excerpt;

/** Distinct names, numbered in the order of their arrival. */
public final class NodeNames {
    /** What a short name takes, with its entry in the table. */
    public static final int BYTES_EACH = 110;

    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();

    /** The number of a name, which is added if it is new. */
    public int add(String name) {
        int known = indexOf(name);
        if (known >= 0) {
            return known;
        }
        numbers.put(name, names.size());
        names.add(name);
        return names.size() - 1;
    }

    /** The number of a name, or -1. */
    public int indexOf(String name) {
        Integer number = numbers.get(name);
        return number == null ? -1 : number;
    }

    /** The number of a name, or a refusal that says that {@code owner} lacks it. */
    public int require(String name, String owner) {
        int number = indexOf(name);
        if (number < 0) {
            throw new BadInputException(owner + " has no node " + Excerpt.of(name));
        }
        return number;
    }

    public String get(int node) {
        return names.get(node);
    }

    public int size() {
        return names.size();
    }

    /** A copy, followed by the names that only {@code more} has. */
    public NodeNames followedBy(NodeNames more) {
        NodeNames both = new NodeNames();
        names.forEach(both::add);
        more.names.forEach(both::add);
        return both;
    }

    /** Whether the first names are those of {@code other}, in its order. */
    public boolean startsWith(NodeNames other) {
        return size() >= other.size() && names.subList(0, other.size()).equals(other.names);
    }
}
