package org.horogrid.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.horogrid.automata.Engine;
import org.horogrid.explorer.internal.workspace.Workspace;
import org.horogrid.formats.PatternFile;
import org.horogrid.formats.PatternLibrary;
import org.horogrid.formats.PatternOptions;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.render.internal.patch.Patch;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnswersTest {
    private static final Tiling GRID = Tiling.heptagrid();
    private static final String CELLS_AT_CENTRE = "'tile':'0','layers':['cells']";

    @AutoClose
    private final Client client = new Client();

    @Test
    void givesThePapersRoute() throws IOException {
        assertThat(client.ask("route", "'from':'C12332','to':'B331332'")
                        .get("digits")
                        .asText())
                .isEqualTo("-2 -3 -5 -4 1 3 3 2");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 300})
    void showsAndSavesTheLibrarysCells(int depth) throws IOException {
        Tile origin = GRID.tile("C" + "2".repeat(depth));
        PatternFile glider = PatternLibrary.read("glider");
        Engine engine = Engine.of(glider.automaton()).start(glider.pattern().movedTo(origin));
        engine.run(3);
        client.ask("cells", "'action':'library','name':'glider','tile':'" + origin.address() + "'");
        client.ask("cells", "'action':'step','steps':3");

        JsonNode view = client.ask("view", "'layers':['cells'],'tile':'" + origin.address() + "'");
        Patch patch = new Workspace().patch(GRID);
        for (int index = 0; index < patch.size(); index++) {
            Tile tile = origin.resolve(patch.relative(index));
            assertThat(view.get("cells").get(index).asInt()).isEqualTo(engine.state(tile));
            assertThat(view.get("depths").get(index).asInt()).isEqualTo(tile.depth());
        }
        String saved = client.post("save", "{'grid':'7,3','format':'cells'}").body();
        assertThat(PatternFile.parse(saved, PatternOptions.defaults()).pattern())
                .isEqualTo(engine.pattern());
    }

    @Test
    @Timeout(120)
    void showsAnEndlessLeapAndCancelsIt() throws Exception {
        client.ask("cells", "'action':'start','cells':'0','rule':'B1/S01234567','neighbourhood':'sides'");
        FutureTask<JsonNode> leap =
                new FutureTask<>(() -> client.ask("cells", "'action':'step','steps':1000000,'undoable':true"));
        new Thread(leap).start();
        while (client.ask("view", CELLS_AT_CENTRE).path("cells").path(1).asInt() == 0) {
            Thread.yield();
        }
        client.ask("cancel", "'all':true");
        assertThat(leap.get().get("generation").asLong()).isBetween(1L, 999_999L);
        assertThat(leap.get().has("warning")).isFalse();
        assertThat(client.ask("cells", "'action':'undo'").get("population").asText())
                .isEqualTo("1");
    }

    @Test
    void aFreshServerAsksForKeptWorkBeforeItPaints() throws IOException {
        String paint = "'action':'paint','state':1,'undoable':true,'keep':true,'places':";
        String kept = client.ask("cells", paint + "[{'tile':'A'}]").get("kept").asText();
        try (Client fresh = new Client()) {
            assertThat(fresh.ask("cells", paint + "[{'tile':'B'}],'resumes':true")
                            .has("fresh"))
                    .isTrue();
            JsonNode both = fresh.ask("cells", paint + "[{'tile':'C'}],'earlier':'" + kept + "'");
            assertThat(both.get("population").asText()).isEqualTo("2");
        }
        try (Client fresh = new Client()) {
            assertThat(fresh.ask("cells", paint + "[{'tile':'C'}],'earlier':'AAAA'")
                            .has("warning"))
                    .isTrue();
        }
    }

    @Test
    void aBareExportStringMeansCorners() throws IOException {
        assertThat(client.upload("pasted", "5$4$|1(B|1)").json().get("grid").asText())
                .isEqualTo("5,4");
        JsonNode automaton =
                client.post("cells", "{'grid':'5,4','action':'look'}").json();
        assertThat(automaton.get("neighbourhood").asText()).isEqualTo("corners");
    }

    @Test
    void aPatternFindsTheRuleOpenedBeforeIt() throws IOException {
        String table = Files.readString(Path.of("../examples/wireworld.rule"));
        String cells =
                Files.readString(Path.of("../examples/wireworld.cells")).replaceAll("(?m)^(rule|table) =.*\\R", "");
        assertThat(client.upload("wireworld.rule", table).status()).isEqualTo(200);
        assertThat(client.upload("signal.cells", "rule = wireworld.rule\n" + cells)
                        .status())
                .isEqualTo(200);
        assertThat(client.ask("cells", "'action':'step','steps':5")
                        .get("population")
                        .asText())
                .isEqualTo("21");
    }

    @Test
    void keepsRunsApart() throws IOException {
        String broadcast = "'sends':[{'tick':0,'from':'0','rounds':0,'range':";
        JsonNode wide = client.ask("messages", broadcast + "3}]");
        client.ask("messages", broadcast + "1}]");
        assertThat(wide.get("deliveries").asLong()).isEqualTo(GRID.discSize(3).longValue() - 1);
        String view = "'tile':'0','layers':['messages'],'tick':1,'run':";
        assertThat(client.ask("view", view + "'" + wide.get("run").asText() + "'")
                        .at("/messages/moving"))
                .hasSize(21);
        assertThat(client.ask("view", view + "'gone'").get("forgotten").asText())
                .isEqualTo("gone");
    }
}
