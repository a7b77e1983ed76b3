package org.horogrid.formats.internal.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.horogrid.formats.internal.io.AtomicFile;
import org.horogrid.formats.internal.io.LockFile;
import org.horogrid.grid.BadInputException;

/**
 * Keeps other runs off a checkpoint, wherever the file system can lock.
 *
 * <p>A program need not close a local run before it resumes its file. So a run that has stepped or saved, and now rests,
 * gives way to another in the same process, and takes the lock again if it goes on.
 */
public final class CheckpointLock implements AutoCloseable {
    /** The holders in this process, by lock file. It also guards their fields. */
    private static final Map<Path, CheckpointLock> HOLDERS = new HashMap<>();

    private final String name;
    private final List<Path> files;
    private final List<LockFile> held = new ArrayList<>();
    private int uses;
    private boolean resting;
    private boolean closed;

    private CheckpointLock(String name, List<Path> files) {
        this.name = name;
        this.files = files;
        take();
    }

    /** Locks a checkpoint file by a hidden one beside it, or refuses one that is in use. */
    public static CheckpointLock ofFile(Path file) {
        return new CheckpointLock(file.toString(), beside(file));
    }

    /** Locks a cluster's folder against other drivers on this machine, and on any that share the disk above it. */
    public static CheckpointLock ofFolder(String given) {
        String folder = CheckpointNames.folder(given);
        String path = folder.replaceFirst("^file:/+", "/");
        List<Path> files = new ArrayList<>(List.of(Path.of(System.getProperty("java.io.tmpdir"), lockName(path))));
        if (!CheckpointNames.isUrl(path)) {
            files.addAll(beside(Path.of(path)));
        }
        return new CheckpointLock(folder, files);
    }

    private static List<Path> beside(Path file) {
        try {
            Path target = AtomicFile.realTarget(file);
            return List.of(target.resolveSibling(lockName(String.valueOf(target.getFileName()))));
        } catch (IOException noFolder) {
            return List.of();
        }
    }

    private static String lockName(String guarded) {
        return ".horogrid-" + UUID.nameUUIDFromBytes(guarded.getBytes(StandardCharsets.UTF_8)) + ".lock";
    }

    private void take() {
        synchronized (HOLDERS) {
            for (Path file : files) {
                CheckpointLock holder = HOLDERS.get(file);
                if (equals(holder)) {
                    continue;
                }
                if (holder != null && holder.resting) {
                    holder.release();
                }
                if (HOLDERS.putIfAbsent(file, this) != null || !lock(file)) {
                    release();
                    throw new BadInputException(name
                            + ": another run is using this checkpoint; wait for it, stop it, or choose another name");
                }
            }
        }
    }

    private boolean lock(Path file) {
        try {
            Optional<LockFile> lock = LockFile.take(file);
            lock.ifPresent(held::add);
            return lock.isPresent();
        } catch (IOException noLocksHere) {
            // If the folder cannot be written at all, the first save says so.
            return true;
        }
    }

    /** Begins a spell of stepping or saving, which {@link #leave} ends. Spells may nest. */
    void enter() {
        synchronized (HOLDERS) {
            take();
            uses++;
            resting = false;
        }
    }

    void leave() {
        synchronized (HOLDERS) {
            resting = --uses == 0;
            if (resting && closed) {
                release();
            }
        }
    }

    private void release() {
        held.forEach(LockFile::close);
        held.clear();
        files.forEach(file -> HOLDERS.remove(file, this));
    }

    @Override
    public void close() {
        synchronized (HOLDERS) {
            closed = true;
            release();
        }
    }
}
