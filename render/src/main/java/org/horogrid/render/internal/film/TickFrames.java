package org.horogrid.render.internal.film;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Point;
import org.horogrid.grid.Tile;
import org.horogrid.messaging.LinkLoad;
import org.horogrid.messaging.MessageKind;
import org.horogrid.messaging.Outcome;
import org.horogrid.messaging.Recording;
import org.horogrid.messaging.Recording.Hop;
import org.horogrid.render.internal.look.Theme;
import org.horogrid.render.internal.scene.BusiestRegion;
import org.horogrid.render.internal.scene.Painter;
import org.horogrid.render.internal.scene.Pen;
import org.horogrid.render.internal.scene.PictureSettings;
import org.horogrid.render.internal.scene.Projection;
import org.horogrid.render.internal.scene.Scene;

/** Draws a simulation's busy ticks: the cells reached, the messages on their way, and the queues. */
public final class TickFrames implements FrameSource {
    /** How strongly a cell is tinted, by the ticks since a message reached it. The last lasts for public messages. */
    static final List<Double> GLOW = List.of(0.48, 0.3, 0.2, 0.12);

    private static final int MOST_PHASES = 4;

    private final PictureSettings picture;
    private final Theme theme;
    private final Recording recording;
    private final OptionalInt radius;
    private final GifEncoder gif;
    private final int delay;
    private final Scene scene;
    private final long[] ticks;
    private final int shownTicks;
    private final int phases;
    private final Map<Integer, Place> places = new HashMap<>();

    /** The tiles that a public message has reached so far. */
    private final BitSet informed = new BitSet();

    /** A link's tile and side in the scene. */
    private record Place(int tile, int side) {}

    public TickFrames(PictureSettings picture, Outcome outcome, int mostFrames, GifEncoder gif, int delay) {
        this.picture = picture;
        this.gif = gif;
        this.delay = delay;
        theme = picture.theme();
        recording = outcome.recording()
                .orElseThrow(() -> new BadInputException("the run was not recorded; call record() before run()"));
        radius = outcome.radius();
        scene = new Scene(
                picture,
                picture.cameraOr(new BusiestRegion(recording)
                        .centre()
                        .orElse(picture.tiling().centre())));
        long[] busy = recording.hops().stream()
                .flatMapToLong(hop -> LongStream.of(hop.departed(), hop.departed() + 1))
                .distinct()
                .sorted()
                .toArray();
        ticks = busy.length == 0 ? new long[] {0} : busy;
        shownTicks = Math.min(ticks.length, mostFrames);
        phases = Math.min(Math.min(MOST_PHASES, delay / 20), mostFrames / shownTicks);
        placeLinks();
    }

    private void placeLinks() {
        List<LinkLoad> links = recording.links();
        Map<Tile, List<Integer>> leaving = IntStream.range(0, links.size())
                .boxed()
                .collect(Collectors.groupingBy(link -> links.get(link).from()));
        scene.visit((index, at, mark) -> {
            for (int link : leaving.getOrDefault(at.tile(), List.of())) {
                places.put(
                        link, new Place(index, 1 + Math.floorMod(links.get(link).side() - mark, scene.p)));
            }
        });
    }

    @Override
    public void update() {
        if (gif.frames() > 0) {
            return;
        }
        List<Hop> hops = recording.hops().stream()
                .filter(hop -> hop.queued() <= ticks[shownTicks - 1] && places.containsKey(hop.link()))
                .toList();
        Map<Integer, Hop> arrivals = new HashMap<>();
        int arrived = 0;
        for (long tick : Arrays.copyOf(ticks, shownTicks)) {
            for (; arrived < hops.size() && hops.get(arrived).departed() < tick; arrived++) {
                Place place = placeOf(hops.get(arrived));
                int reached = scene.neighbour(place.tile(), place.side());
                if (reached >= 0) {
                    arrivals.put(reached, hops.get(arrived));
                    informed.set(
                            reached, informed.get(reached) || hops.get(arrived).kind() == MessageKind.PUBLIC);
                }
            }
            List<Hop> present = hops.subList(arrived, hops.size()).stream()
                    .filter(hop -> hop.queued() <= tick)
                    .toList();
            drawTick(tick, arrivals, present);
        }
    }

