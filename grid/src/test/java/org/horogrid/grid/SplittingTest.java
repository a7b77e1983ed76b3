package org.horogrid.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SplittingTest {
    private static BigInteger big(long value) {
        return BigInteger.valueOf(value);
    }

    /** Each rule is a region's letter and then those of its parts. */
    private static Splitting basis(String... rules) {
        Splitting.Builder builder = Splitting.builder();
        for (String rule : rules) {
            builder.region(
                    rule.substring(0, 1),
                    rule.chars().skip(1).mapToObj(Character::toString).toArray(String[]::new));
        }
        return builder.build();
    }

    @Test
    void fibonacciGridsAreNumberedAsTheirTiles() {
        for (Tiling tiling : List.of(Tiling.pentagrid(), Tiling.heptagrid())) {
            Splitting splitting = Splitting.of(tiling);
            assertThat(splitting.regions()).containsExactly("white", "black");
            assertThat(splitting.matrix()).containsExactly(List.of(2, 1), List.of(1, 1));
            assertThat(splitting.polynomial()).containsExactly(big(1), big(-3), big(1));
            for (int power = 0; power < 100; power++) {
                Splitting.Node node = splitting.node(big(2).pow(power));
                Tile tile = tiling.tile("A");
                for (int son : node.branch()) {
                    tile = tile.sons().get(son);
                }
                assertThat(tile).isEqualTo(tiling.tile("number:1/" + node.number()));
                assertThat(tile.status().name()).isEqualToIgnoringCase(node.region());
            }
        }
    }

    /** All words of one to {@code length} digits up to {@code most}: the longest first, and then the greatest. */
    private static List<List<Integer>> words(int length, int most) {
        List<List<Integer>> words = new ArrayList<>();
        for (int size = length; size > 0; size--) {
            for (int code = (int) Math.pow(most + 1, size) - 1; code >= 0; code--) {
                List<Integer> word = new ArrayList<>();
                for (int rest = code; word.size() < size; rest /= most + 1) {
                    word.add(0, rest % (most + 1));
                }
                words.add(word);
            }
        }
        return words;
    }

    @Test
    void theLanguageHoldsTheGreatestWordOfEachPositiveNumber() {
        for (Tiling tiling :
                List.of(Tiling.pentagrid(), Tiling.of(4, 5), Tiling.of(6, 4), Tiling.of(8, 3), Tiling.of(5, 5))) {
            Splitting splitting = Splitting.of(tiling);
            int most = (int) splitting.growthRate();
            BigInteger fiveDigits = splitting.levelSize(4);
            Set<BigInteger> seen = new HashSet<>();
            for (List<Integer> word : words(4, most + 1)) {
                BigInteger value = splitting.value(word);
                boolean greatest = word.get(0) > 0
                        && Collections.max(word) <= most
                        && value.compareTo(fiveDigits) < 0
                        && seen.add(value);
                assertThat(splitting.inLanguage(word))
                        .as("%s on %s", word, tiling)
                        .isEqualTo(greatest);
            }
            assertThat(seen).hasSize(fiveDigits.intValueExact() - 1);
        }
    }

    @Test
    void theLanguageOfTheFibonacciTreeIsRegular() {
        Splitting splitting = Splitting.of(Tiling.heptagrid());
        for (List<Integer> word : words(7, 2)) {
            String text = word.toString().replaceAll("\\D", "");
            assertThat(splitting.inLanguage(word)).as(text).isEqualTo(!text.matches("0.*|.*21*2.*"));
        }
    }

    @Test
    void theLanguageFollowsRepresentationsWhereTheSequenceJumpsOrFalls() {
        for (Splitting splitting : List.of(basis("ABBBBBB", "BBB"), basis("ALLLLB", "BBB", "L"))) {
            for (List<Integer> word : words(4, 6)) {
                boolean maximal =
                        splitting.representation(splitting.value(word)).equals(word);
                assertThat(splitting.inLanguage(word)).as("%s", word).isEqualTo(maximal && word.get(0) > 0);
            }
        }
        assertThat(basis("AA").inLanguage(List.of(1))).isFalse();
        assertThatThrownBy(() -> basis("AAA").inLanguage(List.of())).isInstanceOf(BadInputException.class);
    }

    @Test
    void sectorsAddUpToRings() {
        for (int p : new int[] {3, 4, 5, 7, 26}) {
            for (int q : new int[] {3, 4, 5, 6, 7, 8, 9, 20, 49, 50}) {
                if ((p - 2) * (q - 2) > 4) {
                    Tiling tiling = Tiling.of(p, q);
                    assertThat(Splitting.of(tiling).levelSize(150).multiply(big(p)))
                            .isEqualTo(tiling.ringSize(151));
                }
            }
        }
    }

    @Test
    void randomBasesMatchListedTrees() {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            String[] rules = {"AB", "BC", "C"};
            for (int extra = random.nextInt(6); extra > 0; extra--) {
                int region = random.nextInt(3);
                rules[region] += (char) ('A' + random.nextInt(3));
            }
            Splitting splitting = basis(rules);
            List<String> listed = new ArrayList<>(List.of("A"));
            for (int i = 0; i < Math.min(listed.size(), 40); i++) {
                Splitting.Node node = splitting.node(big(i + 1L));
                int first = listed.size() + 1;
                listed.addAll(splitting.parts(listed.get(i)));
                assertThat(node.number()).isEqualTo(big(i + 1L));
                assertThat(node.region()).isEqualTo(listed.get(i));
                assertThat(node.sons())
                        .isEqualTo(IntStream.rangeClosed(first, listed.size())
                                .mapToObj(SplittingTest::big)
                                .toList());
                node.sons()
                        .forEach(son -> assertThat(splitting.node(son).father()).contains(node.number()));
                if (splitting.growthRate() > 1) {
                    assertThat(splitting.value(splitting.representation(big(i))))
                            .isEqualTo(big(i));
                }
            }
            assertThat(IntStream.range(0, 20).mapToObj(splitting::levelSize))
                    .isEqualTo(splitting.sequence().limit(20).toList());
        }
    }

    @Test
    void degenerateBasesAreAnsweredOrRefused() {
        assertThat(basis("ABB", "B").growthRate()).isZero();
        assertThat(basis("AAB", "BB").growthRate()).isEqualTo(1);
        assertThat(basis("AAAB", "BBB").growthRate()).isEqualTo(2);
        // The sequence is 1, 5, 2, 10, 4, 20, 8, 40, 16.
        assertThat(basis("ABBCCC", "BA", "C").representation(big(4))).containsExactly(1, 0, 0, 0, 0);
        assertThat(basis("A" + "B".repeat(12), "BBB").representation(big(23))).containsExactly(1, 11);
        assertThatThrownBy(() -> basis("ABB", "B").node(big(4))).hasMessageContaining("ends at node 3");
        assertThatThrownBy(() -> basis("AA").node(big(1_000_000))).isInstanceOf(TooLargeException.class);
        assertThatThrownBy(() -> basis("AA").representation(big(4))).hasMessageContaining("growth rate");
        assertThatThrownBy(() -> basis("AA", "BA")).hasMessageContaining("never gives");
    }
}
