package org.horogrid.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.horogrid.formats.Sheet.Change;
import org.horogrid.formats.TextOptions.DecimalMark;
import org.horogrid.grid.BadInputException;
import org.horogrid.messaging.Replies;
import org.horogrid.messaging.Send;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RealFilesTest {
    @TempDir
    Path folder;

    /** Every change, every pair of changes, and some larger sets. */
    private static List<Set<Change>> combinations() {
        List<Set<Change>> all = new ArrayList<>();
        for (Change first : Change.values()) {
            EnumSet.range(first, Change.TITLE).forEach(second -> all.add(EnumSet.of(first, second)));
        }
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            Set<Change> some = EnumSet.allOf(Change.class);
            some.removeIf(change -> random.nextBoolean());
            all.add(some);
        }
        return all;
    }

    @ParameterizedTest
    @EnumSource
    void readsAsTheCleanFileDoes(TextFormat format) throws IOException {
        List<Object> clean = format.read(Samples.file(folder, format.sample().saved(Set.of())));
        assertThat(clean).isNotEmpty();
        for (Set<Change> changes : combinations()) {
            Path file = Samples.file(folder, format.sample().saved(changes));
            assertThatCode(() -> assertThat(format.read(file)).isEqualTo(clean))
                    .as("%s with %s", format, changes)
                    .doesNotThrowAnyException();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SPLITTING  | S = Q Q Q~Q -> Q Q            | :1: expected a region
            SPLITTING  | Q -> Q Q~A late title         | :2: expected a region
            PATTERN    | A19~B                         | :1: 'A19' is not a tile
            PATTERN    | centre~B                      | :1: 'centre' is not a tile
            PATTERN    | A1~rule = B2/S3               | :2: a 'key = value' line must come before
            PATTERN    | point:0/0,4                   | may be a decimal mark
            TILES      | A19~B                         | :1: 'A19' is not a tile
            RULE_TABLE | 0,1,0,0,0,0,9~n_states:2      | :1: the table's states
            SCENARIO   | tick;from;to~1.000;A;B        | may have a decimal mark or a thousands separator
            TRACE      | from;to;time~a;b;1,000        | may have a decimal mark or a thousands separator
            TRACE      | from,to,time~a,b,03/04/2004   | may have its day or its month first
            """)
    void refusesWhatItWouldHaveToGuess(TextFormat format, String text, String message) throws IOException {
        Path file = Samples.file(folder, text.replace('~', '\n'));
        assertThatThrownBy(() -> format.read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private List<Send> scenario(String text, TextOptions options) throws IOException {
        List<Send> sends = new ArrayList<>();
        ScenarioFile.read(Samples.file(folder, text), Samples.GRID, options, sends::add);
        return sends;
    }

    @Test
    void theDecimalMarkSettlesThousands() throws IOException {
        String text = "tick;from;to\n2.000;A;B\n3,000;A;B\n";
        assertThat(scenario(text, TextOptions.defaults().withDecimalMark(DecimalMark.POINT)))
                .map(Send::tick)
                .containsExactly(2L, 3000L);
        assertThat(scenario(text, TextOptions.defaults().withDecimalMark(DecimalMark.COMMA)))
                .map(Send::tick)
                .containsExactly(2000L, 3L);
        Path trace = Samples.file(folder, "from;to;time\na;b;0,5\na;b;6.000,5\na;b;12.001\n");
        assertThat(Samples.replay(trace, TextOptions.defaults().withDecimalMark(DecimalMark.COMMA)))
                .map(send -> send.substring(0, send.indexOf(' ')))
                .containsExactly("0", "100", "200");
    }

    @Test
    void aLoneNumberInReplyIsAProbability() throws IOException {
        StringBuilder text = new StringBuilder("tick;from;to;reply\n");
        List.of("0", "0.0", "1", "0,5", "Centre", "0 A").forEach(reply -> text.append("0;B;*;" + reply + "\n"));
        assertThat(scenario(text.toString(), TextOptions.defaults()))
                .map(Send::replies)
                .containsExactly(
                        Replies.none(),
                        Replies.none(),
                        Replies.all(),
                        Replies.withProbability(0.5),
                        Replies.from(List.of(Samples.GRID.centre())),
                        Replies.from(List.of(Samples.GRID.centre(), Samples.GRID.tile("A"))));
    }
}
