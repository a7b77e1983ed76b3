package org.horogrid.grid.internal.geometry;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.plane.TreeTiling;
import org.horogrid.grid.internal.tree.Cursor;

/**
 * Finds the tile that holds a point, by crossing any side that separates the two until none does. The point is carried
 * along with as many digits as its nearness to the rim calls for.
 */
public final class PointLocation {
    private static final int MOST_DECIMALS = 1000;
    private static final int GUARD_DIGITS = 30;

    /** A point this near to a side counts as inside, so that rounding cannot send it to and fro. */
    private static final double TOLERANCE = 1e-14;

    private record Complex(BigDecimal x, BigDecimal y) {
        static final Complex ONE = real(BigDecimal.ONE);

        static Complex real(BigDecimal x) {
            return new Complex(x, BigDecimal.ZERO);
        }

        Complex minus(Complex other) {
            return new Complex(x.subtract(other.x), y.subtract(other.y));
        }

        Complex times(Complex other, MathContext digits) {
            return new Complex(
                    x.multiply(other.x).subtract(y.multiply(other.y), digits),
                    x.multiply(other.y).add(y.multiply(other.x), digits));
        }

        Complex over(Complex other, MathContext digits) {
            Complex top = times(new Complex(other.x, other.y.negate()), digits);
            BigDecimal norm = other.norm();
            return new Complex(top.x.divide(norm, digits), top.y.divide(norm, digits));
        }

        Complex power(int exponent, MathContext digits) {
            Complex power = ONE;
            for (int i = 0; i < exponent; i++) {
                power = power.times(this, digits);
            }
            return power;
        }

        BigDecimal norm() {
            return x.multiply(x).add(y.multiply(y));
        }
    }

    private PointLocation() {}

    public static Tile locate(TreeTiling tiling, BigDecimal x, BigDecimal y) {
        Complex z = new Complex(coordinate(x), coordinate(y));
        BigDecimal room = BigDecimal.ONE.subtract(z.norm());
        if (room.signum() <= 0) {
            throw outside();
        }
        MathContext digits = new MathContext(GUARD_DIGITS + room.scale() - room.precision());
        int p = tiling.p();
        Complex halfSide = rootOfMinusOne(p, digits);
        BigDecimal ratio = halfSide.y.divide(rootOfMinusOne(tiling.q(), digits).x, digits);
        Complex reach = Complex.real(BigDecimal.ONE.subtract(ratio.pow(2)).sqrt(digits));
        Complex[] turns = new Complex[p];
        for (int i = 0; i < p; i++) {
            turns[i] = halfSide.power(2 * (p - i), digits);
        }
        Cursor cursor = new Cursor(tiling.centre());
        int entered = 1;
        for (int side = sideBeyond(tiling, z); side != 0; side = sideBeyond(tiling, z)) {
            entered = cursor.cross(tiling.tree().turn(entered, side));
            Complex turned = z.times(turns[side - 1], digits);
            z = reach.minus(turned).over(Complex.ONE.minus(reach.times(turned, digits)), digits);
        }
        return cursor.tile();
    }

    private static BigDecimal coordinate(BigDecimal value) {
        if (value.abs().compareTo(BigDecimal.ONE) >= 0) {
            throw outside();
        }
        if (value.signum() == 0 || (long) value.scale() - value.precision() > MOST_DECIMALS) {
            return BigDecimal.ZERO;
        }
        return value.scale() > MOST_DECIMALS ? value.setScale(MOST_DECIMALS, RoundingMode.DOWN) : value;
    }

    private static BadInputException outside() {
        return new BadInputException("the point is not inside the unit disc");
    }

    /** The side of the centre tile that the point lies beyond, or 0. Sides are straight in the Klein model. */
    private static int sideBeyond(TreeTiling tiling, Complex z) {
        double x = z.x.round(MathContext.DECIMAL128).doubleValue();
        double y = z.y.round(MathContext.DECIMAL128).doubleValue();
        double sector = 2 * Math.PI / tiling.p();
        int nearest = (int) Math.round(Math.atan2(y, x) / sector);
        double along = 2 * (x * Math.cos(nearest * sector) + y * Math.sin(nearest * sector)) / (1 + x * x + y * y);
        return along > tiling.geometry().reach() + TOLERANCE ? Math.floorMod(nearest, tiling.p()) + 1 : 0;
    }

    /** exp(i π / n), by Newton's method on z^n + 1, which doubles the good digits each time. */
    private static Complex rootOfMinusOne(int n, MathContext digits) {
        Complex z = new Complex(BigDecimal.valueOf(Math.cos(Math.PI / n)), BigDecimal.valueOf(Math.sin(Math.PI / n)));
        Complex order = Complex.real(BigDecimal.valueOf(n));
        Complex minusOne = Complex.real(BigDecimal.ONE.negate());
        for (int good = 12; good < digits.getPrecision(); good *= 2) {
            Complex lower = z.power(n - 1, digits);
            z = z.minus(lower.times(z, digits).minus(minusOne).over(lower.times(order, digits), digits));
        }
        return z;
    }
}
