package org.horogrid.messaging.internal.figures;

import org.horogrid.grid.BadInputException;

/** Sums the cost of Theorem 4, d(1 + ρM + ρd), in a form that serves any ρ. */
public final class Cost {
    private double software;
    private double hardware;

    public void add(int distance, int length) {
        software += distance;
        hardware += distance * ((double) length + distance);
    }

    void add(Cost other) {
        software += other.software;
        hardware += other.hardware;
    }

    public double at(double rho) {
        return software + requireRho(rho) * hardware;
    }

    /** Refuses a number that is no time of a hardware step. */
    public static double requireRho(double rho) {
        if (!(rho >= 0 && Double.isFinite(rho))) {
            throw new BadInputException("rho is a number from 0 up, not " + rho);
        }
        return rho;
    }
}
