package org.horogrid.formats.internal.trace;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.horogrid.formats.internal.text.Problems;

/** Looks over a log that has been read, for signs that its senders and recipients are not what its user meant. */
final class Doubts {
    /** Fewer messages than this may all go one way by chance. */
    private static final int MANY = 20;

    private static final Set<String> NOBODY = Set.of("NULL", "null", "NA", "N/A", "NaN", "nan", "None", "\\N");
    private static final Pattern COPIES =
            Pattern.compile("x?(b?cc)(?:s|list|recipients?|address(?:es)?|emails?|names?)?");

    private Doubts() {}

    static void ofColumns(LogLayout layout, Map<Role, Integer> roles, Remarks remarks) {
        for (int at = 0; at < layout.headings().size(); at++) {
            String key = Headings.key(layout.heading(at));
            if (COPIES.matcher(key).matches() && !roles.containsValue(at)) {
                remarks.note("the recipients under " + Problems.quote(layout.heading(at))
                        + " get no message unless the columns are given with "
                        + (key.contains("bcc") ? "bcc=" : "cc=") + (at + 1));
            }
        }
    }

    static void ofNames(List<String> names, int[] from, int[] to, ColumnChoice.Lists lists, Remarks remarks) {
        BitSet senders = new BitSet();
        IntStream.of(from).forEach(senders::set);
        if (from.length >= MANY && senders.cardinality() > 1 && IntStream.of(to).noneMatch(senders::get)) {
            remarks.note("no name both sends and receives; check that the two columns hold names of one kind");
        }
        names.stream()
                .filter(NOBODY::contains)
                .forEach(name -> remarks.note(Problems.quote(name) + " is read as a name, but may stand for nobody"));
        if (lists == ColumnChoice.Lists.GUESS
                && senders.stream().noneMatch(at -> names.get(at).contains(","))) {
            names.stream()
                    .filter(name -> name.contains(",") && !name.contains("@"))
                    .findFirst()
                    .ifPresent(name -> remarks.note("a recipient such as " + Problems.quote(name)
                            + " is read as one name, unless its column is given as to-list"));
        }
    }
}
