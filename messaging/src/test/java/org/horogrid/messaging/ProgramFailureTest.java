package org.horogrid.messaging;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.junit.jupiter.api.Test;

class ProgramFailureTest {
    @Test
    void aClassThatFailsToLoadNamesTheCellAndTheTick() {
        Error failure = new ExceptionInInitializerError("no table");
        Program<Integer, String> program = new Program<>() {
            @Override
            public Integer initial(Tile tile) {
                return 0;
            }

            @Override
            public void receive(ProgramCell<Integer, String> cell, Letter<String> letter) {}

            @Override
            public void receiveText(ProgramCell<Integer, String> cell, Letter<String> letter) {
                throw failure;
            }
        };
        Tiling grid = Tiling.heptagrid();
        Simulation simulation = new Simulation(grid).add(Send.privately(0, grid.centre(), grid.tile("A2")));

        assertThatThrownBy(simulation.start(program, List.of())::finish)
                .isInstanceOf(ProgramException.class)
                .hasMessageContaining("in tick 2, cell 'A2'")
                .hasCause(failure);
    }
}
