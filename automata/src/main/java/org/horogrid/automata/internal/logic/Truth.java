package org.horogrid.automata.internal.logic;

import java.util.Arrays;
import org.horogrid.automata.internal.logic.Logic.Op;

/**
 * A truth table, in which variable i is bit i of a row's number. Immutable.
 *
 * <p>A table repeats for the variables that it lacks: within its one word if it has fewer than six, and word by word
 * beyond its end. So tables of different sizes combine.
 */
final class Truth {
    /** The variables that fit in a word. */
    static final int IN_WORD = 6;

    static final Truth ALL = new Truth(-1L);

    private static final long[] VARIABLES = {
        0xAAAAAAAAAAAAAAAAL,
        0xCCCCCCCCCCCCCCCCL,
        0xF0F0F0F0F0F0F0F0L,
        0xFF00FF00FF00FF00L,
        0xFFFF0000FFFF0000L,
        0xFFFFFFFF00000000L
    };

    private final long[] words;

    /** Takes over the words, whose number is a power of two. */
    Truth(long... words) {
        this.words = words;
    }

    static Truth variable(int variable) {
        if (variable < IN_WORD) {
            return new Truth(VARIABLES[variable]);
        }
        long[] words = new long[2 << (variable - IN_WORD)];
        Arrays.fill(words, words.length / 2, words.length, -1L);
        return new Truth(words);
    }

    /** One bit of each of some values, whose number is a power of two. */
    static Truth ofBit(short[] values, int bit) {
        long[] words = new long[Math.max(1, values.length / Long.SIZE)];
        for (int row = 0; row < words.length * Long.SIZE; row++) {
            words[row >> IN_WORD] |= (values[row & (values.length - 1)] >> bit & 1L) << row;
        }
        return new Truth(words);
    }

    int length() {
        return words.length;
    }

    long word(int index) {
        return words[index & (words.length - 1)];
    }

    /** The table with its highest variable fixed at 0 or 1. */
    Truth cofactor(int variable, int value) {
        if (variable < IN_WORD) {
            long half = (words[0] >>> (value << variable)) & ~VARIABLES[variable];
            return new Truth(half | half << (1 << variable));
        }
        int half = 1 << (variable - IN_WORD);
        return words.length <= half ? this : new Truth(Arrays.copyOfRange(words, value * half, (value + 1) * half));
    }

    Truth apply(Op op, Truth other) {
        long[] result = new long[Math.max(words.length, other.words.length)];
        for (int i = 0; i < result.length; i++) {
            result[i] = op.apply(word(i), other.word(i));
        }
        return new Truth(result);
    }

    Truth and(Truth other) {
        return apply(Op.AND, other);
    }

    Truth andNot(Truth other) {
        return apply(Op.AND_NOT, other);
    }

    Truth or(Truth other) {
        return apply(Op.OR, other);
    }

    Truth xor(Truth other) {
        return apply(Op.XOR, other);
    }

    Truth not() {
        return apply(Op.NOT, this);
    }

    /** The number of ones in so many words. */
    int ones(int length) {
        int ones = 0;
        for (int i = 0; i < length; i++) {
            ones += Long.bitCount(word(i));
        }
        return ones;
    }

    boolean isZero() {
        return ones(words.length) == 0;
    }
}
