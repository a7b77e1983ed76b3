package org.horogrid.automata.internal.table;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A transition as written. Each term is a state, or {@code ~v} for variable number v. */
public final class TableRow {
    private final int[] terms;

    /** Takes over the terms: the state, the neighbours and the next state. */
    public TableRow(int[] terms) {
        this.terms = terms;
    }

    /** The term for the cell itself. */
    public int state() {
        return terms[0];
    }

    /** A copy of the terms for the neighbours. */
    public int[] around() {
        return Arrays.copyOfRange(terms, 1, terms.length - 1);
    }

    /** The term for the next state. */
    public int next() {
        return terms[terms.length - 1];
    }

    /** Whether it has no variables. */
    public boolean isExact() {
        return Arrays.stream(terms).allMatch(term -> term >= 0);
    }

    /** The terms as numbers and names. */
    public List<String> written(List<String> variables) {
        return Arrays.stream(terms)
                .mapToObj(term ->
                        term < 0 ? variables.get(~term) : String.valueOf(term).intern())
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof TableRow other && Arrays.equals(terms, other.terms);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(terms);
    }
}
