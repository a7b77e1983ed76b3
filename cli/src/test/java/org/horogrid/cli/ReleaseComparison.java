package org.horogrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.horogrid.cli.ReleaseCommand.Answer;

/**
 * Holds today's output to a release's. JSON fields, CSV columns, a file's settings and a folder's files may be added.
 * Floating point has a tolerance, and all else that is compared must be equal.
 */
final class ReleaseComparison {
    private static final double RELATIVE_TOLERANCE = 1e-9;
    private static final double ABSOLUTE_TOLERANCE = 1e-12;

    /** JSON fields whose text may change: wording for people, and the explorer's address. */
    private static final Set<String> FREE_TEXT = Set.of("description", "conflicts", "url");

    /** Settings that may change: a format's version, and the wording of a search's command. */
    private static final Set<String> FREE_SETTINGS = Set.of("format", "command");

    private static final JsonFactory JSON = new JsonFactory();
    private static final Pattern CSV_FIELD = Pattern.compile("(?:^|(?<=,))(?:(?:\"[^\"]*\")+|[^,]*)(?=,|$)");
    private static final Pattern XML_TOKEN = Pattern.compile("<[^>]*>|[^<\\s]+");
    private static final Pattern FLOATING = Pattern.compile("-?\\d+\\.\\d+(?:[eE][-+]?\\d+)?");

    private ReleaseComparison() {}

    /** Runs a command in an empty folder, and fails unless it does what the release did. */
    static void check(ReleaseRecord release, ReleaseCommand command, Answer then, Path work) throws IOException {
        Run run = command.run(release.folder(), work);
        Answer now = command.answer(run);
        assertThat(now.status())
                .as("the status of %s, after: %s", command, run.err())
                .isEqualTo(then.status());
        if (command.words().contains("--list")) {
            // The library of patterns may grow.
            same(command.line(), byName(then.lines()), byName(now.lines()));
        } else {
            same(command.line(), json(then.lines()), json(now.lines()));
        }
        for (String name : command.outputs()) {
            String mark = ReleaseRecord.PICTURE_MARKS.get(ReleaseRecord.ending(name));
            if (mark != null) {
                assertThat(Files.readString(work.resolve(name), StandardCharsets.ISO_8859_1))
                        .as(name)
                        .contains(mark);
                continue;
            }
            for (Path kept : ReleaseCommand.files(release.written().resolve(name))) {
                Path relative = release.written().relativize(kept);
                assertThat(work.resolve(relative)).isRegularFile();
                same(command + ": " + relative, content(kept), content(work.resolve(relative)));
            }
        }
    }

    /** Compares trees of maps, lists and plain values. */
    static void same(String place, Object then, Object now) {
        if (then instanceof Map<?, ?> fields && now instanceof Map<?, ?> today) {
            fields.forEach((name, value) -> {
                Object current = today.get(name);
                if (current == null) {
                    throw new AssertionError(place + " has lost " + name);
                }
                same(place + "." + name, value, current);
            });
        } else if (then instanceof List<?> items && now instanceof List<?> today) {
            for (int i = 0; i < Math.min(items.size(), today.size()); i++) {
                same(place + "[" + i + "]", items.get(i), today.get(i));
            }
            assertThat(today.size()).as("the length of %s", place).isEqualTo(items.size());
        } else if (then instanceof Double value && now instanceof Number today) {
            assertThat(today.doubleValue())
                    .as(place)
                    .isCloseTo(value, within(ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * Math.abs(value)));
        } else if (!then.equals(now)) {
            throw new AssertionError(place + " was " + then + " and is now " + now);
        }
    }

    static List<Object> json(List<String> lines) throws IOException {
        List<Object> values = new ArrayList<>();
        for (String line : lines) {
            try (JsonParser parser = JSON.createParser(line)) {
                parser.nextToken();
                values.add(value(parser, false));
                assertThat(parser.nextToken())
                        .as("what follows the JSON in %s", line)
                        .isNull();
            }
        }
        return values;
    }

