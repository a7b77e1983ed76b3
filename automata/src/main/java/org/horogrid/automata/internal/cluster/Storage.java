package org.horogrid.automata.internal.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/** Files that every machine of a cluster can reach, named by paths or URLs with forward slashes. */
public interface Storage extends Serializable {
    /** The URL of a plain path, if that does not lead to this machine's own files. */
    default Optional<String> elsewhere(String path) throws IOException {
        return Optional.empty();
    }

    /** Creates or replaces a file, and any folders above it. It is durable once closed. */
    OutputStream create(String path) throws IOException;

    /** Opens a file. */
    InputStream open(String path) throws IOException;

    /** The names in a folder; none if it does not exist. */
    List<String> list(String folder) throws IOException;

    /** Deletes a file or a whole folder, if it exists. */
    void delete(String path) throws IOException;
}
