package org.horogrid.spark;

import java.io.FileNotFoundException;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.StreamCapabilities;
import org.apache.spark.util.SerializableConfiguration;
import org.horogrid.automata.internal.cluster.Storage;

/** Any path that Spark can write: a shared disk, HDFS, or an object store whose connector is installed. */
final class HadoopStorage implements Storage {
    private static final long serialVersionUID = 1L;

    private final SerializableConfiguration configuration;

    HadoopStorage(Configuration configuration) {
        this.configuration = new SerializableConfiguration(configuration);
    }

    /** Checkpoints have checksums of their own, so Hadoop need not put a second file beside each. */
    private FileSystem system(String path) throws IOException {
        FileSystem system = new Path(path).getFileSystem(configuration.value());
        return system instanceof ChecksumFileSystem checked ? checked.getRawFileSystem() : system;
    }

    @Override
    public Optional<String> elsewhere(String path) throws IOException {
        Path whole = system(path).makeQualified(new Path(path));
        return "file".equals(whole.toUri().getScheme()) ? Optional.empty() : Optional.of(whole.toString());
    }

    @Override
    public OutputStream create(String path) throws IOException {
        FSDataOutputStream file = system(path).create(new Path(path), true);
        return new FilterOutputStream(file) {
            private boolean closed;

            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                file.write(bytes, from, length);
            }

            @Override
            public void close() throws IOException {
                try (file) {
                    if (!closed && file.hasCapability(StreamCapabilities.HSYNC)) {
                        file.hsync();
                    }
                    closed = true;
                }
            }
        };
    }

    @Override
    public InputStream open(String path) throws IOException {
        return system(path).open(new Path(path));
    }

    @Override
    public List<String> list(String folder) throws IOException {
        try {
            return Arrays.stream(system(folder).listStatus(new Path(folder)))
                    .map(status -> status.getPath().getName())
                    .toList();
        } catch (FileNotFoundException e) {
            return List.of();
        }
    }

    @Override
    public void delete(String path) throws IOException {
        system(path).delete(new Path(path), true);
    }
}
