package org.horogrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceReadingTest {
    @TempDir
    Path folder;

    private Path log;

    @BeforeEach
    void writeLog() throws IOException {
        log = Files.writeString(folder.resolve("mail.csv"), """
                <b>Mail & more
                Date,From,To,Cc
                2020-03-02 09:00,ann,bo;cy,
                2020-03-02 09:01,bo,ann,cy
                """);
    }

    @Test
    void theJsonSaysHowTheLogWasRead() {
        assertThat(Run.of("simulate", "--trace", log, "--json").out())
                .contains("\"trace\":{\"columns\":{\"from\":2,\"to\":3,\"time\":1},"
                        + "\"headings\":{\"from\":\"From\",\"to\":\"To\",\"time\":\"Date\"},\"unit\":\"dates\","
                        + "\"names\":3,\"messages\":3,\"first\":\"2020-03-02T09:00:00Z\",\"last\":\"2020-03-02T09:01:00Z\","
                        + "\"skippedRows\":1,\"skipped\":[\"line 1: ")
                .contains("\"warnings\":[\"1 row has several recipients");
    }

    @Test
    void theReportSaysSoAsText() throws IOException {
        Path page = folder.resolve("report.html");
        assertThat(Run.of("simulate", "--trace", log, "--report", page).status())
                .isZero();
        assertThat(Files.readString(page))
                .contains("<p class=\"remark\">Trace: 3 messages, 3 names.")
                .contains("'&lt;b>Mail &amp; more' is taken for a title")
                .contains("<p class=\"remark\">Warning: the recipients under 'Cc'");
    }

    @Test
    void theWarningAboutCopiesGivesTheWayOut() {
        assertThat(Run.of("simulate", "--trace", log).err()).contains("cc=4");
        Run copied = Run.of("simulate", "--trace", log, "--columns", "cc=4");
        assertThat(copied.out()).contains("4 messages, 3 names");
        assertThat(copied.err()).doesNotContain("cc=4");
    }

    @Test
    void aLogGivenAsAScenarioIsPointedToItsFlag() throws IOException {
        Run.of("simulate", log).assertRefused("give it as --trace " + log);
        Run bad = Run.of("simulate", Files.writeString(folder.resolve("bad.csv"), "tick,from,to\nsoon,A,B\n"));
        bad.assertRefused("soon");
        assertThat(bad.err()).doesNotContain("--trace");
    }
}
