package org.horogrid.formats.internal.trace;

import java.text.Normalizer;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.horogrid.formats.internal.text.Numbers;
import org.horogrid.formats.internal.text.Times;

/** What the headings of a log say about its columns. In each list of words, the earlier is preferred. */
final class Headings {
    private static final Pattern DECORATION = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]|[^\\p{L}\\p{N}]");
    private static final Pattern MARKS = Pattern.compile("\\p{M}");
    private static final String PERSON =
            "(?:user|node|account|member|person|party|screen|phone|email|mail)?(?:ids?|names?|address(?:es)?|addr|number|num|no|ip|handle)?";
    private static final List<Pattern> FROM = people(
            "from",
            "sender",
            "source|src",
            "caller|calling|originator|origin|orig|author|sentby|initiator|speaker",
            "von|absender|de|expediteur|remitente|remetente|mittente|afzender|nadawca|\u043e\u0442");
    private static final List<Pattern> TO = people(
            "to",
            "recipients?|receivers?",
            "targets?|dst|tgt|dest|destinations?",
            "callee|called|dialed|dialled|addressees?|sentto|rcpt|rcptto|recv|torecipients?",
            "an|empfanger|destinataires?|destinatarios?|para|aan|ontvanger|odbiorca|\u043a\u043e\u043c\u0443");
    private static final List<Pattern> TIME = patterns(
            "time|timestamp|datetime|unixtime|unixts|ts|sent|sentat|createdat|when",
            "(?:sent|send|start|begin|call|event|message|msg|created?|creation|unix|epoch|utc|contact)"
                    + "(?:time|timestamp|datetime|ts|on|utc)|timeset|timeinterval|time(?:sent|start)|datetime(?:sent|utc)",
            "seconds",
            "(?:time|timestamp|ts|t|epoch|unix)(?:s|secs?|seconds|ms|millis|milliseconds|us|micros|ns|nanos|utc|gmt|min|minutes|hours)?",
            "zeit|uhrzeit|zeitstempel|zeitpunkt|heure|horodatage|hora|ora|tijd|czas|\u0432\u0440\u0435\u043c\u044f");
    private static final List<Pattern> DATE = patterns(
            "date",
            "day",
            "(?:sent|send|start|call|event|message|msg|created?|creation)date|date(?:sent|utc)",
            "datum|fecha|\u0434\u0430\u0442\u0430");
    /** Beside one of these, the heading "seconds" is that of a duration. */
    private static final List<Pattern> STARTS = patterns("start|started|begin");

    private static final List<Pattern> HOUR = patterns("hour");
    /** Taken only where no column has one of the headings above. */
    private static final List<Pattern> LAST_TIMES = patterns(
            "start|begin|onset|tstart|tbegin|t0|t1|created|timestep|step|year|minutes?|hours?|millis|milliseconds",
            "(?!.*(?:birth|update|zone|duration|elapsed|response|wait|travel|life|total|hold|talk|candidate))"
                    + "(?:.*(?:time|timestamp|date|edat)|(?:timestamp|datetime|date).*)");

    /** Two headings that differ only in such an ending, as node1 and node2 do, are the two ends. */
    private static final List<List<String>> PAIRS = List.of(
            List.of("1", "2"),
            List.of("a", "b"),
            List.of("i", "j"),
            List.of("u", "v"),
            List.of("0", "1"),
            List.of("ego", "alter"),
            List.of("tail", "head"));

    private static final Pattern STEM = Pattern.compile(
            "(?:user|node|person|id|uid|vertex|actor|ind|individual|participant|tag|device|agent|party|name|animal|[nvpu])?(?:id|number)?");
    private static final Pattern NO_TIME = Pattern.compile(
            "weights?|w|sign|rating|value|count|score|type|label|cost|distance|length|capacity|duration|amount|relationship|tick");

    private Headings() {}

    private static List<Pattern> patterns(String... words) {
        return Stream.of(words).map(Pattern::compile).toList();
    }

    private static List<Pattern> people(String... words) {
        return Stream.concat(
                        Stream.of(words).limit(3).map(word -> "(?:" + word + ")(?:id|nodeid)?"),
                        Stream.of(words)
                                .map(word -> "(?:user|node|id|email|mail|message|ip)?(?:" + word + ")" + PERSON))
                .map(Pattern::compile)
                .toList();
    }

    /** Returns a heading in lower case, without accents, punctuation or what stands in brackets. */
    static String key(String heading) {
        String plain = MARKS.matcher(Normalizer.normalize(heading.toLowerCase(Locale.ROOT), Normalizer.Form.NFD))
                .replaceAll("");
        return DECORATION.matcher(plain).replaceAll("");
    }

    /** Returns the position of each column that a heading names. */
    static Map<Role, Integer> roles(List<String> headings) {
        List<String> keys = headings.stream()
                .map(heading -> heading.length() > Times.LONGEST ? "" : key(heading))
                .toList();
        Map<Role, Integer> roles = new EnumMap<>(Role.class);
        find(Role.FROM, FROM, keys, roles);
        find(Role.TO, TO, keys, roles);
        if (roles.isEmpty()) {
            findPair(keys, roles);
        }
        find(Role.TIME, TIME, keys, roles);
        find(Role.DATE, DATE, keys, roles);
        if (roles.containsKey(Role.TIME) && keys.get(roles.get(Role.TIME)).equals("seconds")) {
            find(Role.TIME, STARTS, keys, roles);
        }
        if (roles.containsKey(Role.DATE) && !roles.containsKey(Role.TIME)) {
            find(Role.TIME, HOUR, keys, roles);
        }
        if (!Role.hasTime(roles)) {
            find(Role.TIME, LAST_TIMES, keys, roles);
        }
        return roles;
    }

    /** Whether a heading says that its column holds something other than times. */
    static boolean deniesTime(String heading) {
        return NO_TIME.matcher(key(heading)).matches();
    }

    private static void find(Role role, List<Pattern> words, List<String> keys, Map<Role, Integer> roles) {
        for (Pattern word : words) {
            for (int i = 0; i < keys.size(); i++) {
                if (word.matcher(keys.get(i)).matches() && !roles.containsValue(i)) {
                    roles.put(role, i);
                    return;
                }
            }
        }
    }

    private static void findPair(List<String> keys, Map<Role, Integer> roles) {
        for (List<String> pair : PAIRS) {
            for (int i = 0; i < keys.size(); i++) {
                String key = keys.get(i);
                for (int at = key.indexOf(pair.get(0)); at >= 0; at = key.indexOf(pair.get(0), at + 1)) {
                    String before = key.substring(0, at);
                    String after = key.substring(at + pair.get(0).length());
                    boolean named = STEM.matcher(before + after).matches() && Numbers.plainWhole(key) < 0;
                    int other = named ? keys.indexOf(before + pair.get(1) + after) : -1;
                    if (other >= 0) {
                        roles.put(Role.FROM, i);
                        roles.put(Role.TO, other);
                        return;
                    }
                }
            }
        }
    }
}
