import org.jspecify.annotations.NullMarked;

/** Automata whose cells send messages, and whose states deliveries set. */
@NullMarked
module org.horogrid.signals {
    requires transitive org.horogrid.automata;
    requires transitive org.horogrid.messaging;
    requires static org.jspecify;

    exports org.horogrid.signals;
}
