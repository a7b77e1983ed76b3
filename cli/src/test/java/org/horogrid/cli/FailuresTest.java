package org.horogrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.horogrid.cli.output.FailureReport;
import org.horogrid.cli.output.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** The library says what went wrong, and the command line alone says which flag helps and how to exit. */
class FailuresTest {
    private static final List<String> LIBRARY =
            List.of("grid", "messaging", "automata", "formats", "render", "explorer");
    private static final Pattern LITERAL = Pattern.compile("(?s)\"{3}.*?\"{3}|'\\\\?\"'|\"(?:[^\"\\\\\\n]|\\\\.)*+\"");

    /** The variables of a style sheet look like flags, but stand in var() or before a colon. */
    private static final Pattern FLAG = Pattern.compile("(?<!var\\()--[a-z][a-z-]*+(?!:)");

    @TempDir
    Path folder;

    @Test
    void noMessageOfTheLibraryNamesAFlag() throws IOException {
        Set<String> flags = new HashSet<>();
        for (CommandLine command : Main.parser(new String[0]).getSubcommands().values()) {
            flags.addAll(command.getCommandSpec().optionsMap().keySet());
        }
        assertThat(flagsIn("cli", flags)).contains("FailureReport.java: --encoding");
        for (String module : LIBRARY) {
            assertThat(flagsIn(module, flags)).as(module).isEmpty();
        }
    }

    private static List<String> flagsIn(String module, Set<String> flags) throws IOException {
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                LITERAL.matcher(Files.readString(file))
                        .results()
                        .flatMap(literal -> FLAG.matcher(literal.group()).results())
                        .map(MatchResult::group)
                        .filter(flags::contains)
                        .forEach(flag -> found.add(file.getFileName() + ": " + flag));
            }
        }
        return found;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            simulate --trace                      | from,to,time~привет,b,1     | with --encoding
            simulate --trace                      | from,to,time~a,b,03/04/2004 | --date-order dmy or --date-order mdy
            simulate --seconds-per-tick 0 --trace | from,to,time~a,b,5          | --seconds-per-tick
            simulate                              | tick;from;to~1.000;A;B      | --decimal-mark point or
            run --steps 1                         | A                           | --rule B2/S34
            pattern --grid 7,3                    | grid = 5,4~A                | --carry heptagrid
            """)
    void namesTheFlagThatSettlesARefusal(String command, String text, String wayOut) throws IOException {
        Run.of(Stream.concat(Stream.of(command.split(" ")), Stream.of(file(text)))
                        .toArray())
                .assertRefused(wayOut);
    }

    @Test
    void exploreNamesNoFlagThatItLacks() throws IOException {
        Run run = Run.of("explore", file("from,to,time~a,b,03/04/2004"), "--port", 0, "--no-browser");
        run.assertRefused("year first");
        assertThat(run.err()).doesNotContain("--");
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("in.csv"), text.replace('~', '\n'), Charset.forName("windows-1251"));
    }

    @Test
    void theWordsOfAFailureDecideNothing() {
        Terminal silent = new Terminal(
                InputStream.nullInputStream(), Writer.nullWriter(), new PrintWriter(Writer.nullWriter()), false);
        assertThat(FailureReport.report(new IOException("Broken pipe.csv: cannot be written"), silent))
                .isEqualTo(1);
    }

    @Test
    void aReaderThatLeavesIsNoFailure() throws IOException, InterruptedException {
        Process process = manyTiles().start();
        process.getInputStream().close();
        assertThat(process.getErrorStream()).isEmpty();
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void aFullStandardOutputIsNamed() throws IOException, InterruptedException {
        Path full = Path.of("/dev/full");
        assumeTrue(Files.exists(full));
        Process process = manyTiles().redirectOutput(full.toFile()).start();
        assertThat(process.getErrorStream())
                .asString(StandardCharsets.UTF_8)
                .contains("standard output: cannot be written");
        assertThat(process.waitFor()).isEqualTo(2);
    }

    @Test
    void runningOutOfMemoryIsARefusal() throws IOException, InterruptedException {
        for (String ring : List.of("100000000", "9000000")) {
            ProcessBuilder command = manyTiles();
            command.command().set(command.command().indexOf("11"), ring);
            command.command().add(1, "-Xmx24m");
            Process process =
                    command.redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
            assertThat(process.getErrorStream())
                    .asString(StandardCharsets.UTF_8)
                    .contains("memory")
                    .doesNotContain("\tat ");
            assertThat(process.waitFor()).isEqualTo(2);
        }
    }

    @Test
    void aReaderThatLeavesCostsNoOtherOutput() throws IOException, InterruptedException {
        assumeTrue(Files.exists(Path.of("/dev/stdout")));
        Path file = folder.resolve("kept");
        for (String line : List.of(
                "simulate --traffic 0.1 --radius 3 --deliveries /dev/stdout --report",
                "export --radius 7 --tiles",
                "run glider --steps 2 --size 32 --populations /dev/stdout --gif")) {
            ProcessBuilder command = manyTiles();
            List<String> words = command.command();
            words.subList(words.indexOf("tile"), words.size()).clear();
            words.addAll(List.of(line.split(" ")));
            words.add(file.toString());
            Process process = command.start();
            process.getInputStream().close();
            assertThat(process.getErrorStream()).hasContent("horogrid: wrote " + file);
            assertThat(process.waitFor()).isZero();
            assertThat(file).isNotEmptyFile();
            Files.delete(file);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "simulate --traffic 0.1 --radius 3 --deliveries /dev/full --report",
                "simulate --traffic 0.1 --radius 1 --ticks 2 --size 32 --gif /dev/full --deliveries",
                "export --radius 7 --format csv --out /dev/full --tiles",
                "sweep --radius 1 --ticks 9 --seeds 1 --out /dev/full --trials",
                "run glider --steps 2 --populations /dev/full --out",
                "run glider --steps 2 --size 32 --gif /dev/full --out"
            })
    void aFullDiskIsNamedAndCostsNoOtherOutput(String line) {
        assumeTrue(Files.exists(Path.of("/dev/full")));
        Path file = folder.resolve("kept");
        Run run = Run.of(
                Stream.concat(Stream.of(line.split(" ")), Stream.of(file)).toArray());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("/dev/full: cannot be written", "wrote " + file);
        assertThat(file).isNotEmptyFile();
    }

    /** A command that prints more than a pipe holds. */
    private static ProcessBuilder manyTiles() {
        ProcessBuilder command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("jdk.module.path", "") + File.pathSeparator + System.getProperty("java.class.path"),
                Main.class.getName(),
                "tile",
                "--ring",
                "11",
                "0");
        // Java announces these on standard error.
        command.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return command;
    }
}
