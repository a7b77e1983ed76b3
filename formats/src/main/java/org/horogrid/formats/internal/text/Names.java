package org.horogrid.formats.internal.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.horogrid.internal.Memory;

/** Numbers the names of a file from 0, in the order in which they are met. */
public final class Names {
    private static final int BYTES_A_NAME = 300;
    private static final int CHECK_EVERY = 1 << 16;

    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    /** Returns the one Unicode form in which names are compared, NFC. */
    public static String normal(String name) {
        return isAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    /** Returns the name in a cell, undoing what spreadsheets and {@link CsvWriter} do to it. */
    public static String ofCell(String cell) {
        return normal(Numbers.withoutZeroFraction(CsvWriter.unguard(cell)));
    }

    static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7f) {
                return false;
            }
        }
        return true;
    }

    /** Returns the number of a name, giving it the next if it is new. */
    public int number(String name) {
        Integer known = numbers.get(name);
        if (known != null) {
            return known;
        }
        int next = names.size();
        if (next % CHECK_EVERY == CHECK_EVERY - 1) {
            Memory.require((double) next * BYTES_A_NAME, "a file of more than " + next + " names", "use a part of it");
        }
        numbers.put(name, next);
        names.add(name);
        return next;
    }

    public boolean contains(String name) {
        return numbers.containsKey(name);
    }

    /** Returns a view of the names, by number. */
    public List<String> list() {
        return Collections.unmodifiableList(names);
    }
}
