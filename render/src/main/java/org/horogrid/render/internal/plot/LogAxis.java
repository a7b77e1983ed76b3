package org.horogrid.render.internal.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A logarithmic scale from the values {@code least} to {@code most} onto the coordinates {@code from} to {@code to}. */
record LogAxis(double least, double most, double from, double to) {
    private static final int MOST_TICKS = 10;

    /** The coordinate of a value; one outside the scale is put at its end. */
    double at(double value) {
        double inside = Math.max(least, Math.min(most, value));
        return from + (to - from) * (Math.log(inside) - Math.log(least)) / (Math.log(most) - Math.log(least));
    }

    /** Round values on the scale, as many as there is room to label. */
    List<BigDecimal> ticks() {
        List<BigDecimal> ticks = multiples(1, 1, 2, 3, 4, 5, 6, 7, 8, 9);
        if (ticks.size() > MOST_TICKS) {
            ticks = multiples(1, 1, 2, 5);
        }
        for (int decades = 1; ticks.size() > MOST_TICKS; decades++) {
            ticks = multiples(decades, 1);
        }
        return ticks;
    }

    private List<BigDecimal> multiples(int decades, int... digits) {
        List<BigDecimal> ticks = new ArrayList<>();
        for (int power = (int) Math.floor(Math.log10(least)); power <= Math.log10(most); power += decades) {
            for (int digit : digits) {
                BigDecimal value = BigDecimal.valueOf(digit, -power);
                if (value.doubleValue() >= least && value.doubleValue() <= most) {
                    ticks.add(value);
                }
            }
        }
        return ticks;
    }
}
