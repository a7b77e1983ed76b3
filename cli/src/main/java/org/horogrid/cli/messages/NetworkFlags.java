package org.horogrid.cli.messages;

import java.util.OptionalInt;
import org.horogrid.cli.flags.GridOption;
import org.horogrid.grid.Tiling;
import org.horogrid.messaging.Protocol;
import org.horogrid.messaging.Simulation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose the cells of a network and their protocol. */
final class NetworkFlags {
    @Mixin
    private GridOption grid = new GridOption();

    @Option(
            names = "--radius",
            paramLabel = "R",
            description = "Only the cells within R of the centre send and receive.")
    private @Nullable Integer radius;

    @Option(
            names = "--protocol",
            paramLabel = "NAME",
            description = "arcs (formula 1, the default), colours (formula 2), or tree (through the common ancestor).")
    private Protocol protocol = Protocol.ARCS;

    Tiling tiling() {
        return grid.tiling();
    }

    OptionalInt radius() {
        return radius == null ? OptionalInt.empty() : OptionalInt.of(radius);
    }

    void defaultRadius(int value) {
        if (radius == null) {
            radius = value;
        }
    }

    Protocol protocol() {
        return protocol;
    }

    Simulation simulation() {
        Simulation simulation = new Simulation(tiling()).protocol(protocol);
        radius().ifPresent(simulation::radius);
        return simulation;
    }
}
