package org.horogrid.cli.plane;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.horogrid.cli.Subcommand;
import org.horogrid.cli.flags.EncodingFlag;
import org.horogrid.cli.flags.GridOption;
import org.horogrid.cli.flags.InputLines;
import org.horogrid.cli.output.JsonLines;
import org.horogrid.cli.output.Terminal;
import org.horogrid.grid.Carpet;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.internal.Decimals;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Carries tiles between the two Fibonacci grids. */
@Command(
        name = "carry",
        description = "Carry tiles from the heptagrid to the pentagrid, or back, by their carpet coordinates.",
        footer = {"%nExamples:", "  horogrid carry D C12332", "  horogrid carry -g pentagrid - < tiles.txt"})
public final class CarryCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "TILE",
            description = "A tile of GRID in any notation. A - reads one a line.")
    private List<String> names = new ArrayList<>();

    @Mixin
    private GridOption grid = new GridOption();

    @Mixin
    private EncodingFlag encoding = new EncodingFlag();

    @Override
    public void run(Terminal terminal) throws IOException {
        Tiling other = grid.tiling().equals(Tiling.heptagrid()) ? Tiling.pentagrid() : Tiling.heptagrid();
        new InputLines(terminal, grid.tiling(), encoding.options()).forEachTile(names, tile -> {
            Tile carried = Carpet.carry(tile, other);
            if (json) {
                Map<String, @Nullable Object> fields = new LinkedHashMap<>();
                fields.put("from", tile);
                // A level adds less than one digit to a number or a carpet.
                fields.put("carpet", Decimals.canRead(tile.depth()) ? Carpet.of(tile) : null);
                fields.put("grid", other);
                fields.put("address", carried);
                JsonLines.print(terminal, fields);
            } else {
                terminal.print(carried.address());
            }
        });
    }
}
