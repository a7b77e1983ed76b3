package org.horogrid.cli.flags;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BriefCountsTest {
    private static void check(BigInteger count) {
        assertThat(Quantities.brief(count))
                .isEqualTo(String.format(Locale.ROOT, "%.1e", new BigDecimal(count))
                        .replace("+", ""));
    }

    @Test
    void longCountsRoundAsTheirDigitsDo() {
        Random random = new Random(1);
        for (int bits = 60; bits < 3000; bits += 7) {
            check(new BigInteger(bits, random).setBit(bits));
        }
        for (int zeros : new int[] {14, 17, 300, 4000}) {
            for (int first : new int[] {100, 105, 245, 994, 995, 999}) {
                BigInteger edge = BigInteger.TEN.pow(zeros).multiply(BigInteger.valueOf(first));
                check(edge);
                check(edge.subtract(BigInteger.ONE));
            }
        }
    }
}
