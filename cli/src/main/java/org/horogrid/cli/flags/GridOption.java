package org.horogrid.cli.flags;

import org.horogrid.grid.Tiling;
import picocli.CommandLine.Option;

/** The choice of tiling. */
public final class GridOption {
    @Option(
            names = {"-g", "--grid"},
            paramLabel = "GRID",
            description = "heptagrid (the default), pentagrid, or P,Q.")
    private String name = "heptagrid";

    public Tiling tiling() {
        return Tiling.parse(name);
    }
}
