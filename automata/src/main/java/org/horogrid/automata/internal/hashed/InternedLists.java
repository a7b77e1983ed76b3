package org.horogrid.automata.internal.hashed;

/** Interned lists of ints that end in endless zeros. List 0 is all zeros. */
final class InternedLists {
    private final Records cells;
    private final int[] key = new int[2];

    InternedLists(MemoryBudget budget) {
        cells = new Records(budget);
    }

    int of(int head, int tail) {
        if ((head | tail) == 0) {
            return 0;
        }
        key[0] = head;
        key[1] = tail;
        int known = cells.find(key, key.length);
        return known != 0 ? known : cells.add(key, key.length, key.length);
    }

    int tail(int list) {
        return list == 0 ? 0 : cells.get(list, 1);
    }

    int item(int list, int index) {
        int rest = list;
        for (int i = 0; i < index; i++) {
            rest = tail(rest);
        }
        return rest == 0 ? 0 : cells.get(rest, 0);
    }

    void clear() {
        cells.clear();
    }
}
