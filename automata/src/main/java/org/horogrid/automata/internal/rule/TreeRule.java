package org.horogrid.automata.internal.rule;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.horogrid.automata.Legend;
import org.horogrid.automata.Rule;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tiling;
import org.jspecify.annotations.Nullable;

/**
 * One of Golly's rule trees: a {@link Diagram} that asks for 4 or 8 neighbours, and last for the cell. Immutable.
 *
 * <p>Golly's compass points lie round a tile as its tables list them, from north at side 1. So a tree runs just as the
 * table from which it was made.
 */
public final class TreeRule implements Rule, Legend {
    /** N, W, E, S among N, E, S, W. */
    private static final int[] FOUR = {0, 3, 1, 2};

    /** NW, NE, SW, SE, N, W, E, S among N, NE, E, SE, S, SW, W, NW. */
    private static final int[] EIGHT = {7, 1, 5, 3, 0, 6, 2, 4};

    private final String name;
    private final Diagram diagram;
    private final Map<Integer, String> stateNames;
    private final Map<Integer, Integer> colours;
    private final int[] places;
    private volatile @Nullable Symmetry symmetry;

    /** A tree from a diagram of 5 or 9 depths. */
    public TreeRule(String name, Diagram diagram, Legend legend) {
        this.name = name;
        this.diagram = diagram;
        stateNames = legend.stateNames();
        colours = legend.colours();
        places = diagram.depths() == FOUR.length + 1 ? FOUR : EIGHT;
    }

    /** The nodes. */
    public Diagram diagram() {
        return diagram;
    }

    /** The number of neighbours, which is also the depth that asks for the cell itself. */
    public int neighbours() {
        return places.length;
    }

    /** The neighbour that a depth asks for, from 0 at side 1. */
    public int neighbourAt(int depth) {
        return places[depth];
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int states() {
        return diagram.states();
    }

    @Override
    public Map<Integer, String> stateNames() {
        return stateNames;
    }

    @Override
    public Map<Integer, Integer> colours() {
        return colours;
    }

    @Override
    public int next(int state, int[] neighbours) {
        if (neighbours.length != places.length) {
            throw new BadInputException(demand() + ", not " + neighbours.length);
        }
        int node = 0;
        for (int depth = 0; depth < places.length; depth++) {
            node = diagram.branch(depth, node, neighbours[neighbourAt(depth)]);
        }
        return diagram.branch(places.length, node, state);
    }

    /** A tree declares no symmetry, so this is the most that can be proved from its nodes. */
    @Override
    public Symmetry symmetry() {
        Symmetry known = symmetry;
        if (known == null) {
            known = proved();
            symmetry = known;
        }
        return known;
    }

    /** Whether the neighbours' order never matters, which is much quicker to prove than the other symmetries. */
    public boolean permutes() {
        return IntStream.range(0, places.length - 1).allMatch(diagram::commutes);
    }

    private Symmetry proved() {
        if (permutes()) {
            return Symmetry.PERMUTE;
        }
        if (!keeps(1, 1)) {
            return Symmetry.NONE;
        }
        return keeps(-1, 0) ? Symmetry.ROTATE_REFLECT : Symmetry.ROTATE;
    }

    /** Whether no answer changes when neighbour i goes to {@code sign * i + shift}. */
    private boolean keeps(int sign, int shift) {
        List<Integer> asked = Arrays.stream(places).boxed().toList();
        return diagram.provesInvariant(Arrays.stream(places)
                .map(place -> asked.indexOf(Math.floorMod(sign * place + shift, places.length)))
                .toArray());
    }

    @Override
    public void check(Tiling tiling, Neighbourhood neighbourhood) {
        int size = neighbourhood.size(tiling);
        if (size != places.length) {
            throw new BadInputException(demand() + ", but a tile of " + (tiling.isFibonacci() ? "the " : "") + tiling
                    + " has " + size + " by " + neighbourhood.label() + "; it fits "
                    + (places.length == FOUR.length ? Tiling.of(4, 5) : Tiling.of(8, 3)) + " by sides");
        }
    }

    private String demand() {
        return "the tree " + name + " is for " + places.length + " neighbours";
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof TreeRule other
                && name.equals(other.name)
                && stateNames.equals(other.stateNames)
                && colours.equals(other.colours)
                && (this == other || diagram.equals(other.diagram));
    }

    @Override
    public int hashCode() {
        return name.hashCode() * 31 + diagram.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
