package org.horogrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.horogrid.cli.ReleaseCommand.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The comparison with a release notices each kind of break, and allows additions. */
class ReleaseComparisonTest {
    private static final String SOUP = "run --soup 0.4 --radius 2 --rule B2/S23 --steps 1 --json";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            json      | {"a":1,"b":null}       | {"a":1}
            json      | {"a":1}                | {"a":"1"}
            json      | {"a":1}                | {"a":1.0}
            json      | {"a":null}             | {"a":0}
            json      | {"a":true}             | {"a":false}
            json      | {"a":9007199254740992} | {"a":9007199254740993}
            json      | {"a":0.5}              | {"a":0.5000001}
            json      | {"a":[{"b":"A1"}]}     | {"a":[{"b":"A2"}]}
            json      | {"a":[1,2]}            | {"a":[1,2,3]}
            json      | {"a":1}~{"a":2}        | {"a":1}
            json      | {"conflicts":["x"]}    | {"conflicts":[]}
            x.csv     | a,b~1,2                | a~1
            x.csv     | a,b~1,2                | b,a~2,1
            x.csv     | a,b~1,2                | a,b~1,2~3,4
            x.csv     | a,b~1,                 | a,b~1,0
            x.csv     | a,b~1,"x,y"            | a,b~1,"x,z"
            x.csv     | a~0.25                 | a~0.26
            x.cells   | rule = B2/S3~A         | rule = B2/S34~A
            x.cells   | rule = B2/S3           | rule = B2/S3~A
            x.cells   | A 2                    | A 3
            x.mtx     | %%pattern~2 1          | %%real~2 1
            x.graphml | <x>0.5</x>             | <x>0.6</x>
            """)
    void aBreakIsNoticed(String kind, String then, String now) throws IOException {
        compare(kind, then, then);
        assertThatThrownBy(() -> compare(kind, then, now)).isInstanceOf(AssertionError.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            json    | {"a":[{"b":1}]}     | {"z":0,"a":[{"c":2,"b":1}]}
            json    | {"a":0.3}           | {"a":0.30000000000000004}
            json    | {"description":"x"} | {"description":"y"}
            x.csv   | a,b~0.3,"x,y"       | a,b,c~0.30000000000000004,"x,y",
            x.cells | format = 1~A        | # New~format = 2~colour = red~A
            """)
    void anAdditionPasses(String kind, String then, String now) throws IOException {
        compare(kind, then, now);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            answers.txt       | status 0       | status 2       | the status
            answers.txt       | "generation":1 | "generation":2 | generation was 2
            answers.txt       | "--no-cells"   | "--gone"       | has lost --gone
            written/end.cells | B2/S23         | B2/S2          | end.cells.rule
            """)
    void aChangedRecordFails(String file, String text, String replacement, String complaint) throws IOException {
        ReleaseRecord release = recorded(SOUP + " --out out:end.cells", "route --help");
        Path changed = release.folder().resolve(file);
        Files.writeString(changed, Files.readString(changed).replace(text, replacement));
        assertThatThrownBy(() -> check(release)).hasMessageContaining(complaint);
    }

    @Test
    void aCheckpointOfOtherCellsFails() throws IOException {
        ReleaseRecord release = recorded(SOUP + " --out out:a.hgs", SOUP + " --seed 1 --out out:b.hgs");
        Files.write(
                release.written().resolve("a.hgs"),
                Files.readAllBytes(release.written().resolve("b.hgs")));
        assertThatThrownBy(() -> check(release)).hasMessageContaining(": a.hgs[0]");
    }

    @Test
    void aRecordIsNeverReplaced() throws IOException {
        ReleaseRecord release = recorded("route A B --json");
        assertThatThrownBy(() -> release.write(folder)).isInstanceOf(FileAlreadyExistsException.class);
    }

    private ReleaseRecord recorded(String... commands) throws IOException {
        ReleaseRecord release = new ReleaseRecord(Files.createDirectory(folder.resolve("release")));
        Files.write(release.folder().resolve("commands.txt"), List.of(commands));
        release.write(folder);
        assertThat(release.answers()).hasSize(commands.length);
        check(release);
        return release;
    }

    private void check(ReleaseRecord release) throws IOException {
        for (Map.Entry<ReleaseCommand, Answer> entry : release.answers().entrySet()) {
            ReleaseComparison.check(
                    release, entry.getKey(), entry.getValue(), Files.createTempDirectory(folder, "command"));
        }
    }

    private static void compare(String kind, String then, String now) throws IOException {
        ReleaseComparison.same(kind, read(kind, then), read(kind, now));
    }

    /** A tilde stands for a line break. */
    private static Object read(String kind, String text) throws IOException {
        String lines = text.replace('~', '\n');
        return kind.equals("json")
                ? ReleaseComparison.json(lines.lines().toList())
                : ReleaseComparison.text(kind, lines);
    }
}
