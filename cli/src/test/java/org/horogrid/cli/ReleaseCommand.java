package org.horogrid.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A line of a release's {@code commands.txt}. Spaces part its words, and there are no quotes.
 *
 * <p>{@code in:NAME} is a copy of a file or folder from the release's {@code given} or {@code written}, and
 * {@code out:NAME} is one that the command writes. {@code <NAME} and {@code >NAME} do the same for standard input and
 * output.
 */
record ReleaseCommand(String line) {
    private static final Pattern OPTION_LINE = Pattern.compile("(?m)^ {2,6}-[\\w-]+(?:, -[\\w-]+)*");

    /** The exit status, and the promised part of standard output: lines of JSON, or the flags that a help lists. */
    record Answer(int status, List<String> lines) {}

    List<String> words() {
        return List.of(line.split(" +", -1));
    }

    /** The names of the files and folders that the command writes. */
    List<String> outputs() {
        return words().stream()
                .filter(word -> word.startsWith("out:") || word.startsWith(">"))
                .map(ReleaseCommand::name)
                .toList();
    }

    /** Runs the command in this process, with its files in an empty folder. */
    Run run(Path release, Path work) throws IOException {
        List<Object> arguments = new ArrayList<>();
        byte[] input = new byte[0];
        for (String word : words()) {
            if (word.startsWith("in:")) {
                copy(stored(release, name(word)), work.resolve(name(word)));
                arguments.add(work.resolve(name(word)));
            } else if (word.startsWith("out:")) {
                arguments.add(work.resolve(name(word)));
            } else if (word.startsWith("<")) {
                input = Files.readAllBytes(stored(release, name(word)));
            } else if (!word.startsWith(">")) {
                arguments.add(word);
            }
        }
        Run run = words().contains("--port") ? serve(arguments.toArray()) : Run.fed(input, arguments.toArray());
        for (String word : words()) {
            if (word.startsWith(">")) {
                Files.writeString(work.resolve(name(word)), run.out());
            }
        }
        // JSON names some files by their path, and each run has another folder.
        return new Run(run.status(), run.out().replace(work + "/", ""), run.err());
    }

    /** Runs a command that serves until it is interrupted, and interrupts it once it waits. */
    private static Run serve(Object[] arguments) {
        CompletableFuture<Run> run = new CompletableFuture<>();
        Thread server = new Thread(() -> run.complete(Run.of(arguments)));
        server.setUncaughtExceptionHandler((thread, failure) -> run.completeExceptionally(failure));
        server.start();
        while (!run.isDone() && server.getState() != Thread.State.WAITING) {
            LockSupport.parkNanos(1_000_000);
        }
        server.interrupt();
        return run.join();
    }

    Answer answer(Run run) {
        if (words().contains("--help")) {
            String flags = OPTION_LINE
                    .matcher(run.out())
                    .results()
                    .map(MatchResult::group)
                    .flatMap(names -> Stream.of(names.strip().split(", ", -1)))
                    .map(flag -> '"' + flag + "\":true")
                    .collect(Collectors.joining(",", "{", "}"));
            return new Answer(run.status(), List.of(flags));
        }
        return new Answer(
                run.status(), words().contains("--json") ? run.out().lines().toList() : List.of());
    }

    /** A file, or the files under a folder. */
    static List<Path> files(Path top) throws IOException {
        try (Stream<Path> all = Files.walk(top)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }

    static void copy(Path from, Path to) throws IOException {
        for (Path file : files(from)) {
            Path target = to.resolve(from.relativize(file));
            Files.createDirectories(target.getParent());
            Files.copy(file, target);
        }
    }

    private static Path stored(Path release, String name) {
        Path given = release.resolve("given").resolve(name);
        return Files.exists(given) ? given : release.resolve("written").resolve(name);
    }

    private static String name(String word) {
        return word.replaceFirst("^(in:|out:|<|>)", "");
    }

    @Override
    public String toString() {
        return line;
    }
}
