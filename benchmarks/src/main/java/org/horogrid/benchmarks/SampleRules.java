package org.horogrid.benchmarks;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.horogrid.automata.Rule;
import org.horogrid.automata.Rule.Symmetry;
import org.horogrid.automata.TableBuilder;
import org.horogrid.automata.TableRule;
import org.horogrid.formats.RuleFile;

/** The rules of {@link RuleKinds}. All but the tree are for seven neighbours, and the random ones are seeded. */
final class SampleRules {
    private static final int SIDES = 7;

    private SampleRules() {}

    static Rule wireWorld() {
        TableBuilder table = TableRule.builder("WireWorld", 4, SIDES).symmetry(Symmetry.PERMUTE);
        "abcdefg".chars().forEach(name -> table.variable(Character.toString(name), 0, 1, 2, 3));
        "hijkl".chars().forEach(name -> table.variable(Character.toString(name), 0, 2, 3));
        for (String transition : new String[] {"1abcdefg2", "2abcdefg3", "31ahijkl1"}) {
            table.transition(transition.chars().mapToObj(Character::toString).toArray(String[]::new));
        }
        return table.build();
    }

    /** A random transition for each neighbourhood or, as in Margenstern's words, for each up to rotation. */
    static Rule table(int states, boolean rotates) {
        SplittableRandom random = new SplittableRandom(1);
        TableBuilder table =
                TableRule.builder("table", states, SIDES).symmetry(rotates ? Symmetry.ROTATE : Symmetry.NONE);
        int words = (int) Math.pow(states, SIDES);
        for (int word = 0; word < words; word++) {
            int least = IntStream.iterate(word, turned -> turned / states + turned % states * (words / states))
                    .limit(rotates ? SIDES : 1)
                    .min()
                    .orElseThrow();
            for (int state = 0; state < states && least == word; state++) {
                int[] entries = new int[SIDES + 2];
                entries[0] = state;
                for (int side = 1, rest = word; side <= SIDES; side++, rest /= states) {
                    entries[side] = rest % states;
                }
                entries[SIDES + 1] = random.nextInt(states);
                table.transition(entries);
            }
        }
        return table.build();
    }

    /** A full tree with two states and random leaves. Trees have four or eight neighbours, and this has eight. */
    static Rule tree() {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder text = new StringBuilder("num_states=2\nnum_neighbors=8\nnum_nodes=511\n");
        int child = 0;
        for (int level = 1; level <= 9; level++) {
            for (int node = 0; node < 512 >> level; node++) {
                text.append(level);
                for (int state = 0; state < 2; state++) {
                    text.append(' ').append(level == 1 ? random.nextInt(2) : child++);
                }
                text.append('\n');
            }
        }
        return RuleFile.parse(text.toString());
    }

    /** A function with an unrelated answer for each neighbourhood. */
    static Rule function(int states) {
        return Rule.of("function", states, Symmetry.NONE, (state, neighbours) -> {
            long key = state;
            for (int neighbour : neighbours) {
                key = key * states + neighbour;
            }
            return new SplittableRandom(key).nextInt(states);
        });
    }

    /** The rule of {@code examples/Sandpile.java}. */
    static Rule sandpile() {
        return Rule.of(
                "sandpile",
                2 * SIDES,
                Symmetry.PERMUTE,
                (grains, around) -> grains % SIDES
                        + (int) Arrays.stream(around).filter(n -> n >= SIDES).count());
    }
}
