package org.horogrid.formats.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;

class FastPathsTest {
    @Test
    void quotedRowsSplitAsTheParserSplitsThem() throws IOException {
        Random random = new Random(1);
        CSVFormat format =
                CSVFormat.DEFAULT.builder().setIgnoreSurroundingSpaces(true).get();
        int compared = 0;
        for (int i = 0; i < 5000; i++) {
            StringBuilder line = new StringBuilder("\"");
            random.ints(random.nextInt(9), 0, 6).forEach(at -> line.append("\"\",,a ".charAt(at)));
            List<String> fields = Fields.simplyQuoted(line.toString(), ',');
            if (fields != null) {
                try (CSVParser parser = CSVParser.parse(line + "\n", format)) {
                    assertThat(fields)
                            .as("%s", line)
                            .isEqualTo(parser.iterator().next().toList());
                }
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(500);
    }

    @Test
    void isoStampsAreReadAsJavaWritesThem() {
        Random random = new Random(2);
        for (int i = 0; i < 1000; i++) {
            long micros = random.nextLong(4_000_000_000_000_000L);
            String text = DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(Instant.EPOCH
                    .plus(micros, ChronoUnit.MICROS)
                    .atOffset(ZoneOffset.ofTotalSeconds(1800 * random.nextInt(-20, 20))));
            assertThat(IsoTimes.micros(text, ZoneOffset.UTC)).as(text).isEqualTo(micros);
        }
    }

    @Test
    void aColumnGivesBackEveryCell() {
        List<String> cells = IntStream.range(0, 300_000)
                .mapToObj(i -> i % 3 == 0 ? "" + i % 1000 : i % 1001 == 0 ? "" : "0\u0416" + i)
                .toList();
        Column column = new Column();
        cells.forEach(column::add);
        assertThat(IntStream.range(0, cells.size()).mapToObj(column::text).toList())
                .isEqualTo(cells);
        assertThat(column.map(row -> column.text(row).hashCode()))
                .isEqualTo(cells.stream().mapToInt(String::hashCode).toArray());
    }
}
