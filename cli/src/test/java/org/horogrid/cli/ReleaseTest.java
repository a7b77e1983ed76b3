package org.horogrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.horogrid.cli.ReleaseCommand.Answer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Today's build does what each release of .ci/releases did, and opens the files that it stored. */
class ReleaseTest {
    private static final Path RECORDS = Path.of("src/test/resources/org/horogrid/cli/releases");

    @TestFactory
    Stream<DynamicTest> everyRecordedCommandDoesTheSame(@TempDir Path scratch) throws IOException {
        List<String> versions = Files.readAllLines(Path.of("../.ci/releases")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.substring(line.indexOf('#') + 1).strip())
                .toList();
        assertThat(versions).contains("1.0.0");
        Stream.Builder<DynamicTest> tests = Stream.builder();
        for (String version : versions) {
            ReleaseRecord release = new ReleaseRecord(RECORDS.resolve(version));
            Map<ReleaseCommand, Answer> answers = release.answers();
            assertThat(answers.keySet()).isNotEmpty().containsExactlyElementsOf(release.commands());
            answers.forEach((command, answer) -> tests.add(dynamicTest(
                    version + ": " + command,
                    () -> ReleaseComparison.check(
                            release, command, answer, Files.createTempDirectory(scratch, "command")))));
        }
        return tests.build();
    }
}
