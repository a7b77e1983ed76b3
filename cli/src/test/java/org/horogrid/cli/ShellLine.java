package org.horogrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.horogrid.cli.output.Terminal;

/**
 * Runs one line of the manual's shell in this process: quotes, {@code |}, {@code <}, {@code >}, {@code echo} and
 * {@code printf}. A comment {@code # prints A; B} names phrases that the output must hold.
 *
 * <p>Two kinds of command are parsed and not run: one with {@code --master}, which needs Spark, and one whose comment
 * begins with {@code # long}. A line that starts with one of {@link #OTHER_PROGRAMS} is left alone.
 */
final class ShellLine {
    private static final Set<String> OTHER_PROGRAMS =
            Set.of("mvn", "git", "cd", "tar", "unzip", "ln", "export", "source", ".", "spark-submit");
    private static final Pattern TOKEN = Pattern.compile("#.*|[|<>]|(?:'[^']*'|\"[^\"]*\"|[^\\s|<>'\"])+");
    private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");
    private static final String PRINTS = "prints ";

    private final List<String> tokens = new ArrayList<>();
    private String comment = "";

    ShellLine(String line) {
        for (Matcher token = TOKEN.matcher(line); token.find(); ) {
            if (token.group().startsWith("#")) {
                comment = token.group().substring(1).strip();
            } else {
                tokens.add(token.group());
            }
        }
    }

    /** Returns what the line prints, after checking its status and its comment. */
    String run() throws IOException, ReflectiveOperationException {
        if (tokens.isEmpty() || OTHER_PROGRAMS.contains(tokens.get(0))) {
            return "";
        }
        String stream = "";
        List<String> words = new ArrayList<>();
        Path target = null;
        for (int i = 0; i < tokens.size(); i++) {
            switch (tokens.get(i)) {
                case "|" -> {
                    stream = execute(words, stream);
                    words.clear();
                }
                case "<" -> stream = Files.readString(Path.of(unquote(tokens.get(++i))));
                case ">" -> target = Path.of(unquote(tokens.get(++i)));
                default -> words.add(unquote(tokens.get(i)));
            }
        }
        stream = execute(words, stream);
        if (target != null) {
            Files.writeString(target, stream);
        }
        if (comment.startsWith(PRINTS)) {
            for (String phrase : comment.substring(PRINTS.length()).split("; ", -1)) {
                assertThat(stream.replaceAll("\\s+", " "))
                        .containsPattern("(?<![\\w-])" + Pattern.quote(phrase) + "(?!\\w)");
            }
        }
        return stream;
    }

    private String execute(List<String> command, String input) throws IOException, ReflectiveOperationException {
        List<String> words =
                command.stream().dropWhile(word -> word.matches("[A-Z_]+=.*")).toList();
        List<String> arguments = words.subList(1, words.size());
        return switch (words.get(0).replaceFirst(".*/", "")) {
            case "echo" -> String.join(" ", arguments) + "\n";
            case "printf" -> arguments.get(0).replace("\\n", "\n");
            case "java" -> JavaSnippet.launch(arguments);
            case "horogrid" -> horogrid(arguments, input);
            default -> throw new AssertionError("no rule says how to test the program " + words.get(0));
        };
    }

    private String horogrid(List<String> arguments, String input) {
        String[] words = arguments.toArray(String[]::new);
        if (arguments.contains("--master") || comment.startsWith("long")) {
            Main.parser(words).parseArgs(words);
            return "";
        }
        Run run = arguments.indexOf("explore") == 0
                ? explore(arguments)
                : Run.fed(input.getBytes(StandardCharsets.UTF_8), (Object[]) words);
        assertThat(run.status()).as("the status, after: %s", run.err()).isZero();
        return run.out();
    }

    /** Serves on any free port, with no browser, and is interrupted as soon as it has printed its address. */
    private static Run explore(List<String> arguments) {
        List<String> words = new ArrayList<>(arguments);
        words.remove("--no-browser");
        int port = words.indexOf("--port");
        if (port >= 0) {
            words.subList(port, port + 2).clear();
        }
        words.addAll(List.of("--no-browser", "--port", "0"));
        StringWriter err = new StringWriter();
        StringWriter out = new StringWriter() {
            @Override
            public void flush() {
                Thread.currentThread().interrupt();
            }
        };
        Terminal terminal = new Terminal(new ByteArrayInputStream(new byte[0]), out, new PrintWriter(err), false);
        int status = Main.run(terminal, words.toArray(String[]::new));
        assertThat(Thread.interrupted()).isTrue();
        return new Run(status, out.toString(), err.toString());
    }

    private static String unquote(String token) {
        return QUOTED.matcher(token).replaceAll("$1$2");
    }
}
