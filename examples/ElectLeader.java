import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.messaging.Letter;
import org.horogrid.messaging.Program;
import org.horogrid.messaging.ProgramCell;
import org.horogrid.messaging.RunningProgram;
import org.horogrid.messaging.Simulation;

/**
 * Cells that know only their own sides elect a leader and count themselves.
 *
 * <p>Each draws a random id and starts a wave with it. A cell joins the greatest wave that it has met and ignores the
 * rest. Once every neighbour is in its wave too, it tells the one that brought it in how many cells joined through it.
 * Only the greatest wave comes home, with the count, and its cell announces that to all.
 */
public final class ElectLeader implements Program<ElectLeader.Voter, ElectLeader.Note> {
    /** What a cell knows. */
    static final class Voter {
        long wave;
        /** The side that the wave came by, or 0 in the cell that started it. */
        int parent;

        int awaited;
        long counted;
        /** The number of cells in the world, or 0 until that is known. */
        long total;
    }

    /** What cells tell each other. */
    sealed interface Note {}

    record Wave(long id) implements Note {}

    record Echo(long id, long cells) implements Note {}

    record Result(long cells) implements Note {}

    @Override
    public Voter initial(Tile tile) {
        return new Voter();
    }

    @Override
    public void start(ProgramCell<Voter, Note> cell) {
        join(cell, cell.random().nextLong(), 0);
    }

    @Override
    public void receive(ProgramCell<Voter, Note> cell, Letter<Note> letter) {
        Voter voter = cell.state();
        if (letter.content() instanceof Wave wave && wave.id() > voter.wave) {
            join(cell, wave.id(), letter.side());
        } else if (letter.content() instanceof Wave wave && wave.id() == voter.wave) {
            voter.awaited--;
            reportIfDone(cell);
        } else if (letter.content() instanceof Echo echo && echo.id() == voter.wave) {
            voter.awaited--;
            voter.counted += echo.cells();
            reportIfDone(cell);
        } else if (letter.content() instanceof Result result) {
            voter.total = result.cells();
        }
    }

    private static void join(ProgramCell<Voter, Note> cell, long id, int parent) {
        Voter voter = cell.state();
        voter.wave = id;
        voter.parent = parent;
        voter.awaited = 0;
        voter.counted = 1;
        for (int side = 1; side <= cell.sides(); side++) {
            if (side != parent && cell.hasNeighbour(side)) {
                cell.send(side, new Wave(id));
                voter.awaited++;
            }
        }
        reportIfDone(cell);
    }

    private static void reportIfDone(ProgramCell<Voter, Note> cell) {
        Voter voter = cell.state();
        if (voter.awaited == 0 && voter.parent != 0) {
            cell.send(voter.parent, new Echo(voter.wave, voter.counted));
        } else if (voter.awaited == 0) {
            voter.total = voter.counted;
            cell.broadcast(new Result(voter.total));
        }
    }

    /** Takes a tiling, a radius and a seed; by default the heptagrid, 4 and 1. */
    public static void main(String[] args) {
        RunningProgram<Voter> run = new Simulation(Tiling.parse(args.length > 0 ? args[0] : "heptagrid"))
                .radius(args.length > 1 ? Integer.parseInt(args[1]) : 4)
                .seed(args.length > 2 ? Long.parseLong(args[2]) : 1)
                .start(new ElectLeader());
        run.finish();
        run.states().forEach((tile, voter) -> {
            if (voter.parent == 0) {
                long told = run.states().values().stream()
                        .filter(other -> other.total == voter.total)
                        .count();
                System.out.println(tile + " leads " + voter.total + " cells, and " + told + " know it by tick " + run.tick());
            }
        });
    }
}
