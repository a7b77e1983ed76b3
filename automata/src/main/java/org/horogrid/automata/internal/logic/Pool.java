package org.horogrid.automata.internal.logic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions that a circuit has so far, searched for one that meets a goal, or for two that do so with one gate. */
final class Pool {
    /** A signal with its truth table, which reads no more than the lowest so many variables. */
    record Known(int signal, Truth truth, int variables) {
        Known not() {
            return new Known(LogicBuilder.not(signal), truth.not(), variables);
        }
    }

    /** The functions that may be paired. The earliest are the simplest, and a few hundred give most pairs. */
    private static final int MOST_PAIRED = 512;

    private static final int MOST_COVERS = 48;
    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    private final LogicBuilder builder;
    /** By their number of variables. */
    private final List<List<Known>> levels = new ArrayList<>();

    private final List<Known> small = new ArrayList<>();
    private final long[] smallWords = new long[MOST_PAIRED];
    private long work;

    Pool(LogicBuilder builder) {
        this.builder = builder;
        add(new Known(LogicBuilder.TRUE, Truth.ALL, 0));
    }

    /** About how many words have been read. */
    long work() {
        return work;
    }

    Known add(Known known) {
        while (levels.size() <= known.variables()) {
            levels.add(new ArrayList<>());
        }
        levels.get(known.variables()).add(known);
        if (known.variables() <= Truth.IN_WORD && small.size() < MOST_PAIRED) {
            smallWords[small.size()] = known.truth().word(0);
            small.add(known);
        }
        return known;
    }

    Known and(Known a, Known b) {
        return gate(builder.and(a.signal(), b.signal()), a.truth().and(b.truth()), a, b);
    }

    Known or(Known a, Known b) {
        return and(a.not(), b.not()).not();
    }

    Known xor(Known a, Known b) {
        return gate(builder.xor(a.signal(), b.signal()), a.truth().xor(b.truth()), a, b);
    }

    private Known gate(int signal, Truth truth, Known a, Known b) {
        Known known = new Known(signal, truth, Math.max(a.variables(), b.variables()));
        return signal == a.signal() || signal == b.signal() ? known : add(known);
    }

    /** A function of at most so many variables, or its complement, that meets a goal. */
    @Nullable
    Known find(Goal goal, int variables) {
        int length = 1 << Math.max(0, variables - Truth.IN_WORD);
        // Sparse functions agree nearly everywhere, so the words with both ones and zeros are compared first.
        int[] telling = new int[length];
        int count = 0;
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < length; i++) {
                int kinds = (goal.on().word(i) == 0 ? 0 : 1) + (goal.off().word(i) == 0 ? 0 : 1);
                if (kinds == 2 - pass) {
                    telling[count++] = i;
                }
            }
        }
        work += length;
        for (List<Known> level : levels.subList(0, Math.min(variables + 1, levels.size()))) {
            for (Known known : level) {
                int sign = compare(known.truth(), goal, telling, count);
                if (sign != 0) {
                    return sign > 0 ? known : known.not();
                }
            }
        }
        return null;
    }

    /** 1 if a function meets a goal, -1 if its complement does, and otherwise 0. */
    private int compare(Truth truth, Goal goal, int[] words, int count) {
        long wrong = 0;
        long right = 0;
        for (int i = 0; i < count; i++) {
            long word = truth.word(words[i]);
            long on = goal.on().word(words[i]);
            long off = goal.off().word(words[i]);
            wrong |= (on & ~word) | (off & word);
            right |= (on & word) | (off & ~word);
            if (wrong != 0 && right != 0) {
                work += i + 1;
                return 0;
            }
        }
        return wrong == 0 ? 1 : -1;
    }

    /** Meets a goal of one word with one new gate, if two functions of at most so many variables allow that. */
    @Nullable
    Known pair(Goal goal, int variables) {
        long on = goal.on().word(0);
        long off = goal.off().word(0);
        work += 3L * small.size();
        Known product = product(on, off, variables);
        if (product != null) {
            return product;
        }
        Known sum = product(off, on, variables);
        return sum != null ? sum.not() : parity(on, on | off, variables);
    }

    private @Nullable Known product(long on, long off, int variables) {
        int[] covers = new int[MOST_COVERS];
        int count = 0;
        for (int literal = 2; literal < 2 * small.size() && count < covers.length; literal++) {
            if ((on & ~word(literal)) == 0 && small.get(literal / 2).variables() <= variables) {
                work += count;
                for (int i = 0; i < count; i++) {
                    if ((word(literal) & word(covers[i]) & off) == 0) {
                        return and(known(covers[i]), known(literal));
                    }
                }
                covers[count++] = literal;
            }
        }
        return null;
    }

    /** Hashes each function on the rows that matter, in the polarity that makes the first of them 0. */
    private @Nullable Known parity(long on, long care, int variables) {
        long first = Long.lowestOneBit(care);
        long wanted = (on & first) == 0 ? on : on ^ care;
        int[] slots = new int[4 * Integer.highestOneBit(small.size())];
        Arrays.fill(slots, -1);
        for (int i = 1; i < small.size(); i++) {
            if (small.get(i).variables() <= variables) {
                int literal = 2 * i + ((smallWords[i] & first) == 0 ? 0 : 1);
                int partner = slots[slot(slots, (word(literal) & care) ^ wanted, care)];
                if (partner >= 0) {
                    return xor(known(partner), known(wanted == on ? literal : literal ^ 1));
                }
                slots[slot(slots, word(literal) & care, care)] = literal;
            }
        }
        return null;
    }

    private int slot(int[] slots, long key, long care) {
        int slot = (int) ((key * SCATTER) >>> Long.numberOfLeadingZeros(slots.length - 1));
        while (slots[slot] >= 0 && (word(slots[slot]) & care) != key) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    /** A literal is twice a place among the small functions, plus 1 for the complement. */
    private long word(int literal) {
        return smallWords[literal / 2] ^ -(literal & 1);
    }

    private Known known(int literal) {
        return (literal & 1) == 0
                ? small.get(literal / 2)
                : small.get(literal / 2).not();
    }
}