    private static Object value(JsonParser parser, boolean free) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            Map<String, Object> fields = new LinkedHashMap<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String name = parser.currentName();
                parser.nextToken();
                fields.put(name, value(parser, FREE_TEXT.contains(name)));
            }
            return fields;
        }
        if (token == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(parser, free));
            }
            return items;
        }
        return switch (token) {
            case VALUE_STRING -> free ? "some text" : '"' + parser.getText() + '"';
            case VALUE_NUMBER_INT -> parser.getBigIntegerValue();
            case VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
            default -> token;
        };
    }

    private static Map<String, Object> byName(List<String> lines) throws IOException {
        Map<String, Object> entries = new LinkedHashMap<>();
        for (Object entry : json(lines)) {
            entries.put(String.valueOf(((Map<?, ?>) entry).get("name")), entry);
        }
        return entries;
    }

    /** What is promised of a written file. */
    private static Object content(Path file) throws IOException {
        String name = file.getFileName().toString();
        if (name.endsWith(".hgs")) {
            // A later version of the format has other bytes, and must hold the same run.
            Run run = Run.of("query", file, "--json", "--by-ring", "--by-state", "--near", "0", "--distance", "5");
            assertThat(run.status())
                    .as("the status of opening %s: %s", file, run.err())
                    .isZero();
            return json(run.out().lines().toList());
        }
        if (name.matches("header|part-\\d+")) {
            return "a file of a cluster's checkpoint, which other commands resume";
        }
        try (InputStream bytes = Files.newInputStream(file);
                InputStream in = name.endsWith(".gz") ? new GZIPInputStream(bytes) : bytes) {
            return text(name.replaceFirst("\\.gz$", ""), new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    static Object text(String name, String text) {
        List<String> lines = text.lines().toList();
        if (name.endsWith(".cells") || name.endsWith("search.txt")) {
            return settings(lines);
        }
        if (name.endsWith(".csv") && !name.endsWith(".edges.csv")) {
            return columns(lines);
        }
        if (name.endsWith(".graphml")) {
            return tokens(XML_TOKEN, text.replaceAll("(?s)<!--.*?-->", ""));
        }
        if (name.endsWith(".mtx")) {
            return lines.stream().filter(line -> !line.matches("%(?!%).*")).toList();
        }
        return lines;
    }

    private static Map<String, List<String>> settings(List<String> lines) {
        Map<String, List<String>> settings = new LinkedHashMap<>();
        settings.put("the cells", new ArrayList<>());
        for (String line : lines) {
            if (!line.isBlank() && !line.startsWith("#")) {
                String[] parts = line.split(" = ", 2);
                settings.computeIfAbsent(parts.length == 2 ? parts[0] : "the cells", key -> new ArrayList<>())
                        .add(parts[parts.length - 1]);
            }
        }
        settings.keySet().removeAll(FREE_SETTINGS);
        return settings;
    }

    /** Columns by place and heading, since a program may read them by either. */
    private static Map<String, List<Object>> columns(List<String> lines) {
        Map<String, List<Object>> columns = new LinkedHashMap<>();
        List<List<Object>> rows =
                lines.stream().map(line -> tokens(CSV_FIELD, line)).toList();
        for (List<Object> row : rows) {
            assertThat(row).hasSameSizeAs(rows.get(0));
            for (int i = 0; i < row.size(); i++) {
                columns.computeIfAbsent("column " + (i + 1) + ", " + rows.get(0).get(i), key -> new ArrayList<>())
                        .add(row.get(i));
            }
        }
        return columns;
    }

    private static List<Object> tokens(Pattern pattern, String text) {
        return pattern.matcher(text)
                .results()
                .map(MatchResult::group)
                .<Object>map(token -> FLOATING.matcher(token).matches() ? Double.valueOf(token) : token)
                .toList();
    }
}
