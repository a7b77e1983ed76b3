package org.horogrid.cli.networks;

import java.nio.file.Path;
import org.horogrid.cli.output.Outputs;
import org.horogrid.cli.output.Terminal;
import org.horogrid.formats.MapFile;
import org.horogrid.formats.TextOptions;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.TooLargeException;
import org.horogrid.networks.Embedder;
import org.horogrid.networks.Network;
import org.horogrid.networks.NetworkMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where a network's addresses come from. */
public final class MapFlags {
    @Option(
            names = {"-g", "--grid"},
            paramLabel = "GRID",
            description = "heptagrid (the default, unless a map names another), pentagrid, or P,Q.")
    private @Nullable String grid;

    @Option(
            names = "--addresses",
            paramLabel = "K",
            description = "Tiles for each node. More give shorter routes, and survive more failures. Default: 1.")
    private @Nullable Integer addresses;

    @Option(
            names = "--coordinates",
            paramLabel = "FILE",
            description = "Round the coordinates of Mercator or the Blaesius embedder to tiles.")
    private @Nullable Path coordinates;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of every random choice. Default: 1.")
    private long seed = 1;

    /** The defaults, for a command that has a flag of its own for the grid. */
    static MapFlags onGrid(@Nullable String grid) {
        MapFlags flags = new MapFlags();
        flags.grid = grid;
        return flags;
    }

    public long seed() {
        return seed;
    }

    /** Refuses bad flags before any work, and protects the inputs. {@code stored} is a map's file, if one was given. */
    public void check(Outputs outputs, Path network, @Nullable Path stored) {
        if (stored != null && coordinates != null) {
            throw new BadInputException("give a map or --coordinates, not both");
        }
        if (addresses != null && (stored != null || coordinates != null)) {
            throw new BadInputException("--addresses is for a new map; this one keeps the addresses that it has");
        }
        embedder();
        outputs.protect("the network", network);
        outputs.protect("the map that is read", stored);
        outputs.protect("the coordinates", coordinates);
    }

    /** Returns a map aligned with the network: the stored one, the rounded coordinates, or else a new embedding. */
    public NetworkMap map(Network network, @Nullable Path stored, TextOptions text, Terminal terminal) {
        if (stored != null) {
            return aligned(
                    read(stored, network, text, terminal),
                    network,
                    stored,
                    "add what it lacks with 'horogrid embed NETWORK --join MAP'");
        }
        if (coordinates != null) {
            terminal.progress().doing("rounding " + coordinates);
            return aligned(
                    MapFile.readCoordinates(coordinates, tiling(), text),
                    network,
                    coordinates,
                    "if the file covers only the largest component, give --largest-component");
        }
        terminal.progress().doing("embedding");
        return embedder().embed(network);
    }

    /** Reads a map that may lack some of the network's nodes. */
    NetworkMap read(Path stored, Network network, TextOptions text, Terminal terminal) {
        terminal.progress().doing("reading " + stored);
        return MapFile.read(stored, network, grid == null ? null : tiling(), text);
    }

    private static NetworkMap aligned(NetworkMap map, Network network, Path file, String advice) {
        try {
            return map.alignedWith(network);
        } catch (TooLargeException e) {
            throw e;
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage() + "; " + advice, e);
        }
    }

    private Tiling tiling() {
        return grid == null ? Tiling.heptagrid() : Tiling.parse(grid);
    }

    private Embedder embedder() {
        return new Embedder()
                .tiling(tiling())
                .addresses(addresses == null ? 1 : addresses)
                .seed(seed);
    }
}
