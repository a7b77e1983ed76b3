package org.horogrid.signals;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.horogrid.automata.Rule;
import org.horogrid.grid.Tile;
import org.jspecify.annotations.Nullable;

/** The three stages of a tick on a disc, with a state for every tile and a queue for every side. */
final class NaiveJointRun {
    /** With no receiver it is public. With no places, every cell sends. */
    record Sending(
            int state, List<Tile> at, String text, @Nullable Tile to, boolean relative, int range) {}

    /** A state of -1 is none. */
    record Reacting(
            @Nullable String text,
            List<Tile> at,
            int in,
            int set,
            @Nullable String reply) {}

    /** A private message knows its whole path. A public one has a range, and the path so far. */
    private record Letter(String text, long sent, List<Tile> path, int hops, int range) {
        Tile cell() {
            return path.get(hops);
        }

        int side() {
            return cell().neighbours().indexOf(path.get(hops - 1));
        }
    }

    final Map<Tile, Integer> cells = new HashMap<>();
    final List<String> deliveries = new ArrayList<>();
    long statesSet;

    private final Rule rule;
    private final List<Tile> disc;
    private final List<Sending> sendings;
    private final List<Reacting> reactings;
    private final Map<List<Tile>, Queue<Letter>> queues = new HashMap<>();
    private final Queue<Letter> toSelf = new ArrayDeque<>();
    private long tick = -1;

    NaiveJointRun(Rule rule, List<Tile> disc, Map<Tile, Integer> start, List<Sending> sends, List<Reacting> reacts) {
        this.rule = rule;
        this.disc = disc;
        sendings = sends;
        reactings = reacts;
        disc.forEach(tile -> cells.put(tile, start.getOrDefault(tile, 0)));
    }

    void advance() {
        tick++;
        Map<Tile, Integer> before = tick == 0 ? Map.of() : new HashMap<>(cells);
        for (Tile tile : tick == 0 ? List.<Tile>of() : disc) {
            int[] around = tile.neighbours().stream()
                    .mapToInt(other -> before.getOrDefault(other, 0))
                    .toArray();
            cells.put(tile, rule.next(before.getOrDefault(tile, 0), around));
        }
        List<Letter> arrivals = new ArrayList<>();
        queues.values().forEach(queue -> arrivals.add(queue.remove()));
        queues.values().removeIf(Queue::isEmpty);
        arrivals.sort(Comparator.comparingInt(Letter::side));
        arrivals.forEach(this::handle);
        Map<Tile, Integer> now = new HashMap<>(cells);
        for (Tile tile : disc) {
            int state = now.getOrDefault(tile, 0);
            for (Sending line : sendings) {
                if (state != before.getOrDefault(tile, 0)
                        && state == line.state()
                        && (line.at().isEmpty() || line.at().contains(tile))) {
                    send(tile, line);
                }
            }
        }
    }

    private void send(Tile tile, Sending line) {
        Tile to = line.to();
        if (to == null) {
            handle(new Letter(line.text(), tick, List.of(tile), 0, line.range()));
            return;
        }
        Tile receiver = line.relative() ? tile.resolve(to) : to;
        if (cells.containsKey(receiver)) {
            handle(new Letter(line.text(), tick, tile.routeTo(receiver).cells().toList(), 0, 0));
            while (!toSelf.isEmpty()) {
                handle(toSelf.remove());
            }
        }
    }

    private void handle(Letter letter) {
        if (letter.hops() < letter.range()) {
            for (Tile next : letter.cell().neighbours()) {
                List<Tile> path = letter.path().get(0).routeTo(next).cells().toList();
                if (path.subList(0, path.size() - 1).equals(letter.path())) {
                    queue(new Letter(letter.text(), letter.sent(), path, letter.hops(), letter.range()));
                }
            }
        }
        if (letter.hops() < letter.path().size() - 1) {
            queue(letter);
        } else if (cells.containsKey(letter.cell()) && (letter.range() == 0 || letter.hops() > 0)) {
            deliver(letter);
        }
    }

    private void queue(Letter letter) {
        queues.computeIfAbsent(letter.path().subList(letter.hops(), letter.hops() + 2), side -> new ArrayDeque<>())
                .add(new Letter(letter.text(), letter.sent(), letter.path(), letter.hops() + 1, letter.range()));
    }

    private void deliver(Letter letter) {
        Tile tile = letter.cell();
        deliveries.add(row(letter.path().get(0), tile, letter.sent(), tick, letter.text()));
        int found = cells.getOrDefault(tile, 0);
        for (Reacting line : reactings) {
            if ((line.text() == null || letter.text().equals(line.text()))
                    && (line.at().isEmpty() || line.at().contains(tile))
                    && (line.in() < 0 || line.in() == found)) {
                if (line.set() >= 0) {
                    cells.put(tile, line.set());
                }
                String reply = line.reply();
                if (reply != null) {
                    answer(letter, reply);
                }
            }
        }
        statesSet += cells.getOrDefault(tile, 0) == found ? 0 : 1;
    }

    private void answer(Letter letter, String text) {
        List<Tile> back = new ArrayList<>(letter.path());
        Collections.reverse(back);
        Letter answer = new Letter(text, tick, back, 0, 0);
        if (back.size() == 1) {
            toSelf.add(answer);
        } else {
            queue(answer);
        }
    }

    static String row(Tile from, Tile to, long sent, long delivered, String text) {
        return from + " " + to + " " + sent + " " + delivered + " " + text;
    }
}
