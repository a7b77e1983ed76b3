package org.horogrid.explorer.internal.messages;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.horogrid.explorer.internal.json.Labels;
import org.horogrid.grid.Arc;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.Placed;
import org.horogrid.messaging.LinkLoad;
import org.horogrid.messaging.Message;
import org.horogrid.messaging.MessageKind;
import org.horogrid.messaging.Outcome;
import org.horogrid.messaging.Recording;
import org.horogrid.messaging.Recording.Hop;
import org.horogrid.render.internal.patch.PlacedPatch;

/** A finished run, which can be looked at in any tick and from any tile. It never changes. */
public final class Replay {
    private static final int MOST_STACKS = 6;
    private static final int LONGEST_STACK = 24;

    private final Recording recording;
    private final Map<Tile, List<Message>> received = new HashMap<>();
    private final Map<Long, Message> directed = new HashMap<>();
    private final Map<Long, List<Hop>> journeys = new HashMap<>();
    private final Map<Tile, List<Integer>> linksFrom = new HashMap<>();
    private final TreeSet<Long> busyTicks = new TreeSet<>();

    Replay(Outcome outcome, List<Message> deliveries) {
        recording = outcome.recording().orElseThrow();
        for (Message message : deliveries) {
            received.computeIfAbsent(message.to(), tile -> new ArrayList<>()).add(message);
            busyTicks.add(message.delivered());
            if (message.kind() != MessageKind.PUBLIC) {
                directed.put(message.number(), message);
            }
        }
        for (Hop hop : recording.hops()) {
            busyTicks.add(hop.departed());
            if (hop.kind() != MessageKind.PUBLIC) {
                journeys.computeIfAbsent(hop.message(), number -> new ArrayList<>())
                        .add(hop);
            }
        }
        for (int link = 0; link < recording.links().size(); link++) {
            linksFrom
                    .computeIfAbsent(recording.links().get(link).from(), tile -> new ArrayList<>())
                    .add(link);
        }
    }

    /** The next tick in which anything happens, or this one if there is none. */
    long nextBusyTick(long tick) {
        Long next = busyTicks.higher(tick);
        return next == null ? Math.max(0, tick) : next;
    }

    /** The state of a tick once the cells have handled their arrivals, and before anything has moved. */
    public synchronized Map<String, Object> look(PlacedPatch placed, long tick) {
        // By link, its tile and side in the patch.
        Map<Integer, List<Integer>> shown = new HashMap<>();
        List<List<Object>> reached = new ArrayList<>();
        int p = placed.patch().tiling().p();
        placed.patch().visit(new Placed(placed.origin(), 1), (index, at, mark) -> {
            Tile tile = at.tile();
            for (int link : linksFrom.getOrDefault(tile, List.of())) {
                LinkLoad load = recording.links().get(link);
                shown.put(link, List.of(index, 1 + Math.floorMod(load.side() - mark, p)));
            }
            received.getOrDefault(tile, List.of()).stream()
                    .takeWhile(message -> message.delivered() <= tick)
                    .reduce((earlier, later) -> later)
                    .ifPresent(message -> reached.add(describe(index, message, tick)));
        });
        Map<String, Object> fields = new HashMap<>(hops(shown, tick));
        fields.put("tick", tick);
        fields.put("reached", reached);
        fields.put("next", nextBusyTick(tick));
        Long previous = busyTicks.lower(tick);
        fields.put("previous", previous == null ? tick : previous);
        return fields;
    }

    private static List<Object> describe(int index, Message message, long tick) {
        boolean labelled = message.kind() == MessageKind.PUBLIC && index < Labels.TILES;
        return List.of(
                index,
                message.kind().label(),
                tick - message.delivered(),
                labelled ? Labels.digits(message.address()) : "");
    }

    private Map<String, Object> hops(Map<Integer, List<Integer>> shown, long tick) {
        List<List<Object>> moving = new ArrayList<>();
        Map<Integer, Integer> queues = new HashMap<>();
        List<Map<String, Object>> stacks = new ArrayList<>();
        int leaving = 0;
        int waiting = 0;
        for (Hop hop : recording.hops()) {
            if (hop.queued() > tick || hop.departed() < tick) {
                continue;
            }
            List<Integer> place = shown.get(hop.link());
            if (hop.departed() > tick) {
                waiting++;
                queues.merge(hop.link(), 1, Integer::sum);
            } else {
                leaving++;
                if (place != null) {
                    moving.add(List.of(place.get(0), place.get(1), hop.kind().label()));
                }
            }
            Message message = directed.get(hop.message());
            List<Hop> journey = journeys.getOrDefault(hop.message(), List.of());
            if (message != null && journey.size() == message.hops() && stacks.size() < MOST_STACKS) {
                stacks.add(stacks(message, journey.indexOf(hop), hop, tick));
            }
        }
        List<List<Integer>> queued = new ArrayList<>();
        queues.forEach((link, length) -> {
            List<Integer> place = shown.get(link);
            if (place != null) {
                queued.add(List.of(place.get(0), place.get(1), length));
            }
        });
        return Map.of("moving", moving, "queues", queued, "stacks", stacks, "leaving", leaving, "waiting", waiting);
    }

    /** The two stacks as the paper writes them, tops on the right, once the arc being crossed has changed sides. */
    private Map<String, Object> stacks(Message message, int crossed, Hop hop, long tick) {
        List<Arc> arcs = new ArrayList<>(message.address());
        if (message.backwards()) {
            arcs.replaceAll(Arc::mirror);
        }
        List<Arc> ahead = new ArrayList<>(arcs.subList(crossed + 1, arcs.size()));
        Collections.reverse(ahead);
        return Map.of(
                "kind", message.kind().label(),
                "from", message.from().address(),
                "to", message.to().address(),
                "at", recording.links().get(hop.link()).from().address(),
                "waits", hop.departed() - tick,
                "ahead", top(ahead),
                "behind", top(arcs.subList(0, crossed + 1)));
    }

    private static List<String> top(List<Arc> stack) {
        return stack.subList(Math.max(0, stack.size() - LONGEST_STACK), stack.size()).stream()
                .map(Arc::digit)
                .toList();
    }
}
