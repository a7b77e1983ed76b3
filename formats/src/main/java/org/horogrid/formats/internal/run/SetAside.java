package org.horogrid.formats.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.StreamSupport;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.Engine;
import org.horogrid.formats.CheckpointFile;
import org.horogrid.formats.RunLog;
import org.horogrid.formats.internal.io.AtomicFile;
import org.horogrid.formats.internal.io.UnwritableException;
import org.horogrid.grid.BadInputException;
import org.jspecify.annotations.Nullable;

/** Moves work out of the way of a checkpoint that would replace it. */
public final class SetAside {
    private SetAside() {}

    /**
     * Renames a file, and says so, unless it is empty or holds a finished run. The caller
     * has its {@link CheckpointLock}.
     */
    public static void unlessFinished(Path file, Engine engine, Consumer<String> warnings) throws IOException {
        if (!Files.isRegularFile(file) || !Files.isWritable(file) || Files.size(file) == 0) {
            return;
        }
        RunLog saved = logIn(file, engine);
        if (saved == null) {
            warnings.accept(file + " held something that cannot be read as a checkpoint; it is set aside as "
                    + move(file, "old"));
        } else if (saved.last() < saved.goal()) {
            warnings.accept(file + " held an unfinished run, at generation " + saved.last() + " of " + saved.goal()
                    + "; it is set aside, and can be resumed, as " + move(file, "unfinished-" + saved.last()));
        }
    }

    /** Whether a file holds the run that was restored as this engine and log, which have not stepped since. */
    public static boolean holds(Path file, Engine engine, RunLog log) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (CheckpointFile saved = CheckpointFile.open(file, engine.automaton())) {
            RunLog old = saved.log();
            return old.origin().equals(log.origin())
                    && old.last() == log.last()
                    && old.last() > old.first()
                    && StreamSupport.stream(old.rows().spliterator(), false).allMatch(sameAsNext(log));
        } catch (IOException | BadInputException another) {
            return false;
        }
    }

    private static Predicate<RunLog.Row> sameAsNext(RunLog log) {
        Iterator<RunLog.Row> rows = log.rows().iterator();
        return row -> rows.hasNext() && rows.next().equals(row);
    }

    /** A rule that is a Java function can be read only with its automaton. */
    private static @Nullable RunLog logIn(Path file, Engine engine) {
        for (Automaton automaton : Arrays.asList(null, engine.automaton())) {
            try (CheckpointFile saved = CheckpointFile.open(file, automaton)) {
                return saved.log();
            } catch (IOException | BadInputException ignored) {
                // What cannot be read is kept.
            }
        }
        return null;
    }

    private static Path move(Path file, String mark) throws IOException {
        try {
            Path source = Files.isSymbolicLink(file) ? AtomicFile.realTarget(file) : file;
            String name = String.valueOf(source.getFileName());
            int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
            for (int copy = 1; ; copy++) {
                Path aside = source.resolveSibling(
                        name.substring(0, dot) + "." + mark + (copy == 1 ? "" : "." + copy) + name.substring(dot));
                if (!Files.exists(aside, LinkOption.NOFOLLOW_LINKS)) {
                    return Files.move(source, aside);
                }
            }
        } catch (IOException e) {
            throw new UnwritableException(file, e);
        }
    }
}
