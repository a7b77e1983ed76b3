package org.horogrid.automata.internal.dense;

/**
 * What a rule has answered so far, for the positions whose neighbours lie outside the disc on the same sides. The
 * <i>inputs</i> are the position's own row, and then those of its other neighbours. All threads share the answers without
 * locks: a write that is missed only makes the rule answer again.
 */
interface Answers {
    /** Stands for an answer that is not known. State 255 looks the same, and so is asked for each time. */
    byte UNKNOWN = -1;

    /** Writes each lane's next state, or {@link #UNKNOWN}. The lanes are a multiple of eight. */
    void lookUp(byte[][] inputs, int lanes, RowKeys keys, byte[] out);

    /** The key of one lane's neighbourhood. */
    long key(byte[][] inputs, int lane);

    /** The next state for a key, or {@link #UNKNOWN}. It may know more than {@link #lookUp}. */
    byte get(long key);

    void put(long key, byte state);
}
