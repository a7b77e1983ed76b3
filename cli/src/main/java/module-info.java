import org.jspecify.annotations.NullMarked;

/** The horogrid command: it parses, calls the library and prints. */
@NullMarked
module org.horogrid.cli {
    requires static org.jspecify;
    requires com.fasterxml.jackson.core;
    requires info.picocli;
    requires org.horogrid.explorer;
    requires org.horogrid.formats;
    requires org.horogrid.render;

    opens org.horogrid.cli to
            info.picocli;
    opens org.horogrid.cli.automata to
            info.picocli;
    opens org.horogrid.cli.draw to
            info.picocli;
    opens org.horogrid.cli.flags to
            info.picocli;
    opens org.horogrid.cli.messages to
            info.picocli;
    opens org.horogrid.cli.networks to
            info.picocli;
    opens org.horogrid.cli.plane to
            info.picocli;
    opens org.horogrid.cli.run to
            info.picocli;
}
