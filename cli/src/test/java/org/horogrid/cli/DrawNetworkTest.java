package org.horogrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrawNetworkTest {
    @TempDir
    Path folder;

    private Path network;
    private Path out;

    @BeforeEach
    void write() throws IOException {
        network = Files.writeString(folder.resolve("links.txt"), "ann bob\nbob cy\ncy di\nbob di\n");
        out = folder.resolve("a.svg");
    }

    @Test
    void embedNavigateAndDrawMakeOnePicture() throws IOException {
        Path map = folder.resolve("map.csv");
        Run.of("embed", network, "--out", map, "--route", "ann", "di", "--dark", "--size", 500, "--picture", out);
        String embedded = Files.readString(out);
        assertThat(embedded).contains("from ann to di: 2 hops", "width=\"500\"", "#0c1017");
        Path second = folder.resolve("b.svg");
        Run.of("navigate", network, "ann", "di", "--dark", "--size", 500, "--picture", second);
        assertThat(second).hasContent(embedded);
        Path third = folder.resolve("c.svg");
        Run run = Run.of(
                "draw", network, "--map", map, "--route", "ann", "di", "--dark", "--size", 500, "-o", third, "--json");
        assertThat(run.out()).contains("\"tiles\":4");
        assertThat(third).hasContent(embedded);
    }

    @Test
    void aPatternStaysOneWhateverItsName() throws IOException {
        assertThat(Run.of("draw", network, "--center", "cy", "--out", out).err())
                .contains("taking the file for a network");
        assertThat(out).content().contains("magnified round cy");
        Path both = Files.writeString(folder.resolve("both.txt"), "A 1\nB 1\n");
        assertThat(Run.of("draw", both, "--out", out, "--json").out()).contains("\"centre\"");
        assertThat(Run.of("draw", both, "--network", "--out", out, "--json").out())
                .contains("\"nodes\":3");
    }

    @Test
    void theReportHasTheFiguresOfTheRun() {
        Path report = folder.resolve("a.html");
        Run.of("navigate", network, "--fail-node", "ann", "--report", report);
        assertThat(report).content().contains("figures are of 6 messages", "Left out: 1 failed link");
    }

    @Test
    void badFlagsAreRefusedAndWriteNothing() {
        Run.of("draw", network, "--network", "--model", "klein", "--out", out).assertRefused("takes no --model");
        Run.of("draw", network, "--route", "ann", "zed", "--out", out).assertRefused("zed");
        Run.of("draw", "--network", "--out", out).assertRefused("name the network's file");
        Run.of("embed", network, "--picture", folder.resolve("a.jpg")).assertRefused(".svg or .png");
        Run.of("embed", network, "--picture", out, "--size", 3).assertRefused("from 16");
        Run.of("embed", network, "--route", "ann", "di").assertRefused("--picture");
        Run.of("navigate", network, "--report", network).assertRefused("would overwrite the network");
        assertThat(out).doesNotExist();
    }
}
