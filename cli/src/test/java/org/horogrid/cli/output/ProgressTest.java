package org.horogrid.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressTest {
    private final StringWriter screen = new StringWriter();
    private final Terminal terminal =
            new Terminal(InputStream.nullInputStream(), Writer.nullWriter(), new PrintWriter(screen), true);

    @Test
    void theTimeLeftFollowsFromTheWorkOfThisRunAlone() {
        Progress.Stage stage = terminal.progress().counting(1000, 2000, "generations");
        stage.accept(1250);
        assertThat(stage.describe(30)).isEqualTo("1,250 of 2,000 generations (62%), about 1 min 30 s left");
    }

    @Test
    void aCountWithNoTotalShowsItsAgeOrItsShare() {
        Progress.Stage stage = terminal.progress().counting("hops");
        stage.accept(7);
        assertThat(stage.describe(7300)).isEqualTo("7 hops, 2 h 1 min");
        stage.share(0.5);
        assertThat(stage.describe(4)).isEqualTo("7 hops (50%), about 4 s left");
    }

    @Test
    @Timeout(60)
    void silentWorkIsShownAndWiped() throws InterruptedException {
        terminal.begin();
        while (!screen.toString().contains("working")) {
            Thread.sleep(10);
        }
        terminal.progress().end();
        terminal.note("done");
        assertThat(screen.toString()).matches("(?s)\rworking.*\r +\rhorogrid: done\\R");
    }
}
