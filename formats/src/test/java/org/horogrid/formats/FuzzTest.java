package org.horogrid.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.Engine;
import org.horogrid.automata.LifeRule;
import org.horogrid.automata.Soup;
import org.horogrid.automata.analysis.RuleRange;
import org.horogrid.formats.Sheet.Change;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.formats.internal.text.Times;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tiling;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Any input gives a result or a refusal. For a long run, set {@code -Dfuzz.rounds} and {@code -Dfuzz.seed}. */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 300);

    /** Long enough to overflow the stack of anything that recurses on its input. */
    private static final int LONGEST = 20_000;

    interface Parser {
        void parse(byte[] input, Path folder) throws IOException;
    }

    record Target(String name, List<byte[]> samples, Parser parser) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Target> targets() throws IOException {
        List<Target> targets = new ArrayList<>(notations());
        for (TextFormat format : TextFormat.values()) {
            List<byte[]> samples = Stream.<Set<Change>>of(
                            Set.of(),
                            EnumSet.of(Change.SEMICOLONS, Change.DECIMAL_COMMAS, Change.EMPTY_CELLS),
                            EnumSet.of(Change.TABS, Change.QUOTES, Change.TITLE))
                    .map(format.sample()::saved)
                    .toList();
            targets.add(new Target(format.name(), samples, (input, folder) -> read(format, input, folder)));
        }
        byte[] trace = TextFormat.TRACE.sample().saved(Set.of(Change.UTF_16_LE));
        targets.add(new Target(
                "encodings",
                List.of(trace, Samples.gzip(trace)),
                (input, folder) -> read(TextFormat.TRACE, input, folder)));
        for (Engine.Type type : List.of(Engine.Type.SPARSE, Engine.Type.DENSE, Engine.Type.HASHED)) {
            ByteArrayOutputStream saved = new ByteArrayOutputStream();
            Automaton automaton = Automaton.life(Tiling.heptagrid(), "B2/S34/C3");
            CheckpointFile.write(Engine.of(automaton).type(type).radius(3).start(new Soup(0.4, 2, 7)), saved);
            List<byte[]> samples = List.of(saved.toByteArray());
            targets.add(new Target(type + " checkpoint", samples, (input, folder) -> restore(input)));
            targets.add(new Target(type + " checksum repaired", samples, (input, folder) -> restore(repaired(input))));
        }
        return targets;
    }

    private static List<Target> notations() {
        String tiles = "0~A12~number:3/100~fibonacci:3/1000010100~colour:324142~carpet:-2/7~walk:3/2/3~point:0.31/-0.4";
        return List.of(
                text("heptagrid tiles", Tiling.heptagrid()::tile, tiles),
                text("pentagrid tiles", Tiling.pentagrid()::tile, tiles),
                text("{4,5} tiles", Tiling.of(4, 5)::tile, tiles),
                text("{3,20} tiles", Tiling.of(3, 20)::tile, tiles),
                text("grids", Tiling::parse, "heptagrid~{7,3}~4,5"),
                text("neighbourhoods", Neighbourhood::parse, "sides~corners"),
                text("Life rules", LifeRule::parse, "B2/S34~B3/S2,10-12/C4~B_2_S_3_4~23/3"),
                text("rule ranges", RuleRange::parse, "B1/S..B12/S3~B2/S34"),
                text(
                        "Shintyakov",
                        text -> PatternFile.parse(text, PatternOptions.defaults()),
                        "7$3$|1(b|1)(a2(b|1))~4$5$(A(B2|1))~?grid=7,3&cells=7%243%24|1(b|1)&generation=0&rule=B_2_S_3_4"),
                text(
                        "dates",
                        text -> {
                            Times times = new Times(TextOptions.defaults());
                            if (times.number(text) == null) {
                                times.date(text, 1);
                            }
                        },
                        "2004-04-15T14:56:01.5Z~4/15/04 2:56 PM~Thu, 15 Apr 2004 07:56:00 -0700~1082008561.25~1 000"));
    }

    private static Target text(String name, Consumer<String> parser, String samples) {
        return new Target(
                name,
                Stream.of(samples.split("~"))
                        .map(sample -> sample.getBytes(StandardCharsets.UTF_8))
                        .toList(),
                (input, folder) -> parser.accept(new String(input, StandardCharsets.UTF_8)));
    }

    private static void read(TextFormat format, byte[] input, Path folder) throws IOException {
        format.read(Samples.file(folder, input));
    }

    private static void restore(byte[] bytes) throws IOException {
        try (CheckpointFile saved = CheckpointFile.open(new ByteArrayInputStream(bytes), "upload")) {
            // A damaged radius may ask for a disc that is sound but large.
            Engine engine = saved.restore(saved.type(), builder -> builder.memoryCap(1 << 24));
            assertThat(engine.population()).isNotNegative();
        }
    }

    private static byte[] repaired(byte[] bytes) {
        int end = bytes.length - Integer.BYTES;
        if (end < 0) {
            return bytes;
        }
        CRC32C checksum = new CRC32C();
        checksum.update(bytes, 0, end);
        return ByteBuffer.wrap(bytes).putInt(end, (int) checksum.getValue()).array();
    }

    @ParameterizedTest
    @MethodSource("targets")
    void anyInputGivesAResultOrARefusal(Target target, @TempDir Path folder) throws IOException {
        target.parser().parse(target.samples().get(0).clone(), folder);
        Damage damage = new Damage(Long.getLong("fuzz.seed", 1), LONGEST);
        int refused = 0;
        int survived = 0;
        for (int round = 0; round < ROUNDS; round++) {
            byte[] input = damage.to(target.samples());
            try {
                boolean changed = target.samples().stream().noneMatch(sample -> Arrays.equals(sample, input));
                target.parser().parse(input, folder);
                survived += changed ? 1 : 0;
            } catch (BadInputException e) {
                assertThat(e.getMessage()).isNotBlank();
                refused++;
            } catch (IOException | RuntimeException | StackOverflowError e) {
                throw new AssertionError(Problems.quote(new String(input, StandardCharsets.ISO_8859_1)), e);
            }
        }
        assertThat(refused).isPositive();
        // A checksum lets no damage through, and the two short names of neighbourhoods seldom outlive it. Any other
        // reader that refused it all would have been tried on nothing.
        if (!target.name().equals("neighbourhoods")) {
            assertThat(survived > 0)
                    .as("some damaged input is read")
                    .isEqualTo(!target.name().endsWith("checkpoint"));
        }
    }
}
