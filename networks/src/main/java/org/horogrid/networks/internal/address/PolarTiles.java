package org.horogrid.networks.internal.address;

import java.math.BigDecimal;
import java.math.MathContext;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;

/** Finds the tile that holds a point given by its hyperbolic radius and its angle, with as many digits as that needs. */
public final class PolarTiles {
    /** The largest radius. */
    public static final double MOST_RADIUS = 1000;

    private static final int GUARD_DIGITS = 25;
    private static final double MOST_TURNS = 100;

    private PolarTiles() {}

    /** Refuses coordinates that are no point, or are too far out. */
    public static void check(double radius, double angle) {
        if (!(radius >= 0 && radius <= MOST_RADIUS)) {
            throw new BadInputException("a radius must be from 0 to 1,000, not " + radius);
        }
        if (!(Math.abs(angle) <= 2 * Math.PI * MOST_TURNS)) {
            throw new BadInputException("an angle must be within 100 turns of 0, not " + angle + " radians");
        }
    }

    public static Tile at(Tiling tiling, double radius, double angle) {
        MathContext digits = new MathContext(GUARD_DIGITS + (int) (radius / Math.log(10)));
        BigDecimal[] grown = exp(radius, 0, digits);
        BigDecimal norm = grown[0].subtract(BigDecimal.ONE).divide(grown[0].add(BigDecimal.ONE), digits);
        BigDecimal[] turn = exp(0, angle, digits);
        return tiling.tile(
                "point:" + plain(norm.multiply(turn[0]), digits) + "/" + plain(norm.multiply(turn[1]), digits));
    }

    private static String plain(BigDecimal value, MathContext digits) {
        return value.setScale(digits.getPrecision(), digits.getRoundingMode()).toPlainString();
    }

    /** exp(x + iy) as its two parts: the series for a small part of the argument, squared back up. */
    private static BigDecimal[] exp(double x, double y, MathContext wanted) {
        MathContext digits = new MathContext(wanted.getPrecision() + 8);
        int halvings = Math.max(0, Math.getExponent(Math.abs(x) + Math.abs(y)) + 6);
        BigDecimal[] z = {
            new BigDecimal(Math.scalb(x, -halvings), digits), new BigDecimal(Math.scalb(y, -halvings), digits)
        };
        BigDecimal[] sum = {BigDecimal.ONE, BigDecimal.ZERO};
        BigDecimal[] term = sum.clone();
        BigDecimal negligible = BigDecimal.ONE.movePointLeft(digits.getPrecision());
        for (int n = 1; term[0].abs().max(term[1].abs()).compareTo(negligible) > 0; n++) {
            term = times(term, z, digits);
            for (int part = 0; part < 2; part++) {
                term[part] = term[part].divide(BigDecimal.valueOf(n), digits);
                sum[part] = sum[part].add(term[part], digits);
            }
        }
        for (int i = 0; i < halvings; i++) {
            sum = times(sum, sum, digits);
        }
        return sum;
    }

    private static BigDecimal[] times(BigDecimal[] a, BigDecimal[] b, MathContext digits) {
        return new BigDecimal[] {
            a[0].multiply(b[0]).subtract(a[1].multiply(b[1]), digits),
            a[0].multiply(b[1]).add(a[1].multiply(b[0]), digits)
        };
    }
}
