package org.horogrid.automata.internal.kernel;

/** One way to run a {@link Kernel}. It has no state, so threads may share it. */
public interface Loops {
    /**
     * Computes the first words of the outputs. Register r is the row {@code rows[at[r]]}: a caller changes numbers and
     * not references between calls, because storing a reference costs more than a short row's logic.
     *
     * <p>Inputs are only read, and may share a row. Each other register needs a row of its own.
     */
    void run(long[][] rows, int[] at, int words);
}
