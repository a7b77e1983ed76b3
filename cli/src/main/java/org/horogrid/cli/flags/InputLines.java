package org.horogrid.cli.flags;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.horogrid.cli.output.Progress;
import org.horogrid.cli.output.Terminal;
import org.horogrid.formats.NetworkFile;
import org.horogrid.formats.TextOptions;
import org.horogrid.formats.TileList;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.jspecify.annotations.Nullable;

/** Standard input as a list of questions, one a line. */
public final class InputLines {
    private static final String NAME = "standard input";

    /** Answers one question. */
    public interface Action<T> {
        void accept(T question) throws IOException;
    }

    private final Terminal terminal;
    private final Tiling tiling;
    private final TextOptions options;
    private Progress.@Nullable Stage answered;

    public InputLines(Terminal terminal, Tiling tiling, TextOptions options) {
        this.terminal = terminal;
        this.tiling = tiling;
        this.options = options;
    }

    /** Answers for each tile of the arguments, where {@code -} stands for standard input. */
    public void forEachTile(List<String> names, Action<Tile> action) throws IOException {
        // Every argument is checked before anything is printed.
        Iterator<Tile> given = names.stream()
                .filter(name -> !name.equals("-"))
                .map(tiling::tile)
                .toList()
                .iterator();
        for (String name : names) {
            if (name.equals("-")) {
                read(in -> TileList.read(in, NAME, tiling, options, tile -> answer(action, tile)));
            } else {
                action.accept(given.next());
            }
        }
    }

    public void forEachPair(Action<List<Tile>> action) throws IOException {
        read(in -> TileList.readPairs(in, NAME, tiling, options, (from, to) -> answer(action, List.of(from, to))));
    }

    /** Answers for each pair of a network's nodes, given by their numbers. */
    public void forEachPair(NetworkFile nodes, Action<List<Integer>> action) throws IOException {
        read(in -> nodes.readPairs(in, NAME, options, (from, to) -> answer(action, List.of(from, to))));
    }

    private void read(Action<InputStream> reader) throws IOException {
        Progress.Stage stage = terminal.progress().counting("lines of " + NAME);
        answered = stage;
        try {
            reader.accept(new Questions(terminal, stage));
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private <T> void answer(Action<T> action, T question) {
        unchecked(action, question);
        Objects.requireNonNull(answered).step();
    }

    private static <T> void unchecked(Action<T> action, T question) {
        try {
            action.accept(question);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sends the answers before it reads on: a program may wait for each answer before it asks again. */
    private static final class Questions extends FilterInputStream {
        private final Terminal terminal;

        private final Progress.Stage stage;
        private long bytesRead;

        Questions(Terminal terminal, Progress.Stage stage) {
            super(terminal.in());
            this.stage = stage;
            this.terminal = terminal;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            // A failure to write must not pass for one to read.
            unchecked(waiting -> waiting.out().flush(), terminal);
            if (terminal.inputBytes() > 0) {
                stage.share((double) bytesRead / (double) terminal.inputBytes());
            }
            int count = super.read(bytes, offset, length);
            bytesRead += Math.max(0, count);
            return count;
        }

        @Override
        public void close() {
            // Standard input belongs to the process.
        }
    }
}
