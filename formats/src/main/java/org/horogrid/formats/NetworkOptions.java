package org.horogrid.formats;

import org.horogrid.formats.internal.network.GraphFormat;
import org.jspecify.annotations.Nullable;

/** Immutable settings for reading a network: what its file leaves ambiguous, and how much of it to keep. */
public final class NetworkOptions {
    final TextOptions text;
    final @Nullable String format;
    final @Nullable String columns;
    final boolean largestComponent;

    private NetworkOptions(
            TextOptions text, @Nullable String format, @Nullable String columns, boolean largestComponent) {
        this.text = text;
        this.format = format;
        this.columns = columns;
        this.largestComponent = largestComponent;
    }

    /** Returns the options that tell everything from the file, and keep all of it. */
    public static NetworkOptions defaults() {
        return new NetworkOptions(TextOptions.defaults(), null, null, false);
    }

    /** Returns these options with the encoding, and the settings of a trace. */
    public NetworkOptions withText(TextOptions options) {
        return new NetworkOptions(options, format, columns, largestComponent);
    }

    /**
     * Returns these options with the file's format.
     *
     * @param name {@code edges}, {@code gml}, {@code graphml}, {@code pajek}, {@code metis}, {@code mtx} or {@code trace}
     * @throws org.horogrid.grid.BadInputException if it is none of these
     */
    public NetworkOptions withFormat(String name) {
        return new NetworkOptions(text, GraphFormat.parse(name).word(), columns, largestComponent);
    }

    /**
     * Returns these options with the columns that hold the two ends of a link. They are checked when a file is read.
     *
     * @param choice two headings or numbers from 1, as in {@code Origin,Dest} or {@code from=3,to=5}; or what each column
     *     holds, as in {@code -,from,to}. For the format {@code trace} it is as in {@link TextOptions#withColumns}.
     */
    public NetworkOptions withColumns(String choice) {
        return new NetworkOptions(text, format, choice, largestComponent);
    }

    /** Returns these options, keeping only the largest connected component, as most other embedders do. */
    public NetworkOptions withLargestComponent() {
        return new NetworkOptions(text, format, columns, true);
    }
}
