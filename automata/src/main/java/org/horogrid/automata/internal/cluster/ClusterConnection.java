package org.horogrid.automata.internal.cluster;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/** Other machines, as far as Horogrid needs them. A method that fails for good throws, with a message fit for a user. */
public interface ClusterConnection extends AutoCloseable {
    /** Found by {@link java.util.ServiceLoader}, so that nothing of a cluster's software is needed without one. */
    interface Provider {
        /** Connects to a master, with settings of the cluster's own, or says in bounded time why it cannot. */
        ClusterConnection connect(String master, Map<String, String> settings);
    }

    /** Work that may run anywhere, and more than once. */
    interface Job<R> extends Serializable {
        /** The result, which must be serializable. */
        R run();
    }

    /** Work on the machine that keeps one part. It may run more than once, but never twice at a time. */
    interface Visit<R> extends Serializable {
        /** The result, which must be serializable. */
        R run(Resident resident);
    }

    /** Places that keep things in memory between visits, for as long as their machines live. */
    interface Residents extends AutoCloseable {
        /**
         * Runs visits side by side, each at the resident with its number. If a resident is lost meanwhile, any of the
         * results may be missing. One that was lost is there again, empty.
         */
        <R> Map<Integer, R> visit(Map<Integer, Visit<R>> visits);

        @Override
        void close();
    }

    /** The number of jobs that can run at once. */
    int cores();

    /** Runs jobs side by side, and returns their results in order. */
    <R> List<R> run(List<Job<R>> jobs);

    /** Some empty residents, spread evenly over the machines. A connection has one set of them. */
    Residents residents(int count);

    /** The files that every machine can reach. */
    Storage storage();

    @Override
    void close();
}
