package org.horogrid.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.horogrid.cli.ReleaseCommand.Answer;

/**
 * The folder that records what a release did. {@code commands.txt} and {@code given} are the input, and {@link #main}
 * adds {@code answers.txt} and {@code written}, as docs/install.md describes.
 */
record ReleaseRecord(Path folder) {
    /** Pictures and reports, whose look is not promised, and which are not kept. */
    static final Map<String, String> PICTURE_MARKS =
            Map.of("svg", "<svg", "png", "PNG\r\n", "gif", "GIF89a", "html", "<html");

    private static final String COMMAND = "$ ";
    private static final String STATUS = "status ";

    /** Records the build that is on the class path. */
    public static void main(String[] args) throws IOException {
        if (args.length != 1) {
            throw new IllegalArgumentException("give the folder that holds the release's commands.txt");
        }
        Path scratch = Files.createTempDirectory("horogrid-release");
        try {
            new ReleaseRecord(Path.of(args[0])).write(scratch);
        } finally {
            try (Stream<Path> all = Files.walk(scratch)) {
                for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    static String ending(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    Path written() {
        return folder.resolve("written");
    }

    List<ReleaseCommand> commands() throws IOException {
        return Files.readAllLines(folder.resolve("commands.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(ReleaseCommand::new)
                .toList();
    }

    Map<ReleaseCommand, Answer> answers() throws IOException {
        Map<ReleaseCommand, Answer> answers = new LinkedHashMap<>();
        List<String> lines = Files.readAllLines(folder.resolve("answers.txt"));
        int start = 0;
        for (int end = 1; end <= lines.size(); end++) {
            if (end == lines.size() || lines.get(end).startsWith(COMMAND)) {
                int status = Integer.parseInt(lines.get(start + 1).substring(STATUS.length()));
                answers.put(
                        new ReleaseCommand(lines.get(start).substring(COMMAND.length())),
                        new Answer(status, lines.subList(start + 2, end)));
                start = end;
            }
        }
        return answers;
    }

    /** Runs the commands and keeps what they do. A record that exists is never replaced. */
    void write(Path scratch) throws IOException {
        Files.createDirectory(written());
        List<String> lines = new ArrayList<>();
        for (ReleaseCommand command : commands()) {
            Path work = Files.createTempDirectory(scratch, "command");
            Run run = command.run(folder, work);
            if (run.status() != 0) {
                System.err.print(command + " exits with " + run.status() + ": " + run.err());
            }
            lines.add(COMMAND + command);
            lines.add(STATUS + run.status());
            lines.addAll(command.answer(run).lines());
            for (String name : command.outputs()) {
                if (!PICTURE_MARKS.containsKey(ending(name))) {
                    ReleaseCommand.copy(work.resolve(name), written().resolve(name));
                }
            }
        }
        Files.writeString(folder.resolve("answers.txt"), String.join("\n", lines) + "\n");
    }
}
