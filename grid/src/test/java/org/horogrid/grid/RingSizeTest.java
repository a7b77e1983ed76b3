package org.horogrid.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RingSizeTest {
    @ParameterizedTest
    @ValueSource(strings = {"7,3", "5,4", "4,5", "3,7", "3,8", "5,5", "8,3", "6,9"})
    void largeRingsAndDiscsAgreeWithAddingLevelByLevel(String grid) {
        Tiling tiling = Tiling.parse(grid);
        List<BigInteger> levels = Splitting.of(tiling).sequence().limit(300).toList();
        BigInteger disc = BigInteger.ONE;
        for (int radius = 1; radius <= levels.size(); radius++) {
            BigInteger ring = levels.get(radius - 1).multiply(BigInteger.valueOf(tiling.p()));
            disc = disc.add(ring);
            if (radius % 43 == 0 || radius > 297) {
                assertThat(tiling.ringSize(radius)).isEqualTo(ring);
                assertThat(tiling.discSize(radius)).isEqualTo(disc);
            }
        }
    }
}
