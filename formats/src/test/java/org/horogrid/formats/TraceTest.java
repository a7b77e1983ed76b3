package org.horogrid.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import org.horogrid.formats.internal.refusal.SettingNeededException.Setting;
import org.horogrid.grid.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceTest {
    private static final TextOptions DEFAULTS = TextOptions.defaults();

    @TempDir
    Path folder;

    private List<String> replay(String content, TextOptions options) throws IOException {
        return Samples.replay(Samples.file(folder, content), options);
    }

    @Test
    void readsEveryLayoutAlikeAndSortsByTime() throws IOException {
        for (String content : List.of(
                "# snap\nc b 1120\nb a 1000\na  b\t1120\n",
                "% asym positive\nc b 1 1120\nb a 1 1000\na b 1 1120\n",
                "Log\nTimestamp;Size;Sender;Recipient\n1120,0;9;c;b\n1000;9;b;a\n1120;9;a;b\n",
                "date,time,from,to\n2004-04-15,10:02,c,b\n2004-04-15,10:00,b,a\n2004-04-15,10:02,a,b\n",
                "from,to,time\n#c,b,1120\nb,#a,1000\n# remark, here\n#a,b,1120\n")) {
            assertThat(replay(content, DEFAULTS)).as(content).containsExactly("0 0 A", "2 B 0", "2 A 0");
        }
    }

    @Test
    void readsSpellingsOfOneInstant() throws IOException {
        for (String text : List.of(
                "1082040960",
                "1082040960000",
                "1082040960000000000",
                "1,082,040,960",
                "2004-04-15T14:56:00Z",
                "2004-04-15 16:56:00.000+02:00",
                "2004/4/15 14:56",
                "200404151456",
                "20040415145600000",
                "20040415T145600Z",
                "20040415 145600",
                "2004-04-15_14-56-00",
                "2004-04-15T20:26:00+5:30",
                "2004-04-15T16:56:00+02:00[Europe/Paris]",
                "2004-04-15 16:56:00 Europe/Paris",
                "Thu Apr 15 14:56:00 2004",
                "Thu Apr 15 16:56:00 +0200 2004",
                "Thu Apr 15 16:56:00 2004 +0200",
                "Thu Apr 15 16:56:00 CEST 2004",
                "Thu, 15 Apr 2004 10:56:00 EDT",
                "Thu Apr 15 2004 16:56:00 GMT+0200 (Central European Summer Time)",
                "[15/Apr/2004:14:56:00 +0000]",
                "14:56 15.04.2004",
                "2004年4月15日 14:56",
                "2004-04-15 14:56:00 UTC",
                "15.04.2004 14:56",
                "4/15/04 2:56 PM",
                "15-Apr-2004 14:56",
                "April 15th, 2004, 2:56 pm",
                "Thu, 15 Apr 2004 07:56:00 -0700 (PDT)")) {
            assertThat(instant(text, DEFAULTS)).as(text).isEqualTo("2004-04-15T14:56:00Z");
        }
        assertThat(instant("2004-04-15 16:56:00", DEFAULTS.withZone(ZoneId.of("Europe/Paris"))))
                .isEqualTo("2004-04-15T14:56:00Z");
    }

    private String instant(String time, TextOptions options) throws IOException {
        return Trace.read(Samples.file(folder, "from;to;time\na;b;" + time), options)
                .reading()
                .first()
                .toString();
    }

    @Test
    void settlesTheDateOrderFromTheFileOrAsksForIt() throws IOException {
        String content = "from,to,date\na,b,03/04/2004\na,b,04/04/2004\n";
        assertThatThrownBy(() -> replay(content, DEFAULTS))
                .hasMessageContaining("in.csv:2: ")
                .is(Samples.needing(Setting.DATE_ORDER));
        assertThat(replay(content, DEFAULTS.withDateOrder(TextOptions.DateOrder.DMY)))
                .contains("1440 0 A");
        assertThat(replay(content + "a,b,04/13/2004\n", DEFAULTS)).contains(31 * 1440 + " 0 A");
        assertThatThrownBy(() -> replay(content + "a,b,04/13/2004\na,b,13/04/2004\n", DEFAULTS))
                .hasMessageContainingAll("in.csv:5: ", "line 4");
    }

    @Test
    void refusesWhatItWouldHaveToGuess() {
        for (String content : List.of(
                "x,y,z\n1,2,3\n",
                "1 2\n1 2 3\n",
                "% sym positive\n1 2 1\n",
                "1 2 3\n1 2 3 4\n",
                "1 2 1.08E+09\n",
                "from,to,time\na,b,38092.6\n",
                "from;to;time\na;b;1,000\n",
                "from,to,time\na,b,1\n#N/A,b,2\n")) {
            assertThatThrownBy(() -> replay(content, DEFAULTS), content).isInstanceOf(BadInputException.class);
        }
    }
}
