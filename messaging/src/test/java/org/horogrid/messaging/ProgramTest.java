package org.horogrid.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.TooLargeException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProgramTest {
    private static final Tiling GRID = Tiling.pentagrid();
    private static final List<Tile> FIRST = List.of(GRID.tile("A2"));

    private final List<String> log = new ArrayList<>();

    /** A cell's state begins as its tile, so that a test can check what it learns against where it is. */
    private record Script(
            Consumer<ProgramCell<Object, Object>> onStart,
            Consumer<ProgramCell<Object, Object>> onWake,
            BiConsumer<ProgramCell<Object, Object>, Letter<?>> onLetter)
            implements Program<Object, Object> {
        @Override
        public Object initial(Tile tile) {
            return tile;
        }

        @Override
        public void start(ProgramCell<Object, Object> cell) {
            onStart.accept(cell);
        }

        @Override
        public void wake(ProgramCell<Object, Object> cell) {
            onWake.accept(cell);
        }

        @Override
        public void receive(ProgramCell<Object, Object> cell, Letter<Object> letter) {
            onLetter.accept(cell, letter);
        }

        @Override
        public void receiveText(ProgramCell<Object, Object> cell, Letter<String> letter) {
            onLetter.accept(cell, letter);
        }
    }

    private static Script everyTick(Consumer<ProgramCell<Object, Object>> action) {
        return new Script(cell -> cell.wakeIn(1), action.andThen(cell -> cell.wakeIn(1)), (cell, letter) -> {});
    }

    @ParameterizedTest
    @EnumSource(Protocol.class)
    void aMessageOverASideTakesOneHop(Protocol protocol) {
        Tiling grid = protocol == Protocol.COLOURS ? GRID : Tiling.heptagrid();
        Script greet = new Script(
                cell -> {
                    for (int side = 1; side <= cell.sides(); side++) {
                        if (cell.hasNeighbour(side)) {
                            cell.send(side, cell.state());
                        }
                    }
                },
                cell -> {},
                (cell, letter) -> assertThat(((Tile) cell.state()).neighbour(letter.side()))
                        .isEqualTo(letter.content()));
        Outcome outcome =
                new Simulation(grid).protocol(protocol).radius(3).start(greet).finish();
        assertThat(outcome.ticks()).isOne();
        assertThat(outcome.deliveries())
                .isEqualTo(grid.centre()
                        .disc(3)
                        .flatMap(tile -> tile.neighbours().stream())
                        .filter(tile -> tile.depth() <= 3)
                        .count());
    }

    @Test
    void aRelativeAddressLeadsBackToTheSender() {
        Script ask = new Script(cell -> cell.broadcast(cell.state()), cell -> {}, (cell, letter) -> {
            if (letter.kind() == MessageKind.PUBLIC) {
                cell.sendTo(letter.relativeFrom(), cell.state());
            } else {
                assertThat(FIRST.get(0).resolve(letter.relativeFrom())).isEqualTo(letter.content());
                log.add(cell.state().toString());
            }
        });
        new Simulation(GRID).radius(3).start(ask, FIRST).finish();
        assertThat(log).hasSize(60).containsOnly("A2");
    }

    @Test
    void arrivalsComeBeforeTimersAndTimersBeforeSends() {
        List<Letter<?>> kept = new ArrayList<>();
        Tile here = FIRST.get(0);
        Script script = new Script(
                cell -> cell.wakeIn(2),
                cell -> {
                    cell.sendTo(GRID.centre(), "self");
                    cell.reply(kept.get(0), "late");
                    log.add(cell.tick() + " woke");
                },
                (cell, letter) -> {
                    kept.add(letter);
                    log.add(cell.tick() + " " + letter.content());
                });
        RunningProgram<Object> run = new Simulation(GRID)
                .add(Send.privately(2, here, here).withText("send"))
                .add(Send.privately(0, GRID.centre(), here).withText("arrival"))
                .start(script, FIRST);
        run.finish();
        assertThat(log).containsExactly("2 arrival", "2 woke", "2 self", "2 send", "4 late");
        assertThat(run.states()).as("no cell has used its state").isEmpty();
    }

    @Test
    void statesAreReadBetweenTicksAndTheLastTickStopsTimers() {
        RunningProgram<Object> run =
                new Simulation(GRID).until(50).start(everyTick(cell -> cell.setState(cell.tick())), FIRST);
        run.advanceTo(7);
        assertThat(run.state(FIRST.get(0))).contains(7L);
        assertThat(run.state(GRID.centre())).isEmpty();
        run.finish();
        assertThat(run.states().values()).containsExactly(50L);
    }

    @Test
    void theSeedFixesTheRandomNumbers() {
        Script draw = new Script(cell -> cell.setState(cell.random().nextLong()), cell -> {}, (cell, letter) -> {});
        Simulation simulation = new Simulation(GRID).radius(2);
        assertThat(simulation.start(draw).states())
                .isEqualTo(simulation.start(draw).states())
                .isNotEqualTo(simulation.seed(1).start(draw).states());
    }

    @Test
    void aFailureNamesTheCellAndTheTick() {
        RunningProgram<Object> run = new Simulation(GRID).start(everyTick(cell -> cell.wakeIn(3 - cell.tick())), FIRST);
        assertThatThrownBy(run::finish)
                .isInstanceOf(ProgramException.class)
                .hasMessageStartingWith("in tick 3, cell 'A2' failed")
                .hasMessageEndingWith("not in 0");
        assertThatThrownBy(run::advance).isInstanceOf(IllegalStateException.class);

        RuntimeException thrown = new ArithmeticException();
        Simulation handled = new Simulation(GRID)
                .add(Send.privately(0, GRID.centre(), FIRST.get(0)))
                .handler((cell, message) -> {
                    throw thrown;
                });
        assertThatThrownBy(handled::run).isSameAs(thrown);
        assertThat(thrown.getSuppressed()[0]).hasMessage("in tick 2, cell 'A2' failed");
    }

    @Test
    void whatCannotEndOrFitIsRefused() {
        Script talker =
                new Script(cell -> cell.sendTo(GRID.centre(), 0), cell -> {}, (cell, letter) -> cell.reply(letter, 0));
        assertThatThrownBy(() -> new Simulation(GRID).until(5).start(talker, FIRST))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContaining("in tick 0, cell 'A2' wrote to itself");
        assertThatThrownBy(() -> new Simulation(GRID).start(talker)).hasMessageContaining("name the cells");
        assertThatThrownBy(() -> new Simulation(GRID).radius(40).start(talker)).hasMessageContaining("smaller world");
        assertThatThrownBy(() -> new Simulation(GRID).radius(1).start(talker, FIRST))
                .hasMessageContaining("outside the disc");
    }

    @Test
    void statesAndTimersCountAgainstTheMemory() throws Exception {
        assertThat(ChildJvm.output("-Xmx32m", Hoarders.class.getName()).lines())
                .hasSize(5)
                .endsWith("garbage is no state")
                .filteredOn(line -> line.matches("in tick \\d+, with the states of .* the run outgrew .*"))
                .hasSize(4);
    }

    /** Fills a small heap with timers, with small and large states, and with one state that keeps growing. */
    static final class Hoarders {
        private Hoarders() {}

        public static void main(String[] args) {
            hoard(cell -> cell.wakeIn(1));
            hoard(cell -> cell.setState(new long[100]));
            hoard(cell -> cell.setState(new long[1_000_000]));
            hoard(cell -> cell.setState(List.of(cell.state(), new long[10])));
            new Simulation(GRID)
                    .until(5000)
                    .start(everyTick(cell -> cell.setState(new long[10_000])), FIRST)
                    .finish();
            System.out.println("garbage is no state");
        }

        private static void hoard(Consumer<ProgramCell<Object, Object>> action) {
            try {
                new Simulation(GRID)
                        .radius(10)
                        .until(40)
                        .start(everyTick(action))
                        .finish();
            } catch (TooLargeException refusal) {
                System.out.println(refusal.getMessage());
            }
        }
    }
}
