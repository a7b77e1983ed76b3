package org.horogrid.automata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.horogrid.grid.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LifeSyntaxTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            B2/S34        | [2] [3, 4] 2
            b2s34         | [2] [3, 4] 2
            B2 S34        | [2] [3, 4] 2
            B 2 / S 34    | [2] [3, 4] 2
            B 2 S 3 4     | [2] [3, 4] 2
            B_3_S_2_3     | [3] [2, 3] 2
            B2,10/S3      | [2, 10] [3] 2
            B2,10/S34     | [2, 10] [3, 4] 2
            B12,/S3       | [12] [3] 2
            B12/S3        | [1, 2] [3] 2
            B 10 S 2      | [10] [2] 2
            B 12 S 3      | [12] [3] 2
            B_12_S_13     | [12] [13] 2
            B 12 S        | [12] [] 2
            B3/S321       | [3] [1, 2, 3] 2
            B/S           | [] [] 2
            B2/S34/C4     | [2] [3, 4] 4
            B2/S34/4      | [2] [3, 4] 4
            B2/S/G256     | [2] [] 256
            23/3          | [3] [2, 3] 2
            345/2/4       | [2] [3, 4, 5] 4
            /2/3          | [2] [] 3
            B2/S3-5       | [2] [3, 4, 5] 2
            B2/S3..5      | [2] [3, 4, 5] 2
            B2/S1,9-11    | [2] [1, 9, 10, 11] 2
            B36,S23       | [3, 6] [2, 3] 2
            B3, S23, C4   | [3] [2, 3] 4
            B10,S3        | [10] [3] 2
            S34/B2        | [2] [3, 4] 2
            """)
    void readsEachSpelling(String text, String meaning) {
        LifeRule rule = LifeRule.parse(text);
        assertThat(rule.births() + " " + rule.survivals() + " " + rule.states()).isEqualTo(meaning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "B2",
                "S3",
                "B3/S8910",
                "B310/S23",
                "B3/S2312",
                "B2/S5-3",
                "B2/S3-",
                "/",
                "B2/S3/B4",
                "B2/S3x",
                "B2a/S3",
                "B-2/S3",
                "B2/S3/C",
                "B2/S3/C1",
                "B2/S3/C257",
                "B2/S3/C4/5",
                "B2,99999999999/S3",
                "B2/S3/C99999999999",
                "B2.5/S3",
                "B33/S2",
                "B1011/S2"
            })
    void refusesJunk(String text) {
        assertThatThrownBy(() -> LifeRule.parse(text)).isInstanceOf(BadInputException.class);
    }

    @Test
    void refusesAnAmbiguousCountWithBothFixes() {
        assertThatThrownBy(() -> LifeRule.parse("B10/S3")).hasMessageContainingAll("'10,'", "'01'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            B3/S8910                | unclear          | 8,9,10
            B310/S23                | unclear          | 3,10
            B3/S23a                 | Shintyakov       | B3/S2,3,10
            R2,C0,M1,S6..9,B7..8,NM | Larger than Life | B7-8/S5-8
            B2-a/S12                | Hensel           | table
            B2/S34H                 | hexagonal        | write B2/S34,
            B3/S23:T10,10           | bounded          | write B3/S23,
            """)
    void namesTheNotationAndWhatToWrite(String text, String notation, String advice) {
        assertThatThrownBy(() -> LifeRule.parse(text)).hasMessageContainingAll(notation, advice);
    }

    @Test
    void everyNameReadsBack() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            List<Integer> births = random.ints(random.nextInt(4), 0, 25).boxed().toList();
            List<Integer> survivals =
                    random.ints(random.nextInt(4), 0, 13).boxed().toList();
            LifeRule rule = LifeRule.of(births, survivals, 2 + random.nextInt(3));
            assertThat(LifeRule.parse(rule.name())).isEqualTo(rule);
        }
    }
}
