package org.horogrid.automata.internal.logic;

/** A function to build, as the rows where it must be 1 and those where it must be 0. The rest are don't-cares. */
record Goal(Truth on, Truth off) {
    /** One bit of some values, of which the negative ones are don't-cares. */
    static Goal ofBit(short[] values, int bit) {
        Truth ones = Truth.ofBit(values, bit);
        Truth free = Truth.ofBit(values, Short.SIZE - 1);
        return new Goal(ones.andNot(free), ones.or(free).not());
    }

    Goal not() {
        return new Goal(off, on);
    }

    Goal cofactor(int variable, int value) {
        return new Goal(on.cofactor(variable, value), off.cofactor(variable, value));
    }

    /** What must be added modulo 2 to a function to meet the goal. */
    Goal xor(Truth function) {
        Truth flipped = on.or(off).and(function);
        return new Goal(on.xor(flipped), off.xor(flipped));
    }

    /** Whether the other goal never needs a 0 where this one needs a 1. */
    boolean implies(Goal other) {
        return on.and(other.off).isZero();
    }

    /** About how many bits it takes to say which of the rows that matter are ones. */
    double information(int variables) {
        int length = 1 << Math.max(0, variables - Truth.IN_WORD);
        int repeats = 1 << Math.max(0, Truth.IN_WORD - variables);
        double ones = (double) on.ones(length) / repeats;
        double zeros = (double) off.ones(length) / repeats;
        double nats = ones * StrictMath.log1p(zeros / ones) + zeros * StrictMath.log1p(ones / zeros);
        return ones == 0 || zeros == 0 ? 0 : nats / StrictMath.log(2);
    }
}
