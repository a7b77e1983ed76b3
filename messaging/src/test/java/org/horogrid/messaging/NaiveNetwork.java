package org.horogrid.messaging;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.horogrid.grid.Tile;

/** The timing rules taken literally, with real queues, and with the global router in the place of the relays. */
final class NaiveNetwork {
    final List<String> deliveries = new ArrayList<>();
    final Map<List<Tile>, Long> loads = new HashMap<>();
    int longestQueue;

    private final Map<List<Tile>, Deque<Letter>> queues = new HashMap<>();
    private final int rhoPercent;
    private long tick;

    /** For each busy link, the ticks that its first letter has spent crossing. */
    private final Map<List<Tile>, Integer> crossing = new HashMap<>();

    /** A message that is at or bound for cell {@code at} of its path. */
    private record Letter(MessageKind kind, long sent, List<Tile> path, int at, int range, int rounds, int length) {
        Tile cell() {
            return path.get(at);
        }

        int side() {
            return cell().neighbours().indexOf(path.get(at - 1));
        }
    }

    NaiveNetwork(List<Send> sends) {
        this(sends, 0);
    }

    NaiveNetwork(List<Send> sends, int rhoPercent) {
        this.rhoPercent = rhoPercent;
        long last = sends.stream().mapToLong(Send::tick).max().orElse(0);
        for (; tick <= last || !queues.isEmpty(); tick++) {
            List<Letter> arrivals = new ArrayList<>();
            queues.forEach((link, queue) -> {
                Letter first = queue.element();
                int spent = crossing.merge(link, 1, Integer::sum);
                if (100 * spent >= 100 + this.rhoPercent * (first.length + first.path.size() - 1)) {
                    crossing.remove(link);
                    arrivals.add(queue.remove());
                }
            });
            queues.values().removeIf(Deque::isEmpty);
            arrivals.sort(Comparator.comparing(Letter::cell).thenComparing(Letter::side));
            arrivals.forEach(this::handle);
            sends.stream().filter(send -> send.tick() == tick).forEach(this::start);
        }
    }

    static String describe(MessageKind kind, Tile from, Tile to, long sent, long delivered, int hops) {
        return List.of(kind, from, to, sent, delivered, hops).toString();
    }

    private void start(Send send) {
        int rounds = send.replies().equals(Replies.all()) ? send.rounds() : 0;
        if (send.to().isPresent()) {
            List<Tile> route = send.from().routeTo(send.to().get()).cells().toList();
            handle(new Letter(
                    MessageKind.PRIVATE, tick, route, 0, 0, rounds, send.text().length()));
        } else {
            spread(new Letter(
                    MessageKind.PUBLIC,
                    tick,
                    List.of(send.from()),
                    0,
                    send.range().orElseThrow(),
                    rounds,
                    send.text().length()));
        }
    }

    private void handle(Letter letter) {
        if (letter.at < letter.path.size() - 1) {
            queue(letter, letter.path);
            return;
        }
        deliveries.add(describe(letter.kind, letter.path.get(0), letter.cell(), letter.sent, tick, letter.at));
        spread(letter);
        if (letter.rounds > 0) {
            List<Tile> back = new ArrayList<>();
            letter.path.forEach(cell -> back.add(0, cell));
            handle(new Letter(MessageKind.REPLY, tick, back, 0, 0, letter.rounds - 1, letter.length));
        }
    }

    private void spread(Letter letter) {
        if (letter.at < letter.range) {
            for (Tile neighbour : letter.cell().neighbours()) {
                List<Tile> route = letter.path.get(0).routeTo(neighbour).cells().toList();
                if (route.subList(0, route.size() - 1).equals(letter.path)) {
                    queue(letter, route);
                }
            }
        }
    }

    private void queue(Letter letter, List<Tile> path) {
        List<Tile> link = path.subList(letter.at, letter.at + 2);
        Deque<Letter> queue = queues.computeIfAbsent(link, key -> new ArrayDeque<>());
        queue.add(
                new Letter(letter.kind, letter.sent, path, letter.at + 1, letter.range, letter.rounds, letter.length));
        longestQueue = Math.max(longestQueue, queue.size());
        loads.merge(link, 1L, Long::sum);
    }
}
