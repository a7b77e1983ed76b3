package org.horogrid.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Point;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.networks.Embedder;
import org.horogrid.networks.Network;
import org.horogrid.networks.NetworkMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapFileTest {
    private static final Tiling HEPTAGRID = Tiling.heptagrid();

    @TempDir
    Path folder;

    private Path file(Object text) throws IOException {
        return Files.writeString(folder.resolve("map"), text.toString());
    }

    private static Network awkward() {
        Network.Builder builder = Network.builder();
        for (String name : List.of(
                "=1+2", "@all", "-3", "1.0", "1", "#tag", "a,\"b\"", " padded ", "two\nlines", "<&>", "#N/A", "name")) {
            builder.link("hub", name);
        }
        return builder.label(0, "+Hub").build();
    }

    @Test
    void aMapReadsBackWhateverItsNamesAndGrid() throws IOException {
        Network network = awkward();
        NetworkMap map = new Embedder().tiling(Tiling.pentagrid()).addresses(3).embed(network);
        StringWriter text = new StringWriter();
        MapFile.write(map, network, text);
        assertThat(text.toString())
                .startsWith("name,tile,tile2,tile3,label,grid,map_version\n")
                .contains("\n'=1+2,", ",'+Hub,pentagrid,1\n");
        for (NetworkMap back :
                List.of(MapFile.read(file(text)), MapFile.read(file(text), network, null, TextOptions.defaults()))) {
            assertThat(back.nodes()).isEqualTo(map.nodes());
            for (int node = 0; node < map.nodes(); node++) {
                assertThat(back.tiles(map.name(node))).isEqualTo(map.tiles(map.name(node)));
            }
        }
    }

    @Test
    void aMapOfManyBlocksKeepsItsOrder() throws IOException {
        Network.Builder star = Network.builder();
        IntStream.range(1, 70_000).forEach(node -> star.link("0", Integer.toString(node)));
        StringWriter text = new StringWriter();
        MapFile.write(new Embedder().embed(star.build()), text);
        assertThat(text.toString()
                        .lines()
                        .skip(1)
                        .mapToInt(row -> Integer.parseInt(row, 0, row.indexOf(','), 10))
                        .toArray())
                .isEqualTo(IntStream.range(0, 70_000).toArray());
    }

    @Test
    void graphmlReadsBackAsItsNetwork() throws IOException {
        Network network = awkward();
        StringWriter text = new StringWriter();
        MapFile.writeGraphml(new Embedder().embed(network), network, text);
        Network back = NetworkFile.read(file(text)).network();
        assertThat(NetworkFileTest.shape(back)).isEqualTo(NetworkFileTest.shape(network));
        assertThat(back.label(0)).isEqualTo("+Hub");
        assertThat(Pattern.compile("key=\"x\">.*?key=\"disc_x\"")
                        .matcher(text.toString())
                        .results()
                        .map(place -> place.group()))
                .hasSize(network.nodes())
                .doesNotHaveDuplicates();
    }

    @Test
    void theSampleOfVersion1Opens() {
        NetworkMap map = MapFile.read(Path.of("src/test/resources/org/horogrid/formats/map-1.csv"));
        assertThat(map.tiling()).isEqualTo(Tiling.of(4, 5));
        assertThat(map.nodes()).isEqualTo(3);
        assertThat(map.tiles("=sum")).extracting(Tile::address).containsExactly("A", "0");
    }

    @Test
    void aPlacementIsAMapAndAMapIsAPlacement() throws IOException {
        assertThat(MapFile.read(file("Name;Tile;grid\n3,0;c12;ours\n")).tiles("3"))
                .containsExactly(HEPTAGRID.tile("C12"));
        Path map = file("name,tile,tile2,grid,map_version\ndesk,B1,0,pentagrid,1\n");
        assertThat(Placement.read(map, Tiling.pentagrid()).tile("desk"))
                .contains(Tiling.pentagrid().tile("B1"));
        assertThatThrownBy(() -> Placement.read(map, HEPTAGRID))
                .hasMessageContaining("map:2: the map belongs to the grid pentagrid");
    }

    @Test
    void badMapsAreRefused() {
        Map.of(
                        "a,0,heptagrid,2",
                        "map:2: this map has version 2",
                        "a,0,heptagrid,1\nb,A,pentagrid,1",
                        "map:3: the map belongs to the grid pentagrid",
                        "a,0,heptagrid,1\na,A,heptagrid,1",
                        "map:3: the node",
                        "a,,heptagrid,1",
                        "map:2: the row has no value for 'tile'",
                        "",
                        "the map has no nodes")
                .forEach((rows, cause) -> assertThatThrownBy(
                                () -> MapFile.read(file("name,tile,grid,map_version\n" + rows)))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining(cause));
    }

    @Test
    void bothPeersCoordinatesFindTheTileOfTheirPoint() throws IOException {
        Tile tile = HEPTAGRID.tile("E2312");
        Point point = tile.point();
        double norm = Math.hypot(point.x(), point.y());
        double radius = Math.log((1 + norm) / (1 - norm));
        double angle = Math.atan2(point.y(), point.x()) + 2 * Math.PI;
        for (String text : List.of(
                "# Vertex Inf.Kappa Inf.Theta Inf.Hyp.Rad.\n    7   3.5   " + angle + "   " + radius + "\n# end\n",
                "n\tR\talpha\tT\n1\t9.1\t0.75\t0.1\n7\t" + radius + "\t" + Math.toDegrees(angle) + "\n")) {
            assertThat(MapFile.readCoordinates(file(text), HEPTAGRID).tiles("7"))
                    .containsExactly(tile);
        }
        assertThatThrownBy(() -> MapFile.readCoordinates(file("7 1 2\n"), HEPTAGRID))
                .hasMessageContaining("map:1: the row has 3 fields");
    }
}
