package org.horogrid.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import org.horogrid.grid.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraceGuessTest {
    private static Trace stored(String name) {
        return Trace.read(Objects.requireNonNull(TraceGuessTest.class.getResourceAsStream("traces/" + name)), name);
    }

    private static Trace read(String text, TextOptions options) {
        return Trace.read(
                new ByteArrayInputStream(text.replace('~', '\n').getBytes(StandardCharsets.UTF_8)), "log", options);
    }

    private static Trace read(String text) {
        return read(text, TextOptions.defaults());
    }

    private static String ticks(Trace trace) {
        List<String> ticks = new ArrayList<>();
        trace.replay(Placement.busiestFirst(trace, Samples.GRID), 1, send -> ticks.add(Long.toString(send.tick())));
        return String.join(" ", ticks);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            time-first.dat, 0 0 20 80, 3
            commented-header.txt, 0 60 120, 3
            time-then-weight.txt, 0 600 1200, 3
            start-end.txt, 0 100 200, 3
            several-recipients.csv, 0 0 60 60 120 120, 3
            accents.csv, 0 60, 2
            date-and-seconds.csv, 0 82860, 2
            date-and-hhmmss.csv, 0 120, 2
            compact-dates.csv, 0 86400, 2
            compact-stamps.csv, 0 3600, 2
            unit-border.csv, 0 0, 2
            time-first-groups.dat, 0 20 80, 3
            header-t-i-j.csv, 0 20 80, 3
            node1-node2.csv, 0 4, 3
            gephi.csv, 0 10, 3
            recipients-plural.csv, 0 60, 2
            eventdate.csv, 0 60, 3
            ctime.csv, 0 60, 2
            konect-banner-3col.edges, 0 60, 3
            other-stamps.csv, 0 60 120, 2
            """)
    void readsStoredLogs(String name, String ticks, int names) {
        assertThat(ticks(stored(name))).isEqualTo(ticks);
        assertThat(stored(name).names()).hasSize(names);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '^', quoteCharacter = '`', textBlock = """
            20 11 12~40 11 13~100 12 13 ^ 0 20 80 ^ 3
            1 2 50~1 3 20~2 3 70 ^ 0 30 50 ^ 3
            5 ann bo~9 bo cy ^ 0 4 ^ 3
            1 2 100 1~2 3 700 1 ^ 0 600 ^ 3
            6,2,4,1289241911.7~6,5,-2,1289241941.7 ^ 0 30 ^ 3
            1500000000 1500000900 1 2~1500000060 1500000080 2 3 ^ 0 60 ^ 3
            2125550101 2125550102 1500000000~2125550102 2125550103 1500000060 ^ 0 60 ^ 3
            1500000000 2125550101 2125550102~1500000060 2125550102 2125550103 ^ 0 60 ^ 3
            2020-03-02 09:00:00 ann bo~2020-03-02 09:01:00 bo ann ^ 0 60 ^ 2
            ann,bo,2020-03-02,09:00,sms~bo,ann,2020-03-02,09:01,call ^ 0 60 ^ 2
            1 2 1500000000 RT~2 3 1500000007 MT ^ 0 7 ^ 3
            1,7,8,100~2,8,9,110~3,9,7,120~4,7,9,130~5,8,7,140 ^ 0 10 20 30 40 ^ 3
            Calls of March 2020~1 2 10~2 3 30 ^ 0 20 ^ 3
            `# timestamp,user_a,user_b,rssi~0,5,6,-80~300,6,7,-70` ^ 0 300 ^ 3
            Calling Number,Called Number,Duration,Call Date,Call Time~1,2,9,2020-03-02,23:59~2,1,5,2020-03-03,00:01 ^ 0 120 ^ 2
            SOURCE_SUBREDDIT,TARGET_SUBREDDIT,POST_ID,TIMESTAMP~a,b,x1,2020-03-02~b,c,x2,2020-03-03 ^ 0 86400 ^ 3
            Absender;Empfänger;Datum;Uhrzeit~a;b;13.03.2020;09:00~b;a;13.03.2020;09:01 ^ 0 60 ^ 2
            who,whom,moment~a,b,2020-03-02~b,a,2020-03-03 ^ 0 86400 ^ 2
            from,to,time_ms~a,b,0~b,a,2000 ^ 0 2 ^ 2
            from,to,day,time~a,b,1,23:59~b,a,2,00:01 ^ 0 120 ^ 2
            from,to,date,time~a,b,20200302,0900~b,a,20200302,1000 ^ 0 3600 ^ 2
            from,to,date,time~a,b,2020-03-02,1583139600~b,a,2020-03-02,1583139660 ^ 0 60 ^ 2
            from,to,time~a,b,1500000000~b,a,1500000060000 ^ 0 60 ^ 2
            Source,Target,timeset~1,2,"<[1.0, 3.0, 8.0]>"~2,3,<[2.0]> ^ 0 1 2 7 ^ 3
            Source,Target,timeset~1,2,"<[1.0, 3.0]; [8.0, 9.0]>"~2,3,"<[2.0, 5.0)>" ^ 0 1 7 ^ 3
            from,to,time~bo,"Lovelace, Ada",0~cy,"bo, cy",5 ^ 0 5 5 ^ 3
            from,to,time~"Ng, Bo","Lovelace, Ada; Ng, Bo",0 ^ 0 0 ^ 2
            from,to,time~a@x,"Lovelace, Ada <l@x>, b@x",0 ^ 0 0 ^ 3
            from,to,time~a,"['b', 'c']",0~b,['a'],1 ^ 0 0 1 ^ 3
            year,month,day,from,to~2020,2,29,a,b~2020,Mar,1,b,a ^ 0 86400 ^ 2
            year,month,day,hour,minute,from,to~2019,12,31,23,59,a,b~2020,1,1,0,1,b,a ^ 0 120 ^ 2
            year,month,day,time,from,to~2019,12,31,23:59,a,b~2020,1,1,00:01,b,a ^ 0 120 ^ 2
            date,hour,from,to~2020-03-02,09,a,b~2020-03-03,01,b,a ^ 0 57600 ^ 2
            date,hour,from,to~2020-03-02,09:00,a,b~2020-03-02,09:01,b,a ^ 0 60 ^ 2
            date,hour,from,to~2020-03-02 09:00,9,a,b~2020-03-02 09:01,9,b,a ^ 0 60 ^ 2
            from,to,date,time_ms~a,b,2020-03-02,1000~b,a,2020-03-02,5000 ^ 0 4 ^ 2
            caller,callee,date,seconds~a,b,2020-03-02 09:00,35~b,a,2020-03-02 09:01,120 ^ 0 60 ^ 2
            caller,callee,start,seconds~a,b,2020-03-02 09:00,35~b,a,2020-03-02 09:01,120 ^ 0 60 ^ 2
            caller,callee,seconds,start_time~a,b,35,2020-03-02 09:00~b,a,120,2020-03-02 09:01 ^ 0 60 ^ 2
            from,to,date,time~a,b,2020-03-02 09:00:00,09:00:00~b,a,2020-03-02 09:01:00,09:01:00 ^ 0 60 ^ 2
            from,to,date,time~a,b,2020-03-02T00:00:00Z,09:00~b,a,2020-03-02T00:00:00Z,09:01 ^ 0 60 ^ 2
            from,to,date,time~a,b,3/13/2020 12:00:00 AM,09:00~b,a,3/13/2020 12:00:00 AM,09:01 ^ 0 60 ^ 2
            from,to,time~0,"1,2",0~2,"1,0",5 ^ 0 0 5 5 ^ 3
            from,to,date,time~a,b,43904,23:59~b,a,43905,00:01 ^ 0 120 ^ 2
            from;to;time~1;2,0;0~2;1,0;5 ^ 0 5 ^ 2
            from,to,time~1,2 3,0~2,1,5~3,555 0100,6 ^ 0 0 5 6 ^ 4
            from,to,time~"Ng, Bo","Ng, Bo, Somerville, Mary",0 ^ 0 0 ^ 2
            from,to,time~a,b,0~z,,3~b,a,5 ^ 0 5 ^ 2
            """)
    void readsOtherLayouts(String text, String ticks, int names) {
        assertThat(ticks(read(text))).isEqualTo(ticks);
        assertThat(read(text).names()).hasSize(names);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '^', textBlock = """
            1 2 3~5 6 9 ^ time,from,to ^ seconds ^ 0 4
            1 2 3 4~5 6 9 6 ^ from,to,-,time ^ minutes ^ 0 120
            x,y,z~1,2,3~5,6,9 ^ 2,3,1 ^ s ^ 0 4
            x,y,z~1,2,3~5,6,9 ^ y,z,x ^ s ^ 0 4
            from,to,date~a,b,20191231~a,b,20200101 ^ time=date ^ seconds ^ 0 8870
            from,to,time~a,b,38092.5~a,b,38092.75 ^ from,to,time ^ spreadsheet ^ 0 21600
            a,b,02|03|20 09h00~a,b,03|03|20 09h00 ^ from,to,time ^ %d|%m|%y %Hh%M ^ 0 86400
            from,to,date,time~a,b,2020-03-02,1000~a,b,2020-03-03,1000 ^ from=1 ^ HHmm ^ 0 86400
            from,to,cc,time~a,b,c;b,1~a,b,,2 ^ cc=cc ^ s ^ 0 0 1
            from,to,time~a,b;c,1 ^ to-one=to ^ s ^ 0
            from,to,time~a,"Bo, Cy",1 ^ to-list=to ^ s ^ 0 0
            """)
    void optionsSettleAnything(String text, String columns, String format, String ticks) {
        assertThat(ticks(read(text, TextOptions.defaults().withColumns(columns).withTimeFormat(format))))
                .isEqualTo(ticks);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "grid: 3,8~rule: B 3 S 2 6~populations: 6 10 8 12~returns: 8",
                "grid = 7,3~rule = B2/S34~A 1~B 1",
                "n_states:2~0,1,0,0,0,0,1~1,1,0,0,0,0,0",
                "1 2~2 3",
                "# source target weight~1 2 30~2 3 40",
                "Source,Target,Weight~1,2,30~2,3,40",
                "1 2 -1~2 3 1~3 1 -1",
                "tick,from,to~0,A,B",
                "year,month,day,from,to~2021,2,29,a,b",
                "from,to,date,time~a,b,2020-03-02,1000~a,b,2020-03-03,1200"
            })
    void refusesWhatIsNoLogOrIsAmbiguous(String text) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("log:");
    }

    @Test
    void refusalsSayWhatTheyFound() {
        assertThatThrownBy(() -> stored("matrix.mtx")).hasMessageContaining("network with no times");
        assertThatThrownBy(() -> stored("as-relations.txt")).hasMessageContaining("network with no times");
        assertThatThrownBy(() -> read("x,y,z~1,2,3")).hasMessageContaining("'x', 'y', 'z'");
    }

    @Test
    void saysHowItRead() {
        assertThat(stored("time-first.dat").reading())
                .hasToString("Trace: 4 messages, 3 names. Columns: from = 2, to = 3, time = 1. Time unit: seconds."
                        + " First time: 2017-07-14T02:40:20Z. Last time: 2017-07-14T02:41:40Z. Rows skipped: none.");
        assertThat(stored("short-first-row.txt").reading().skipped())
                .containsExactly("line 1: 'ann bob' is taken for a title");
        assertThat(stored("weights-only.edges").reading().warnings(1))
                .anyMatch(text -> text.contains("under one tick"));
        assertThat(stored("unit-border.csv").reading().unit()).isEqualTo("milliseconds");
    }

    @Test
    void warnsOfRecipientsThatMayBeMisread() {
        assertThat(read("from,to,Cc Addresses,time~a,b,c,1").reading().warnings(1))
                .singleElement()
                .asString()
                .endsWith("cc=3");
        assertThat(read("from,to,time~a,NULL,1").reading().warnings(1))
                .singleElement()
                .asString()
                .contains("nobody");
        assertThat(read("from,to,time~Ann,\"Bo, Cy\",1").reading().warnings(1))
                .singleElement()
                .asString()
                .contains("'Bo, Cy' is read as one name");
        String oneWay = "from_id,to_name,time~" + "1,bo,0~2,ann,9~".repeat(10);
        assertThat(read(oneWay).reading().warnings(1))
                .singleElement()
                .asString()
                .startsWith("no name both");
        assertThat(read(oneWay + "bo,1,9").reading().warnings(1)).isEmpty();
    }

    @Test
    void placementsCompareNamesInOneForm(@TempDir Path folder) throws IOException {
        Placement placement =
                Placement.read(Samples.file(folder, "name,tile\nZoe\u0301,B\nZo\u00e9,C\n"), Samples.GRID);
        assertThat(placement.completedFor(stored("accents.csv")).size()).isEqualTo(2);
        assertThat(placement.tile("Zo\u00e9")).contains(Samples.GRID.tile("B"));
    }

    @Test
    void tellsLongLogsApartByTheirContent() {
        Random random = new Random(1);
        StringBuilder contacts = new StringBuilder();
        StringBuilder bySender = new StringBuilder();
        for (int i = 0; i < 3000; i++) {
            contacts.append(i / 5 * 20 + " " + random.nextInt(200) + " " + random.nextInt(200) + "~");
            bySender.append(i / 15 + " " + random.nextInt(200) + " " + random.nextInt(300) + "~");
        }
        assertThat(read(contacts.toString()).reading().columns()).isEqualTo(Map.of("time", 1, "from", 2, "to", 3));
        assertThat(read(bySender.toString()).reading().columns()).isEqualTo(Map.of("from", 1, "to", 2, "time", 3));
    }

    @Test
    void ordersAsAStableSortDoes() {
        Random random = new Random(2);
        List<int[]> rows = new ArrayList<>();
        StringBuilder text = new StringBuilder("from,to,seconds~");
        for (int i = 0; i < 2000; i++) {
            rows.add(new int[] {i, random.nextInt(300) * 7919 - 100_000});
            text.append(i + ",hub," + rows.get(i)[1] + "~");
        }
        Trace trace = read(text.toString());
        Placement placement = Placement.busiestFirst(trace, Samples.GRID);
        rows.sort(Comparator.comparingInt(row -> row[1]));
        List<String> sends = new ArrayList<>();
        trace.replay(placement, 1, send -> sends.add(Samples.describe(send)));
        assertThat(sends)
                .isEqualTo(rows.stream()
                        .map(row -> (row[1] - rows.get(0)[1]) + " "
                                + placement.tile("" + row[0]).orElseThrow() + " 0")
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"PK\3\4", "no log", "from,to,time\na,b,never"})
    void closesARefusedStreamOfAnyName(String text) {
        AtomicBoolean closed = new AtomicBoolean();
        ByteArrayInputStream stream = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)) {
            @Override
            public void close() {
                closed.set(true);
            }
        };
        // No locale allows this name as a path.
        assertThatThrownBy(() -> Trace.read(stream, "Zo\u00e9\0")).hasMessageStartingWith("Zo\u00e9\0:");
        assertThat(closed).isTrue();
    }
}
