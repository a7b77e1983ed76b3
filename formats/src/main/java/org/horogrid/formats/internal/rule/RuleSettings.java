package org.horogrid.formats.internal.rule;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.horogrid.formats.internal.text.Numbers;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.formats.internal.text.SheetLine;
import org.jspecify.annotations.Nullable;

/** The lines of a rule file that read {@code key: value} or {@code key = value}. */
final class RuleSettings {
    private static final Pattern SETTING = Pattern.compile("([A-Za-z_]++) *+[:=] *+(.*)");

    private final List<String> keys;
    private final Map<String, RuleLine> values = new HashMap<>();

    private final @Nullable Notes repeats;

    /** Settings that may each be given once. */
    RuleSettings(List<String> keys) {
        this(keys, null);
    }

    /** With notes, settings of which the last holds, as in Golly. */
    RuleSettings(List<String> keys, @Nullable Notes repeats) {
        this.keys = keys;
        this.repeats = repeats;
    }

    void requireFormat(String kind, int version) {
        RuleLine format = line("format");
        if (format != null && !format.words().equals(List.of(String.valueOf(version)))) {
            throw format.problem(
                    "this version reads " + kind + " of format " + version + ", not " + Problems.quote(format.code()));
        }
    }

    /** Keeps a line if it is a setting, and says whether it was. */
    boolean take(RuleLine line) {
        Matcher setting = SETTING.matcher(line.code());
        if (!setting.matches()) {
            return false;
        }
        String key = setting.group(1).toLowerCase(Locale.ROOT).replace("neighbour", "neighbor");
        if (!keys.contains(key)) {
            throw line.problem("unknown setting " + Problems.quote(key) + "; expected " + String.join(", ", keys));
        }
        RuleLine earlier = values.put(
                key,
                line.part(
                        key.equals("rule")
                                ? setting.group(2)
                                : Numbers.withoutZeroFraction(SheetLine.withoutPadding(setting.group(2)))));
        if (earlier != null) {
            if (repeats == null || key.matches("grid|format")) {
                throw line.problem(key + " was already set on line " + earlier.number());
            }
            repeats.add(line, "replaces line " + earlier.number() + " for the whole rule, as in Golly");
        }
        return true;
    }

    /** The value as a part of its line. */
    @Nullable
    RuleLine line(String key) {
        return values.get(key);
    }

    <T> @Nullable T value(String key, Function<String, T> parser) {
        RuleLine line = values.get(key);
        return line == null ? null : line.read(() -> parser.apply(String.join(",", line.words())));
    }
}
