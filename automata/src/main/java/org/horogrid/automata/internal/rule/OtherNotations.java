package org.horogrid.automata.internal.rule;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Names the notations of other programs that mean nothing on a hyperbolic grid, and says what to write instead. */
final class OtherNotations {
    private static final Pattern LARGER =
            Pattern.compile("R\\d++,C(\\d{1,3}),M([01]),S(\\d{1,4})\\.\\.(\\d{1,4}),B(\\d{1,4})\\.\\.(\\d{1,4}).*");
    private static final Pattern SUFFIX = Pattern.compile("((?:[BS]\\d*+/?[BS]|\\d*+/)[\\d/CG]*+)([HVL]|:.*)");
    private static final Pattern TEN = Pattern.compile("B(\\d{0,10}A?)/?S(\\d{0,10}A?)");
    private static final String HENSEL =
            "letters after a count are Hensel's isotropic notation, which is for the square grid; write counts alone, as"
                    + " in B2/S34, or a table with symmetries:rotate_reflect";

    private OtherNotations() {}

    /** What to say of a text in capitals that is no rule. */
    static String advice(String text) {
        if (text.matches("R\\d++, ?C\\d.*|\\d++(?:,\\d++){4}")) {
            return "it is in the notation of Larger than Life, and here a neighbourhood is sides or corners, with no"
                    + " range; write the counts alone, without the cell itself, as in " + counts(text);
        }
        Matcher suffix = SUFFIX.matcher(text);
        if (suffix.matches()) {
            return meaning(suffix.group(2), suffix.group(1));
        }
        Matcher ten = TEN.matcher(text);
        if (ten.matches()) {
            return "if a is 10, as in Shintyakov's Pentagrid, write B" + listed(ten.group(1)) + "/S"
                    + listed(ten.group(2)) + "; otherwise " + HENSEL;
        }
        if (text.matches("B(?:\\d[-\\dACEIJKNQRTWYZ]*+)?/?S(?:\\d[-\\dACEIJKNQRTWYZ]*+)?(?:/[CG]?\\d++)?")
                && text.matches(".*\\d-?[ACEIJKNQRTWYZ].*")) {
            return HENSEL;
        }
        if (text.matches("MAP[A-Z\\d+/=]{6,}+|W\\d{1,3}")) {
            return "it is " + (text.startsWith("W") ? "Wolfram's number of a rule on a line" : "Golly's MAP notation")
                    + "; write its transitions as a table";
        }
        return "write it as B2/S34, B2,10/S3 or B2/S34/C4";
    }

    private static String meaning(String suffix, String rule) {
        return switch (suffix) {
            case "H" -> "H is Golly's hexagonal neighbourhood; write " + rule + ", on a grid such as {6,4}";
            case "V" -> "V is Golly's von Neumann neighbourhood; write " + rule + ", on a grid such as {4,5}";
            case "L" -> "L is the triangular neighbourhood; write " + rule + ", on a grid such as {3,7} by corners";
            default ->
                "what follows the colon is Golly's bounded grid; write " + rule + ", and bound a run by a radius";
        };
    }

    private static String counts(String text) {
        Matcher larger = LARGER.matcher(text);
        if (!larger.matches()) {
            return "B7-8/S5-8";
        }
        int self = Integer.parseInt(larger.group(2));
        return "B" + larger.group(5) + "-" + larger.group(6)
                + "/S" + Math.max(0, Integer.parseInt(larger.group(3)) - self)
                + "-" + Math.max(0, Integer.parseInt(larger.group(4)) - self)
                + (Integer.parseInt(larger.group(1)) > 2 ? "/C" + larger.group(1) : "");
    }

    private static String listed(String digits) {
        if (!digits.endsWith("A")) {
            return digits;
        }
        return digits.chars()
                        .mapToObj(digit -> digit == 'A' ? "10" : Character.toString(digit))
                        .collect(Collectors.joining(","))
                + (digits.length() == 1 ? "," : "");
    }
}
