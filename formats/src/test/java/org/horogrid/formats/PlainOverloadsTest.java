package org.horogrid.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.horogrid.automata.LifeRule;
import org.horogrid.automata.Rule;
import org.horogrid.grid.Tiling;
import org.horogrid.messaging.Send;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every reader can be called without options. */
class PlainOverloadsTest {
    private static final Tiling GRID = Samples.GRID;

    @TempDir
    Path folder;

    private static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_16));
    }

    @Test
    void readRulesAndPatterns() throws IOException {
        Rule rule = LifeRule.parse("B2/S34");
        Path ruleFile = Files.writeString(folder.resolve("life.rule"), "B2/S34");
        assertThat(RuleFile.read(ruleFile).rule()).isEqualTo(rule);
        assertThat(RuleFile.read(stream("B2/S34"), "rule").rule()).isEqualTo(rule);
        assertThat(PatternFile.read(Samples.file(folder, "rule = life.rule\nA")).rule())
                .contains(rule);
        assertThat(PatternFile.read(stream("A"), "cells").pattern().cells()).containsOnlyKeys(GRID.tile("A"));
        assertThat(PatternFile.parse("B").pattern().cells()).containsOnlyKeys(GRID.tile("B"));
    }

    @Test
    void readMessages() throws IOException {
        assertThat(Trace.read(Samples.file(folder, "a b 1")).names()).containsExactly("a", "b");
        assertThat(Trace.read(stream("c d 1"), "log").names()).containsExactly("c", "d");
        assertThat(Placement.read(Samples.file(folder, "name,tile\na,C"), GRID).tile("a"))
                .contains(GRID.tile("C"));
        List<Send> sends = new ArrayList<>();
        ScenarioFile.read(Samples.file(folder, "tick,from,to\n1,A,B"), GRID, sends::add);
        ScenarioFile.read(stream("tick,from,to\n2,B,C"), "scenario", GRID, sends::add);
        assertThat(sends).map(Samples::describe).containsExactly("1 A B", "2 B C");
    }

    @Test
    void readTilesAndSplittings() throws IOException {
        List<String> read = new ArrayList<>();
        TileList.read(stream("A1"), "tiles", GRID, tile -> read.add(tile.address()));
        TileList.readPairs(stream("to from\nA B"), "pairs", GRID, (from, to) -> read.add(from + ">" + to));
        assertThat(read).containsExactly("A1", "B>A");
        assertThat(SplittingFile.read(Samples.file(folder, "Q -> R Q Q\nR -> R Q"))
                        .levelSize(3))
                .isEqualTo(21);
    }
}
