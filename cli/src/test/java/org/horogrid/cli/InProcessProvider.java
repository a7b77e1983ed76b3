package org.horogrid.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.horogrid.automata.internal.cluster.ClusterConnection;
import org.horogrid.automata.internal.cluster.Resident;
import org.horogrid.automata.internal.cluster.Storage;

/**
 * Clusters in this thread, which serialize all they are given. The setting {@code lose=N} empties a resident before the
 * Nth round of visits, and {@code die=N} fails from that round on. URLs that begin with {@link #SHARE} name local files.
 */
public final class InProcessProvider implements ClusterConnection.Provider {
    static final String SHARE = "test://share";
    static final AtomicInteger CONNECTED = new AtomicInteger();
    static final AtomicInteger CLOSED = new AtomicInteger();

    @Override
    public ClusterConnection connect(String master, Map<String, String> settings) {
        CONNECTED.incrementAndGet();
        return new Here(
                Integer.parseInt(settings.getOrDefault("lose", "0")),
                Integer.parseInt(settings.getOrDefault("die", "2000000000")));
    }

    private static <T> T copy(T value) {
        ByteArrayOutputStream wire = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(wire)) {
            out.writeObject(value);
            out.flush();
            @SuppressWarnings("unchecked")
            T arrived = (T) new ObjectInputStream(new ByteArrayInputStream(wire.toByteArray())).readObject();
            return arrived;
        } catch (IOException | ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    private record Here(int lose, int die) implements ClusterConnection {
        @Override
        public int cores() {
            return 2;
        }

        @Override
        public <R> List<R> run(List<Job<R>> jobs) {
            return jobs.stream().map(job -> copy(copy(job).run())).toList();
        }

        @Override
        public Residents residents(int count) {
            List<Resident> all = Stream.generate(Resident::new).limit(count).toList();
            return new Residents() {
                private int rounds;

                @Override
                public <R> Map<Integer, R> visit(Map<Integer, Visit<R>> visits) {
                    if (++rounds >= die) {
                        throw new IllegalStateException("the cluster is gone");
                    }
                    if (rounds == lose) {
                        all.get(0).clear();
                    }
                    Map<Integer, R> results = new TreeMap<>();
                    visits.forEach(
                            (at, visit) -> results.put(at, copy(copy(visit).run(all.get(at)))));
                    return results;
                }

                @Override
                public void close() {
                    all.forEach(Resident::clear);
                }
            };
        }

        @Override
        public Storage storage() {
            return new Disk();
        }

        @Override
        public void close() {
            CLOSED.incrementAndGet();
        }
    }

    private record Disk() implements Storage {
        private static Path local(String path) {
            Path local = Path.of(path.replace(SHARE, ""));
            if (!local.isAbsolute()) {
                throw new AssertionError("each machine would read " + path + " differently");
            }
            return local;
        }

        @Override
        public OutputStream create(String path) throws IOException {
            Files.createDirectories(local(path).getParent());
            return Files.newOutputStream(local(path));
        }

        @Override
        public InputStream open(String path) throws IOException {
            return Files.newInputStream(local(path));
        }

        @Override
        public List<String> list(String folder) {
            String[] names = local(folder).toFile().list();
            return names == null ? List.of() : List.of(names);
        }

        @Override
        public void delete(String path) throws IOException {
            for (String name : list(path)) {
                delete(path + File.separator + name);
            }
            Files.deleteIfExists(local(path));
        }
    }
}
