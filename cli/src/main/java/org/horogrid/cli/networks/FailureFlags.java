package org.horogrid.cli.networks;

import java.util.ArrayList;
import java.util.List;
import org.horogrid.cli.flags.Share;
import org.horogrid.formats.NetworkFile;
import org.horogrid.grid.BadInputException;
import org.horogrid.networks.Navigator;
import org.horogrid.networks.Network;
import org.horogrid.networks.NetworkMap;
import org.horogrid.networks.Outage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that make parts of a network fail, and messages recover. */
public final class FailureFlags {
    enum Part {
        LINKS,
        NODES
    }

    @Option(
            names = "--fail",
            paramLabel = "SHARE",
            converter = Share.class,
            description = "Remove this share of the links or nodes, as in 0.1 or 10%%. The map stays.")
    private @Nullable Double share;

    @Option(
            names = "--failing",
            paramLabel = "links|nodes",
            description = "What --fail removes. Default: links, or nodes with --hubs-first.")
    private @Nullable Part part;

    @Option(names = "--hubs-first", description = "Remove the best connected first, and not at random.")
    private boolean hubsFirst;

    @Option(names = "--fail-node", paramLabel = "NODE", description = "Remove this node. May be repeated.")
    private List<String> nodes = new ArrayList<>();

    @Option(
            names = "--fail-link",
            arity = "2",
            paramLabel = "NODE",
            description = "Remove the link between these nodes. May be repeated.")
    private List<String> linkEnds = new ArrayList<>();

    @Option(
            names = "--backtrack",
            description = "Let a message that is stuck try other neighbours and step back, for up to 64 hops.")
    private boolean backtrack;

    /** Returns the failures of {@code --fail}. It needs no network, so it refuses bad flags before any work. */
    Outage shareOutage(long seed) {
        if (share == null) {
            if (part != null || hubsFirst) {
                throw new BadInputException("--failing and --hubs-first need --fail SHARE");
            }
            return Outage.none();
        }
        if (hubsFirst) {
            return part == Part.LINKS ? Outage.hubLinks(share) : Outage.hubs(share);
        }
        return part == Part.NODES ? Outage.randomNodes(share, seed) : Outage.randomLinks(share, seed);
    }

    public Navigator navigator(NetworkFile file, NetworkMap map, long seed) {
        Network network = file.network();
        Outage outage = shareOutage(seed);
        for (String node : nodes) {
            outage = outage.and(Outage.node(network.name(file.node(node))));
        }
        for (int i = 0; i < linkEnds.size(); i += 2) {
            outage = outage.and(Outage.link(
                    network.name(file.node(linkEnds.get(i))), network.name(file.node(linkEnds.get(i + 1)))));
        }
        Navigator navigator = new Navigator(network, map).withOutage(outage);
        return backtrack ? navigator.withBacktracking() : navigator;
    }
}
