package org.horogrid.automata.internal.orbit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.horogrid.automata.Pattern;
import org.horogrid.automata.Rule.Symmetry;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.Branches;
import org.horogrid.grid.internal.tree.Placed;

/**
 * The one pattern that stands for all that are congruent to a given one, and a motion that carries it back.
 *
 * <p>It is the least of the pattern's images that have one of its most central cells on the centre. "Central" is defined
 * by distances alone, so congruent patterns try the same images.
 */
public record CanonicalForm(Pattern pattern, Motion back) {
    /** Smaller patterns first, and then by their cells. */
    static final Comparator<Pattern> ORDER = Comparator.comparingInt(Pattern::population)
            .thenComparingInt(Pattern::background)
            .thenComparing(CanonicalForm::compareCells);

    /** Comparing all pairs of more cells than this is slow, so a cheaper test comes first. */
    private static final int FEW_CELLS = 200;

    /** Of equal images, one that is not mirrored wins. */
    static CanonicalForm of(Pattern pattern, Symmetry symmetry) {
        Tile centre = pattern.tiling().centre();
        Motion back = new Motion(new Placed(centre, 1), false);
        if (symmetry == Symmetry.NONE) {
            return new CanonicalForm(pattern, back);
        }
        Image best = null;
        for (Tile anchor : anchors(pattern)) {
            Pattern seen = pattern.seenFrom(anchor);
            Image straight = new Image(seen);
            Image mirrored = symmetry == Symmetry.ROTATE ? null : new Image(seen.mirrored());
            for (int mark = 1; mark <= pattern.tiling().p(); mark++) {
                Image image = new Image(straight, 1 - mark);
                if (best == null || image.compareTo(best) < (back.mirrors() ? 1 : 0)) {
                    best = image;
                    back = new Motion(new Placed(anchor, mark), false);
                }
                // To turn and then mirror is to mirror and then turn the other way.
                image = mirrored == null ? best : new Image(mirrored, mark - 1);
                if (mirrored != null && image.compareTo(best) < 0) {
                    best = image;
                    back = new Motion(new Placed(anchor, mark), true);
                }
            }
        }
        return new CanonicalForm(best == null ? pattern : best.pattern(), back);
    }

    private static List<Tile> anchors(Pattern pattern) {
        List<Tile> cells = pattern.population() > FEW_CELLS
                ? rarest(pattern)
                : List.copyOf(pattern.cells().keySet());
        long[] remoteness = new long[cells.size()];
        for (int i = 0; i < cells.size(); i++) {
            for (int j = 0; j < i; j++) {
                long distance = cells.get(i).distanceTo(cells.get(j));
                remoteness[i] += distance * distance;
                remoteness[j] += distance * distance;
            }
        }
        long least = Long.MAX_VALUE;
        for (long sum : remoteness) {
            least = Math.min(least, sum);
        }
        List<Tile> anchors = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            if (remoteness[i] == least) {
                anchors.add(cells.get(i));
            }
        }
        return anchors;
    }

    /** The smallest class of cells that have the same state and the same sum of their neighbours' states. */
    private static List<Tile> rarest(Pattern pattern) {
        Map<Tile, Integer> states = new HashMap<>(pattern.cells());
        Map<Long, List<Tile>> classes = new TreeMap<>();
        states.forEach((tile, state) -> {
            long around = tile.neighbours().stream()
                    .mapToLong(neighbour -> states.getOrDefault(neighbour, pattern.background()))
                    .sum();
            classes.computeIfAbsent(around << Byte.SIZE | state, key -> new ArrayList<>())
                    .add(tile);
        });
        return classes.values().stream()
                .min(Comparator.comparingInt(List::size))
                .orElseThrow();
    }

    private static int compareCells(Pattern a, Pattern b) {
        Iterator<Map.Entry<Tile, Integer>> others = b.cells().entrySet().iterator();
        for (Map.Entry<Tile, Integer> cell : a.cells().entrySet()) {
            Map.Entry<Tile, Integer> other = others.next();
            int order = Branches.BY_ADDRESS.compare(cell.getKey(), other.getKey());
            order = order != 0 ? order : cell.getValue().compareTo(other.getValue());
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }
}
