package org.horogrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The paper's statements, as {@code simulate} shows them. */
class SimulatePaperTest {
    private static final int TO = 2;
    private static final int DELIVERED = 4;
    private static final int ADDRESS = 7;

    private final Path scenario;
    private final Path deliveries;

    SimulatePaperTest(@TempDir Path folder) {
        scenario = folder.resolve("scenario.csv");
        deliveries = folder.resolve("deliveries.csv");
    }

    private Run simulate(String rows, Object... flags) throws IOException {
        Files.writeString(scenario, "tick,from,to,range,reply,rounds,text\n" + rows + "\n");
        return Run.of(Stream.concat(Stream.of("simulate", scenario, "--deliveries", deliveries), Stream.of(flags))
                .toArray());
    }

    private List<String> column(int place) throws IOException {
        return Files.readAllLines(deliveries).stream()
                .skip(1)
                .map(row -> row.split(",", -1)[place])
                .toList();
    }

    /** The rings 1 to {@code last} round a tile, by breadth-first search. */
    private static List<List<Tile>> rings(Tile middle, int last) {
        Set<Tile> seen = new HashSet<>(Set.of(middle));
        List<List<Tile>> rings = new ArrayList<>();
        List<Tile> ring = List.of(middle);
        while (rings.size() < last) {
            ring = ring.stream()
                    .flatMap(tile -> tile.neighbours().stream())
                    .filter(seen::add)
                    .toList();
            rings.add(ring);
        }
        return rings;
    }

    @Test
    void aPublicMessageWithNoRangeReachesTheDiscOfTheTicksRun() throws IOException {
        for (Tiling grid : List.of(Tiling.pentagrid(), Tiling.heptagrid())) {
            Run run = simulate("3,C12332,*,,,,", "-g", grid.name(), "--until", 7, "--json");
            List<List<Tile>> rings = rings(grid.tile("C12332"), 5);
            assertThat(column(TO))
                    .containsExactlyInAnyOrderElementsOf(rings.stream()
                            .limit(4)
                            .flatMap(List::stream)
                            .map(Tile::address)
                            .toList());
            assertThat(run.out())
                    .contains("\"ticks\":7,\"until\":7,\"inFlight\":"
                            + rings.get(4).size() + ",");
        }
    }

    @Test
    void aMessageThatHasNotArrivedIsInFlight() throws IOException {
        assertThat(simulate("0,C12332,B331332,,,,", "--until", 7).out()).containsPattern("in flight +1 after tick 7");
        assertThat(column(TO)).isEmpty();
        assertThat(simulate("0,C12332,B331332,,,,", "--until", 8).out()).containsPattern("in flight +0 after tick 8");
        assertThat(column(DELIVERED)).containsExactly("8");
    }

    @Test
    void aSpreadThatCannotEndOrFitIsRefusedWithNothingOverwritten() throws IOException {
        Files.writeString(deliveries, "kept");
        simulate("0,A,*,,,,").assertRefused("--until");
        simulate("0,A,*,,,,", "--until", 60).assertRefused("earlier last tick");
        simulate("0,A,*,,,,", "--until", -1).assertRefused("--until is a tick from 0 up");
        assertThat(deliveries).hasContent("kept");
    }

    @Test
    void aLonePrivateMessageArrivesWhenTheorem4Says() throws IOException {
        for (Tiling grid : List.of(Tiling.pentagrid(), Tiling.heptagrid())) {
            int d = grid.tile("C12332").distanceTo(grid.tile("B331332"));
            for (int hundredths : new int[] {0, 1, 7, 10, 25, 100, 250}) {
                for (int length : new int[] {0, 2, 92}) {
                    String row = "10,C12332,B331332,,,," + "x".repeat(length);
                    Run run = simulate(row, "-g", grid.name(), "--rho", hundredths / 100.0, "--timed");
                    int hop = 1 + (hundredths * (length + d) + 99) / 100;
                    assertThat(column(DELIVERED)).containsExactly(String.valueOf(10 + d * hop));
                    assertThat(run.out()).containsPattern("delay +mean 0.00");
                    if (hundredths * (length + d) % 100 == 0) {
                        assertThat(run.out()).containsPattern(String.format(Locale.ROOT, "cost +%,d.00,", d * hop));
                    }
                }
            }
        }
        simulate("0,A,B,,,,", "--timed").assertRefused("--timed needs --rho");
    }

    @Test
    void aTimedHopHoldsItsSide() throws IOException {
        simulate("0,0,A,,,,abc\n0,0,A,,,,", "--rho", 1, "--timed");
        assertThat(column(DELIVERED)).containsExactly("5", "7");
        simulate("0,0,A,,,,abc\n0,0,A,,,,", "--rho", 1);
        assertThat(column(DELIVERED)).containsExactly("1", "2");
    }

    @Test
    void aTimedPublicMessageSlowsAsItsAddressGrows() throws IOException {
        // Hop n takes 1 + n ticks, so that the sixth ends in tick 27.
        Run run = simulate("0,C12332,*,,,,", "--rho", 1, "--timed", "--until", 26);
        assertThat(run.out()).containsPattern("in flight +1,008 after tick 26");
        assertThat(column(DELIVERED).stream().distinct()).containsExactly("2", "5", "9", "14", "20");
        assertThat(column(TO)).hasSize(7 + 21 + 56 + 147 + 385);
    }

    @Test
    void deliveriesListThePapersAddresses() throws IOException {
        simulate("0,C12332,B331332,,all,,", "--addresses");
        assertThat(column(ADDRESS)).containsExactly("'-2 -3 -5 -4 1 3 3 2", "'-2 -3 -3 -1 4 5 3 2");
        simulate("0,colour:324142,colour:2421413,,all,,", "--addresses", "-g", "pentagrid", "--protocol", "colours");
        assertThat(column(ADDRESS)).containsExactly("242131413", "314131242");
        Run.of("simulate", scenario, "--addresses").assertRefused("--addresses needs --deliveries");
    }

    @Test
    void addressesStayTextInASpreadsheet() throws IOException {
        simulate("0,A,A2,,all,,\n5,A,A,,,,", "--addresses", "-g", "4,5");
        assertThat(column(ADDRESS)).containsExactly("'3/1", "'-3/1", "");
        simulate("0,0,colour:135241352413,,,,", "--addresses", "-g", "pentagrid", "--protocol", "colours");
        assertThat(column(ADDRESS)).containsExactly("'135241352413");
    }
}
