package org.horogrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.Engine;
import org.horogrid.automata.Soup;
import org.horogrid.formats.Cluster;
import org.horogrid.formats.Run;
import org.horogrid.formats.RunBuilder;
import org.horogrid.grid.Tiling;
import org.junit.jupiter.api.Test;

/** The library and the command share a cluster's checkpoints. */
class ClusterFromJavaTest extends OnCluster {
    @Test
    void eachGoesOnWithTheOthersRun() throws IOException {
        Automaton life = Automaton.life(Tiling.heptagrid(), "B2/S23");
        Soup soup = new Soup(0.3, 6, 5);
        String checkpoints = folder.resolve("c").toString();
        RunBuilder builder = Run.builder()
                .engine(Engine.Type.AUTO, engine -> engine.radius(6))
                .cluster(Cluster.of("here"))
                .parts(3)
                .checkpoint(checkpoints);
        try (Run run = builder.start(life, soup, 4)) {
            run.finish();
            assertThat(run.split().orElseThrow().parts()).isEqualTo(3);
        }
        assertThatThrownBy(() -> builder.start(life, soup, 4))
                .hasMessageContaining("another run")
                .hasMessageNotContaining("--");
        assertThat(succeed("run --json --resume @c --steps 7" + MASTER).out())
                .isEqualTo(succeed(SOUP + "--json --engine dense --steps 7").out());
        Engine local = Engine.of(life).radius(6).start(soup);
        local.run(9);
        try (Run run = builder.resume(checkpoints, saved -> saved.log().headFor(9))) {
            run.finish();
            assertThat(run.engine().pattern()).isEqualTo(local.pattern());
        }
    }
}
