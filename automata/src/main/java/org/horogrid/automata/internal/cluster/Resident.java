package org.horogrid.automata.internal.cluster;

import java.util.Map;
import java.util.WeakHashMap;
import org.horogrid.automata.MemoryCapException;
import org.horogrid.automata.internal.dense.Part;
import org.horogrid.internal.Memory;
import org.jspecify.annotations.Nullable;

/** Keeps one part on its machine. The part is never sent anywhere. */
public final class Resident {
    /** What a cluster's own software needs of a machine's heap. */
    private static final double RESERVED_BYTES = 1e8;

    /** The bytes of the parts in this JVM. */
    private static final Map<Resident, Double> CLAIMS = new WeakHashMap<>();

    @Nullable
    Part part;

    /** Counts the changes to the parts, so that the driver can tell one that missed a change or made it twice. */
    long version;

    /** Frees the part. */
    public void clear() {
        part = null;
        synchronized (CLAIMS) {
            CLAIMS.remove(this);
        }
    }

    /** Refuses a part that does not fit beside the others on this machine. */
    void claim(double bytes) {
        clear();
        synchronized (CLAIMS) {
            double others =
                    CLAIMS.values().stream().mapToDouble(Double::doubleValue).sum();
            double room = Math.max(0, (double) Memory.available() - RESERVED_BYTES);
            if (others + bytes > room) {
                throw new MemoryCapException("an executor has room for " + Memory.describe(room)
                        + " of cells, but a part"
                        + " needs " + Memory.describe(bytes) + " and it holds " + CLAIMS.size() + " already; give the"
                        + " executors more memory, add executors, or choose a smaller radius");
            }
            CLAIMS.put(this, bytes);
        }
    }
}
