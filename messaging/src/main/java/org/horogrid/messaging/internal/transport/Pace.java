package org.horogrid.messaging.internal.transport;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.horogrid.grid.TooLargeException;
import org.horogrid.messaging.MessageKind;

/** The time of a hop by Theorem 4: 1 + ρ(M + d) ticks, rounded up. */
public final class Pace {
    /** With sends up to tick 10^15, this keeps every tick below 2^53. */
    static final long LAST_TICK = 9_000_000_000_000_000L;

    /** In decimal, so that 0.07 times 100 is 7 and is not rounded up to 8. */
    private final BigDecimal rho;

    private final long[] known = new long[1 << 10];

    public Pace(double rho) {
        this.rho = BigDecimal.valueOf(rho);
    }

    /** The ticks of a hop of a message whose route or address has some arcs. */
    long hop(MessageHeader header, int arcs) {
        long size = (long) header.length + arcs;
        if (size >= known.length) {
            return ticks(size);
        }
        if (known[(int) size] == 0) {
            known[(int) size] = ticks(size);
        }
        return known[(int) size];
    }

    private long ticks(long size) {
        BigDecimal hardware = hardware(size);
        if (hardware.compareTo(BigDecimal.valueOf(LAST_TICK)) > 0) {
            throw tooLate();
        }
        return 1 + hardware.longValue();
    }

    /** The most hops, up to a bound, that a public message with a text of some length makes in some ticks. */
    public int publicHops(int length, long ticks, int bound) {
        BigDecimal left = BigDecimal.valueOf(ticks);
        for (int arcs = 1; arcs <= bound; arcs++) {
            left = left.subtract(hardware((long) length + arcs)).subtract(BigDecimal.ONE);
            if (left.signum() < 0) {
                return arcs - 1;
            }
        }
        return bound;
    }

    private BigDecimal hardware(long size) {
        return rho.multiply(BigDecimal.valueOf(size)).setScale(0, RoundingMode.CEILING);
    }

    static TooLargeException tooLate() {
        return new TooLargeException("a message would arrive after tick " + LAST_TICK + "; choose a smaller rho");
    }

    /** The ticks that a message takes over its hops if it never waits. */
    public long journey(MessageHeader header, int hops) {
        if (header.kind != MessageKind.PUBLIC) {
            return hops == 0 ? 0 : hops * hop(header, hops);
        }
        long ticks = 0;
        for (int arcs = 1; arcs <= hops; arcs++) {
            ticks += hop(header, arcs);
        }
        return ticks;
    }
}
