package org.horogrid.grid.internal.splitting;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.TooLargeException;
import org.horogrid.internal.Excerpt;
import org.horogrid.internal.Memory;

/** A checked basis of splitting with numbered regions, the head being 0. A <i>census</i> counts nodes by region. */
public final class Basis {
    static final int DEEPEST = 100_000;
    private static final int MOST_REGIONS = 128;
    private static final int MOST_PARTS = 5000;

    private final List<String> names;
    private final int[][] sons;
    private final int[][] matrix;

    /** Numbers the regions in the map's order. */
    public Basis(Map<String, List<String>> rules) {
        if (rules.isEmpty()) {
            throw new BadInputException("a splitting needs at least one region");
        }
        names = List.copyOf(rules.keySet());
        sons = rules.values().stream()
                .map(parts -> parts.stream().mapToInt(this::indexOf).toArray())
                .toArray(int[][]::new);
        matrix = new int[sons.length][sons.length];
        for (int region = 0; region < sons.length; region++) {
            for (int son : sons[region]) {
                matrix[region][son]++;
            }
        }
        BitSet reached = new BitSet();
        reached.set(0);
        for (int round = 0; round < sons.length; round++) {
            for (int region : reached.stream().toArray()) {
                Arrays.stream(sons[region]).forEach(reached::set);
            }
        }
        if (reached.cardinality() < sons.length) {
            throw new BadInputException("splitting the head, " + Excerpt.of(names.get(0)) + ", never gives the region "
                    + Excerpt.of(names.get(reached.nextClearBit(0))) + "; put the head first, or remove that region");
        }
    }

    /** Adds a rule, unless it repeats a region or passes a limit. */
    public static void add(Map<String, List<String>> rules, String name, List<String> parts) {
        if (name.isBlank()) {
            throw new BadInputException("a region needs a name");
        }
        if (rules.containsKey(name)) {
            throw new BadInputException("the region " + Excerpt.of(name) + " is split twice");
        }
        int earlier = rules.values().stream().mapToInt(List::size).sum();
        if (rules.size() == MOST_REGIONS || parts.size() > MOST_PARTS - earlier) {
            throw new TooLargeException(
                    "a splitting has at most " + MOST_REGIONS + " regions, with " + MOST_PARTS + " parts in all");
        }
        rules.put(name, parts);
    }

    /** The regions' names. */
    public List<String> names() {
        return names;
    }

    /** A region's number. */
    public int indexOf(String name) {
        int index = names.indexOf(name);
        if (index < 0) {
            throw new BadInputException("nothing says what the region " + Excerpt.of(name) + " splits into");
        }
        return index;
    }

    /** A region's parts. The array is shared: don't change it. */
    public int[] sons(int region) {
        return sons[region];
    }

    /** The matrix. The array is shared: don't change it. */
    public int[][] matrix() {
        return matrix;
    }

    /** The sizes of all levels. */
    public Stream<BigInteger> sequence() {
        return Stream.iterate(one(0), this::below).map(Basis::sum);
    }

    BigInteger[] filled(BigInteger count) {
        BigInteger[] census = new BigInteger[sons.length];
        Arrays.fill(census, count);
        return census;
    }

    /** The census of a single node. */
    BigInteger[] one(int region) {
        BigInteger[] census = filled(BigInteger.ZERO);
        census[region] = BigInteger.ONE;
        return census;
    }

    /** The census of the sons of the nodes in a census: a row times the matrix. */
    BigInteger[] below(BigInteger[] census) {
        return times(census, false);
    }

    /** For each region, the sum of its parts' values: the matrix times a column. */
    BigInteger[] above(BigInteger[] values) {
        return times(values, true);
    }

    private BigInteger[] times(BigInteger[] vector, boolean column) {
        BigInteger[] product = filled(BigInteger.ZERO);
        for (int from = 0; from < sons.length; from++) {
            for (int to = 0; to < sons.length; to++) {
                int copies = column ? matrix[to][from] : matrix[from][to];
                if (copies > 0) {
                    product[to] = product[to].add(
                            copies == 1 ? vector[from] : vector[from].multiply(BigInteger.valueOf(copies)));
                }
            }
        }
        return product;
    }

    static BigInteger sum(BigInteger[] census) {
        return Arrays.stream(census).reduce(BigInteger.ZERO, BigInteger::add);
    }

    static void requireLevel(int level) {
        if (level < 0) {
            throw new BadInputException("a level is 0 or more");
        }
        if (level > DEEPEST) {
            throw new TooLargeException("that lies beyond level " + DEEPEST + ", the deepest of a splitting");
        }
    }

    /** Refuses a table that has {@code columns} numbers a level, growing evenly up to {@code last}. */
    static void requireTable(int level, int columns, BigInteger last) {
        requireLevel(level);
        Memory.require((double) level * columns * (64 + last.bitLength() / 16.0), "this number", "try a shorter one");
    }
}
