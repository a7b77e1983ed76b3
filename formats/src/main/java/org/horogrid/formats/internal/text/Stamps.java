package org.horogrid.formats.internal.text;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Rewrites the time stamps of particular programs as a date, then a time, then a zone. */
final class Stamps {
    private static final String CLOCK = "(\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?(?: ?[ap]m)?)";

    private record Rewrite(Pattern from, String to) {
        Rewrite(String from, String to) {
            this(Pattern.compile(from), to);
        }
    }

    private static final List<Rewrite> REWRITES = List.of(
            // Brackets, as in chat and server logs.
            new Rewrite("^\\[(.*)]$", "$1"),
            // C's ctime, date(1), Git and Twitter.
            new Rewrite(
                    "^([a-z]{3,9} \\d{1,2}) " + CLOCK + "( [a-z+-][a-z\\d:+-]*)? (\\d{4})( \\S+)?$", "$1 $4 $2$3$5"),
            // ISO 8601's basic form.
            new Rewrite("^(\\d{4})(\\d\\d)(\\d\\d)(?=[t _-]\\d)", "$1-$2-$3"),
            new Rewrite("^(\\d{4}-\\d\\d-\\d\\d)[t _-](\\d\\d)[.-]?(\\d\\d)[.-]?(\\d\\d)(?![\\d:])", "$1 $2:$3:$4"),
            new Rewrite("^(\\d{4}-\\d\\d-\\d\\d)[t _-](\\d\\d)(\\d\\d)(?![\\d:])", "$1 $2:$3"),
            // Web servers.
            new Rewrite("^(\\d{1,2}/[a-z]{3}/\\d{4}):", "$1 "),
            // Chinese, Japanese and Korean dates.
            new Rewrite("^(\\d{4})[\u5e74\ub144] ?(\\d{1,2})[\u6708\uc6d4] ?(\\d{1,2})[\u65e5\uc77c] ?", "$1-$2-$3 "),
            new Rewrite("^" + CLOCK + ",? (\\S*\\d.*\\d)$", "$2 $1"),
            new Rewrite(" - (?=\\d{1,2}:)", " "),
            new Rewrite("(?<=[ \\dt][+-])(\\d:\\d\\d)$", "0$1"),
            new Rewrite(" \\([a-z ]+\\)$", ""));

    /** The zones of RFC 5322, and others whose letters have one meaning. */
    private static final Map<String, String> ZONES = Map.ofEntries(
            Map.entry("ut", "+00"),
            Map.entry("est", "-05"),
            Map.entry("edt", "-04"),
            Map.entry("cst", "-06"),
            Map.entry("cdt", "-05"),
            Map.entry("mst", "-07"),
            Map.entry("mdt", "-06"),
            Map.entry("pst", "-08"),
            Map.entry("pdt", "-07"),
            Map.entry("wet", "+00"),
            Map.entry("west", "+01"),
            Map.entry("cet", "+01"),
            Map.entry("cest", "+02"),
            Map.entry("eet", "+02"),
            Map.entry("eest", "+03"),
            Map.entry("jst", "+09"),
            Map.entry("aest", "+10"),
            Map.entry("aedt", "+11"));

    private Stamps() {}

    /** Takes a stamp in lower case, with single spaces and no weekday. */
    static String usual(String stamp) {
        String text = stamp;
        for (Rewrite rewrite : REWRITES) {
            text = rewrite.from().matcher(text).replaceFirst(rewrite.to()).strip();
        }
        int last = text.lastIndexOf(' ') + 1;
        String offset = ZONES.get(text.substring(last));
        if (offset == null) {
            return text;
        }
        String rest = text.substring(0, last).strip();
        return rest.matches(".*:\\d\\d(\\.\\d+)? ?[+-]\\d\\d:?\\d\\d") ? rest : rest + " " + offset;
    }
}
