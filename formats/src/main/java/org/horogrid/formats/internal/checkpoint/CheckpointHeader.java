package org.horogrid.formats.internal.checkpoint;

import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.OptionalInt;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.Engine;
import org.horogrid.automata.LifeRule;
import org.horogrid.automata.Rule;
import org.horogrid.automata.internal.engine.AbstractEngine;
import org.horogrid.formats.RuleFile;
import org.horogrid.formats.internal.rule.GollyWriter;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tiling;
import org.jspecify.annotations.Nullable;

/** The settings in a checkpoint, which come before its populations and its cells. */
public record CheckpointHeader(
        Automaton automaton, OptionalInt radius, boolean strict, long generation, Engine.Type type) {
    public static CheckpointHeader of(AbstractEngine engine) {
        return new CheckpointHeader(
                engine.automaton(), engine.radius(), engine.settings().strict(), engine.generation(), engine.type());
    }

    /** A rule as text, which is empty for a Java function. */
    private static String text(Rule rule) {
        return rule instanceof LifeRule
                ? RuleFile.format(rule)
                : GollyWriter.text(rule).orElse("");
    }

    public void write(DataOutput out) throws IOException {
        out.writeInt(automaton.tiling().p());
        out.writeInt(automaton.tiling().q());
        out.writeUTF(automaton.neighbourhood().label());
        out.writeUTF(automaton.rule().name());
        out.writeInt(automaton.rule().states());
        byte[] text = text(automaton.rule()).getBytes(StandardCharsets.UTF_8);
        out.writeInt(text.length);
        out.write(text);
        out.writeInt(radius.orElse(-1));
        out.writeBoolean(strict);
        out.writeLong(generation);
        out.writeUTF(type.label());
    }

    public static CheckpointHeader read(DataInputStream in, @Nullable Automaton given) throws IOException {
        Automaton automaton = automaton(in, given);
        int radius = in.readInt();
        boolean strict = in.readBoolean();
        long generation = in.readLong();
        String label = in.readUTF();
        Engine.Type type = Arrays.stream(Engine.Type.values())
                .filter(known -> known != Engine.Type.AUTO && known.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "it was saved by the engine " + Problems.quote(label) + ", which needs a later Horogrid"));
        return new CheckpointHeader(
                automaton, radius < 0 ? OptionalInt.empty() : OptionalInt.of(radius), strict, generation, type);
    }

    private static Automaton automaton(DataInputStream in, @Nullable Automaton given) throws IOException {
        Tiling tiling = Tiling.of(in.readInt(), in.readInt());
        Neighbourhood neighbourhood = Neighbourhood.parse(in.readUTF());
        String name = in.readUTF();
        int states = in.readInt();
        String text = new String(in.readNBytes(Math.max(0, in.readInt())), StandardCharsets.UTF_8);
        if (given == null) {
            if (text.isEmpty()) {
                throw new BadInputException("its rule " + Problems.quote(name)
                        + " is a Java function, so open it in Java and pass the automaton");
            }
            return new Automaton(tiling, neighbourhood, RuleFile.parse(text));
        }
        Rule rule = given.rule();
        if (!given.tiling().equals(tiling)
                || given.neighbourhood() != neighbourhood
                || rule.states() != states
                || !text(rule).equals(text)
                || (text.isEmpty() && !rule.name().equals(name))) {
            throw new BadInputException("it is for another automaton: the rule " + Problems.quote(name) + " with "
                    + states + " states, by " + neighbourhood.label() + " on the grid " + tiling);
        }
        return given;
    }
}
