package org.horogrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkCommandsTest {
    private static final Path EXAMPLE = Path.of("../examples/network.csv");

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aStoredMapRoutesAsAFreshOneDoes() {
        Path map = folder.resolve("map.csv.gz");
        assertThat(Run.of("embed", EXAMPLE, "-g", "pentagrid", "--addresses", 2, "--out", map, "--json")
                        .out())
                .startsWith("{\"nodes\":700,\"links\":1336,\"components\":1,")
                .contains("\"guaranteed\":true");
        Run stored = Run.of("navigate", EXAMPLE, "--map", map, "--targets", 20, "--threads", 1, "--json");
        assertThat(stored.out()).startsWith("{\"success\":1.0,").contains("\"sampled\":true", "\"pairs\":13980");
        assertThat(stored)
                .isEqualTo(Run.of("navigate", EXAMPLE, "-g", "pentagrid", "--addresses", 2, "--targets", 20, "--json"));
        Run.of("navigate", EXAMPLE, "--map", map, "-g", "heptagrid").assertRefused("belongs to the grid pentagrid");
    }

    @Test
    void pairsComeOneALine() throws IOException {
        Path chain = file("chain.csv", "Source,Target\nOld Mill,Quay\nQuay,East Gate\nx,y\n");
        Run run = Run.fed(
                "from,to\n# remark\nOld Mill East Gate\n\nQuay,x\nQuay Moor\n".getBytes(StandardCharsets.UTF_8),
                "navigate",
                chain,
                "-",
                "--json");
        assertThat(run.out())
                .hasLineCount(2)
                .contains(
                        "\"path\":[\"Old Mill\",\"Quay\",\"East Gate\"]", "\"delivered\":false", "\"fewestHops\":null");
        assertThat(run.err()).contains("standard input:6: the network has no node");
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void joiningKeepsEveryRow() throws IOException {
        Path map = folder.resolve("map.csv");
        Path grown = folder.resolve("grown.csv");
        Run.of("embed", file("old.txt", "1 2\n2 3\n"), "--out", map);
        Path links = file("new.txt", "1 2\n2 3\n3 4\n");
        Run.of("navigate", links, "--map", map).assertRefused("--join");
        assertThat(Run.of("embed", links, "--join", map, "--out", grown, "--json")
                        .out())
                .contains("\"joined\":1", "\"guaranteed\":true");
        assertThat(Files.readString(grown)).startsWith(Files.readString(map)).hasLineCount(5);
        Run.of("embed", file("cut.txt", "1 3\n3 2\n3 4\n"), "--join", map).assertRefused("afresh");
    }

    @Test
    void failuresRemoveWhatTheyName() throws IOException {
        Path star = file("star.txt", "0 1\n0 2\n0 3\n0 4\n");
        assertThat(Run.of("navigate", star, "--fail", "50%", "--json").out())
                .contains("\"failedNodes\":0,\"failedLinks\":2");
        assertThat(Run.of("navigate", star, "--fail", 0.2, "--hubs-first", "--json")
                        .out())
                .contains("\"success\":null", "\"failedNodes\":1,\"failedLinks\":4");
        assertThat(Run.of("navigate", star, 1, 2, "--fail-link", 0, 2).out()).contains("no path leads to 2");
        assertThat(Run.of("navigate", star, "--fail-node", 0).out()).contains("nothing to measure");
    }

    @Test
    void refusesFlagsThatClash() {
        Run.of("navigate", EXAMPLE, "Amber").assertRefused("two nodes");
        Run.of("navigate", EXAMPLE, "--hubs-first").assertRefused("--fail SHARE");
        Run.of("navigate", EXAMPLE, "--fail", 10).assertRefused("from 0 to 1");
        Run.of("navigate", EXAMPLE, "--map", "m.csv", "--addresses", 2).assertRefused("new map");
        Run.of("embed", EXAMPLE, "--format", "dot").assertRefused("graphml");
        Run.of("embed", EXAMPLE, "--columns", "Origin,Dest").assertRefused("Origin");
    }

    @Test
    void theManualShowsThePythonThatIsRun() throws IOException {
        String shown = Files.readString(Path.of("../docs/networks.md"))
                .split("```python\n", -1)[1]
                .split("```", -1)[0];
        assertThat(Files.readString(Path.of("../examples/from_python.py"))).contains(shown);
    }
}
