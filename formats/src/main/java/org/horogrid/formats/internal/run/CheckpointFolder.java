package org.horogrid.formats.internal.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.horogrid.automata.internal.cluster.ClusterConnection;
import org.horogrid.automata.internal.cluster.ClusterEngine;
import org.horogrid.automata.internal.cluster.Storage;
import org.horogrid.formats.internal.checkpoint.ClusterHeader;
import org.horogrid.formats.internal.checkpoint.PackedLog;
import org.horogrid.formats.internal.io.UnwritableException;
import org.horogrid.grid.BadInputException;

/** The checkpoints of a run on a cluster. Each is a new subfolder, which counts once its header is whole. */
final class CheckpointFolder {
    private static final Pattern SUBFOLDER = Pattern.compile("horogrid-\\d{16}-\\d{4}");
    private static final Pattern PART = Pattern.compile("part-\\d{5}");
    private static final String HEADER = "header";

    private final ClusterConnection cluster;
    private final Storage storage;
    private final String folder;

    /** A complete checkpoint. */
    record Saved(String subfolder, ClusterHeader header) {}

    CheckpointFolder(ClusterConnection cluster, String folder) {
        this.cluster = cluster;
        this.folder = folder;
        storage = cluster.storage();
    }

    /** Newest first. */
    private List<String> subfolders() throws IOException {
        return storage.list(folder).stream()
                .filter(SUBFOLDER.asMatchPredicate())
                .sorted(Comparator.reverseOrder())
                .map(name -> folder + "/" + name)
                .toList();
    }

    Optional<Saved> newest() {
        try {
            for (String subfolder : subfolders()) {
                if (storage.list(subfolder).contains(HEADER)) {
                    String file = subfolder + "/" + HEADER;
                    try (InputStream in = storage.open(file)) {
                        Optional<ClusterHeader> header = ClusterHeader.read(in, file);
                        if (header.isPresent()) {
                            return Optional.of(new Saved(subfolder, header.get()));
                        }
                    }
                }
            }
            return Optional.empty();
        } catch (IOException e) {
            throw new BadInputException(folder + ": cannot be read: " + e.getMessage(), e);
        }
    }

    /** Refuses a folder that cannot be written, or that is another one on the executors. */
    void requireShared() {
        String name = "horogrid-trial-" + UUID.randomUUID();
        try {
            storage.create(folder + "/" + name).close();
            try {
                List<Boolean> seen = cluster.run(Collections.nCopies(cluster.cores(), finding(storage, folder, name)));
                if (seen.contains(false)) {
                    throw new BadInputException(folder + ": the executors do not see what the driver writes there;"
                            + " name a folder that all machines share, such as hdfs://HOST/run");
                }
            } finally {
                storage.delete(folder + "/" + name);
            }
        } catch (IOException e) {
            throw new BadInputException(folder + ": cannot be written: " + e.getMessage(), e);
        }
    }

    private static ClusterConnection.Job<Boolean> finding(Storage storage, String folder, String name) {
        return () -> {
            try {
                return storage.list(folder).contains(name);
            } catch (IOException e) {
                return false;
            }
        };
    }

    /** Adds a checkpoint, and only then deletes the others. Nothing is overwritten, so a kill leaves one whole. */
    void save(ClusterEngine engine, PackedLog log, Consumer<String> warnings) throws IOException {
        List<String> others;
        try {
            others = subfolders();
            String stem = String.format(Locale.ROOT, "%s/horogrid-%016d-", folder, engine.generation());
            int serial = others.stream()
                    .filter(other -> other.startsWith(stem))
                    .mapToInt(other -> Integer.parseInt(other.substring(stem.length())) + 1)
                    .max()
                    .orElse(0);
            String subfolder = String.format(Locale.ROOT, "%s%04d", stem, serial % 10_000);
            engine.checkpoint(subfolder);
            try (OutputStream out = storage.create(subfolder + "/" + HEADER)) {
                new ClusterHeader(
                                engine.automaton(),
                                engine.plan().radius(),
                                engine.plan().strict(),
                                engine.plan().parts(),
                                log)
                        .write(out);
            }
        } catch (IOException e) {
            throw new UnwritableException(folder, e);
        }
        for (String other : others) {
            try {
                delete(other);
            } catch (IOException e) {
                warnings.accept(other + ": this older checkpoint cannot be deleted: " + e.getMessage());
            }
        }
    }

    /** Spares whatever someone else has put there. */
    private void delete(String subfolder) throws IOException {
        List<String> names = storage.list(subfolder);
        List<String> parts = names.stream().filter(PART.asMatchPredicate()).toList();
        if (names.contains(HEADER)) {
            storage.delete(subfolder + "/" + HEADER);
        }
        if (parts.size() + (names.contains(HEADER) ? 1 : 0) == names.size()) {
            storage.delete(subfolder);
            return;
        }
        for (String part : parts) {
            storage.delete(subfolder + "/" + part);
        }
    }
}
