package org.horogrid.formats.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.horogrid.formats.Samples;
import org.horogrid.grid.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    private static void write(Path file, boolean commit) throws IOException {
        try (AtomicFile out = AtomicFile.open(file)) {
            out.writer().append("new").flush();
            if (commit) {
                out.commit();
            }
        }
    }

    @Test
    void replacesOnlyOnCommitAndLeavesNoLitter() throws IOException {
        Path file = Samples.file(folder, "old");
        write(file, false);
        assertThat(file).hasContent("old");
        write(file, true);
        assertThat(file).hasContent("new");
        assertThat(folder.toFile().list()).containsExactly("in.csv");
    }

    @Test
    void oneCallReplacesTheFileOrLeavesItAsItWas() throws IOException {
        Path file = Samples.file(folder, "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write('x');
                    throw new IOException("full");
                }))
                .hasMessage(file + ": cannot be written: full");
        assertThat(file).hasContent("old");
        AtomicFile.write(file, out -> out.write('y'));
        assertThat(file).hasContent("y");
        assertThat(folder.toFile().list()).containsExactly("in.csv");
    }

    @Test
    void keepsLinksAndPermissions() throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Path file = Samples.file(folder, "old");
        write(folder.resolve("fresh"), true);
        assertThat(Files.getPosixFilePermissions(folder.resolve("fresh")))
                .isEqualTo(Files.getPosixFilePermissions(file));
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file.getFileName());
        write(link, true);
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void refusesAtOnceWhatCannotBeWritten() {
        assertThatThrownBy(() -> AtomicFile.open(folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("is a folder");
        assertThatThrownBy(() -> AtomicFile.open(folder.resolve("missing/out.csv")))
                .hasMessageContaining("no such file or folder");
    }
}
