package org.horogrid.formats.internal.run;

import org.horogrid.grid.BadInputException;

/** A refusal whose way out depends on how the run was asked for, so that a command line can word it with its flags. */
public final class RunRefusal extends BadInputException {
    private static final long serialVersionUID = 1L;

    /** What stands in the way. */
    public enum Reason {
        NO_SPARK("put horogrid-spark.jar and Spark on the class path"),
        NO_CHECKPOINT("start a new run"),
        FOLDER_IN_USE("resume that one, or choose another folder");

        private final String advice;

        Reason(String advice) {
            this.advice = advice;
        }
    }

    private final Reason reason;
    private final String fact;

    RunRefusal(Reason reason, String fact) {
        super(fact + "; " + reason.advice);
        this.reason = reason;
        this.fact = fact;
    }

    public Reason reason() {
        return reason;
    }

    /** The message without its advice. */
    public String fact() {
        return fact;
    }
}