    private Place placeOf(Hop hop) {
        return Objects.requireNonNull(places.get(hop.link()));
    }

    private void drawTick(long tick, Map<Integer, Hop> arrivals, List<Hop> present) {
        Painter painter = new Painter(picture, scene, gif.canvas);
        arrivals.forEach((index, hop) -> {
            int age = (int) Math.min(GLOW.size() - 1, tick - hop.departed() - 1);
            boolean fresh = age < GLOW.size() - 1;
            if (fresh || informed.get(index)) {
                int colour = theme.of(fresh ? hop.kind() : MessageKind.PUBLIC);
                painter.fills[index] = Theme.mix(painter.fills[index], colour, GLOW.get(age));
            }
        });
        radius.ifPresent(painter::shadeBeyond);
        painter.draw();
        int[] pixels = gif.canvas.pixels();
        int[] still = pixels.clone();
        for (int phase = 0; phase < phases; phase++) {
            System.arraycopy(still, 0, pixels, 0, still.length);
            Map<Place, Integer> queues = new HashMap<>();
            for (Hop hop : present) {
                if (hop.departed() == tick) {
                    drawMessage(painter.pen, placeOf(hop), hop.kind(), (phase + 0.7) / (phases + 0.4));
                } else {
                    queues.merge(placeOf(hop), 1, Integer::sum);
                }
            }
            painter.pen.flush();
            drawQueues(painter.pen, queues);
            gif.add("tick " + tick, delay / phases);
        }
    }

    /** Kinds differ in shape as well as in colour. */
    private void drawMessage(Pen pen, Place place, MessageKind kind, double part) {
        Point at = scene.over(place.tile(), place.side(), part);
        double size = Math.min(12 * pen.unit, scene.projection.room(at) / 4);
        pen.line(
                scene.over(place.tile(), place.side(), Math.max(0, part - 0.3)),
                at,
                theme.of(kind),
                Math.max(0.4, size / 3));
        size = Math.max(size, kind == MessageKind.PUBLIC ? 0.6 : 3);
        Point2D spot = scene.projection.at(at);
        Path2D path = pen.path(theme.of(kind), 0);
        switch (kind) {
            case PUBLIC -> path.append(Projection.circle(spot, size), false);
            case PRIVATE -> path.append(Projection.circle(spot, size).getBounds2D(), false);
            case REPLY -> {
                path.moveTo(spot.getX(), spot.getY() - 1.5 * size);
                path.lineTo(spot.getX() + 1.3 * size, spot.getY() + 0.9 * size);
                path.lineTo(spot.getX() - 1.3 * size, spot.getY() + 0.9 * size);
                path.closePath();
            }
        }
    }

    private void drawQueues(Pen pen, Map<Place, Integer> queues) {
        queues.forEach((place, length) -> {
            Point head = scene.over(place.tile(), place.side(), 0.42);
            Point tail = scene.over(place.tile(), place.side(), 0.12 + 0.3 * Math.pow(0.8, length));
            pen.line(tail, head, theme.queue(), pen.taper(head, 9));
        });
        pen.flush();
    }

    @Override
    public Optional<String> omission() {
        List<String> parts = new ArrayList<>();
        if (shownTicks < ticks.length) {
            parts.add(String.format(
                    Locale.ROOT, "the first %,d busy ticks, up to tick %d", shownTicks, ticks[shownTicks - 1]));
        }
        if (!recording.complete()) {
            parts.add(String.format(
                    Locale.ROOT,
                    "the %,d hops that were recorded, on the busiest links",
                    recording.hops().size()));
        }
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of("the GIF shows only " + String.join(", and only ", parts));
    }
}
