package org.horogrid.formats.internal.network;

import java.util.StringTokenizer;
import java.util.function.Consumer;
import org.horogrid.formats.internal.text.Header;
import org.horogrid.formats.internal.text.Numbers;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.formats.internal.text.TextLines;
import org.horogrid.grid.BadInputException;

/** The words of a line in a format that numbers its nodes. A hub's line may have more than a table's row can. */
final class NumberRow {
    private final StringTokenizer words;

    NumberRow(String line) {
        words = new StringTokenizer(line, " \t\f\u00a0\u001a");
    }

    /** Gives each line that is no comment to an action, whose refusal gains the file and line. */
    static void forEachLine(TextLines lines, Consumer<String> action) {
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (!Header.isComment(line)) {
                try {
                    action.accept(line);
                } catch (BadInputException e) {
                    throw Problems.at(lines.file(), lines.number(), e);
                }
            }
        }
    }

    boolean hasMore() {
        return words.hasMoreTokens();
    }

    String word(String what) {
        if (!hasMore()) {
            throw new BadInputException("the line lacks " + what);
        }
        return words.nextToken();
    }

    long count(String what) {
        String word = word(what);
        long plain = Numbers.plainWhole(word);
        return plain >= 0 ? plain : Numbers.whole(what, word, Long.MAX_VALUE);
    }

    /** Reads a node's number, which counts from 1, and returns it from 0. */
    int node(int nodes) {
        long number = count("a node's number");
        if (number < 1 || number > nodes) {
            throw new BadInputException("there is no node " + number + "; they are numbered from 1 to " + nodes);
        }
        return (int) number - 1;
    }

    boolean isNonZero() {
        String word = word("a value");
        try {
            return Double.parseDouble(word) != 0;
        } catch (NumberFormatException e) {
            throw new BadInputException("the value " + Problems.quote(word) + " is not a number", e);
        }
    }
}
