import org.jspecify.annotations.NullMarked;

/** Addresses for any network, and greedy routing over its links. Start at {@link org.horogrid.networks.Embedder}. */
@NullMarked
@SuppressWarnings("module") // the modules named below are compiled later
module org.horogrid.networks {
    requires transitive org.horogrid.grid;
    requires org.apache.commons.statistics.distribution;
    requires static org.jspecify;

    exports org.horogrid.networks;
    exports org.horogrid.networks.internal.layout to
            org.horogrid.formats,
            org.horogrid.render,
            org.horogrid.explorer;
}
