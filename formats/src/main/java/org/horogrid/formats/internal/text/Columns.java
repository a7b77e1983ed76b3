package org.horogrid.formats.internal.text;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.horogrid.grid.BadInputException;

/**
 * The columns of one kind of table.
 *
 * @param required the columns that a header must have
 * @param optional the others
 * @param strict whether an unknown column is refused, as it may be an optional one mistyped
 */
public record Columns(List<String> required, List<String> optional, boolean strict) {
    private static final Pattern DECORATION = Pattern.compile("\\([^()]*\\)|[\\s\\h_.:\\-]");
    private static final Set<String> REMARKS =
            Set.of("", "note", "notes", "comment", "comments", "remark", "remarks", "description", "id", "unnamed0");

    /** The columns of a table that is strict if it has optional ones. */
    public Columns(List<String> required, List<String> optional) {
        this(required, optional, !optional.isEmpty());
    }

    /** Returns the column that a heading names. */
    String nameOf(String heading) {
        return DECORATION.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    List<String> missingFrom(List<String> headings) {
        List<String> names = headings.stream().map(this::nameOf).toList();
        return required.stream().filter(name -> !names.contains(name)).toList();
    }

    long countKnown(List<String> headings) {
        return headings.stream().map(this::nameOf).filter(this::isKnown).count();
    }

    private boolean isKnown(String name) {
        return required.contains(name) || optional.contains(name);
    }

    /** Returns the position of each known column. */
    Map<String, Integer> positions(List<String> headings) {
        Map<String, Integer> positions = new HashMap<>();
        for (int i = 0; i < headings.size(); i++) {
            String name = nameOf(headings.get(i));
            if (isKnown(name)) {
                Integer earlier = positions.put(name, i);
                if (earlier != null) {
                    throw new BadInputException("the columns " + Problems.quote(headings.get(earlier)) + " and "
                            + Problems.quote(headings.get(i)) + " both give '" + name + "'; rename one");
                }
            } else if (strict && !REMARKS.contains(name) && !name.startsWith("#")) {
                throw new BadInputException("unknown column " + Problems.quote(headings.get(i)) + "; the columns are "
                        + String.join(", ", required) + " and optionally " + String.join(", ", optional)
                        + " (start a heading with # to have its column ignored)");
            }
        }
        return positions;
    }
}
