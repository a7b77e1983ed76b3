package org.horogrid.formats.internal.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the words on a line of a paper, where they are numbered, and the state and the next state may stand apart. */
final class PrintedWords {
    private static final Pattern LABEL = Pattern.compile("\\(?\\d+[.:)]?");
    private static final Pattern JOINED_LABEL = Pattern.compile("(?<![^ ,;])(\\d++[.:)])(?=[A-Za-z])");
    private static final Pattern MARKS = Pattern.compile("->|[\u2192|&]|\\\\\\\\|(?<= ):(?= )");
    private static final int SHORTEST = 5;

    private PrintedWords() {}

    static List<String> of(RuleLine line) {
        String text =
                JOINED_LABEL.matcher(MARKS.matcher(line.code()).replaceAll(" ")).replaceAll("$1 ");
        List<String> words = new ArrayList<>();
        List<String> run = new ArrayList<>();
        for (String piece : RuleLine.split(text)) {
            if (LABEL.matcher(piece).matches()) {
                words.addAll(joined(run));
                run.clear();
            } else {
                run.add(piece);
            }
        }
        words.addAll(joined(run));
        return words;
    }

    /** Joins {@code W BWWWW B}, {@code WBWWWW B} and {@code W B W W W W B}. Any other pieces stay as they are. */
    private static List<String> joined(List<String> pieces) {
        boolean letters = pieces.size() >= SHORTEST && pieces.stream().allMatch(piece -> piece.length() == 1);
        if (letters) {
            return List.of(String.join("", pieces));
        }
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        for (String piece : pieces) {
            word.append(piece);
            if (piece.length() == 1 && word.length() >= SHORTEST) {
                words.add(word.toString());
                word.setLength(0);
            }
        }
        boolean oneCase = words.stream().allMatch(whole -> whole.matches("[A-Z]++|[a-z]++"));
        return word.isEmpty() && oneCase ? words : pieces;
    }
}
