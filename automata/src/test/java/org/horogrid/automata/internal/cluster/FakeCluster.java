package org.horogrid.automata.internal.cluster;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A cluster in this thread. Everything is serialized on its way, and some visits go wrong, in each way by turns. */
final class FakeCluster implements ClusterConnection {
    static final Map<String, byte[]> FILES = new ConcurrentHashMap<>();

    int mishaps;
    private int happened;

    private enum Mishap {
        PART_LOST,
        RUN_TWICE,
        NO_RESULT
    }

    @SuppressWarnings("unchecked")
    private static <T> T sent(T value) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(value);
            }
            return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    @Override
    public int cores() {
        return 3;
    }

    @Override
    public <R> List<R> run(List<Job<R>> jobs) {
        return jobs.stream().map(job -> sent(sent(job).run())).toList();
    }

    @Override
    public Residents residents(int count) {
        Map<Integer, Resident> kept = new HashMap<>();
        return new Residents() {
            @Override
            public <R> Map<Integer, R> visit(Map<Integer, Visit<R>> visits) {
                Map<Integer, R> results = new HashMap<>();
                visits.forEach((number, visit) -> {
                    Resident resident = kept.computeIfAbsent(number, key -> new Resident());
                    if (mishaps > 0) {
                        mishaps--;
                        Mishap mishap = Mishap.values()[happened++ % Mishap.values().length];
                        if (mishap == Mishap.NO_RESULT) {
                            return;
                        }
                        if (mishap == Mishap.PART_LOST) {
                            resident.clear();
                        } else {
                            sent(visit).run(resident);
                        }
                    }
                    results.put(number, sent(sent(visit).run(resident)));
                });
                return results;
            }

            @Override
            public void close() {
                kept.values().forEach(Resident::clear);
            }
        };
    }

    @Override
    public Storage storage() {
        return new Memory();
    }

    @Override
    public void close() {}

    private record Memory() implements Storage {
        @Override
        public OutputStream create(String path) {
            return new ByteArrayOutputStream() {
                @Override
                public void close() {
                    FILES.put(path, toByteArray());
                }
            };
        }

        @Override
        public InputStream open(String path) throws IOException {
            if (!FILES.containsKey(path)) {
                throw new FileNotFoundException(path);
            }
            return new ByteArrayInputStream(FILES.get(path));
        }

        @Override
        public List<String> list(String folder) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void delete(String path) {
            FILES.remove(path);
        }
    }
}
