package org.horogrid.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.assertj.core.api.Condition;
import org.horogrid.formats.internal.refusal.Causes;
import org.horogrid.formats.internal.refusal.SettingNeededException;
import org.horogrid.formats.internal.refusal.SettingNeededException.Setting;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.messaging.Send;

/** Helpers that write a file and describe what is read from it. */
public final class Samples {
    static final Tiling GRID = Tiling.heptagrid();

    private Samples() {}

    public static Path file(Path folder, byte[] content) throws IOException {
        return Files.write(folder.resolve("in.csv"), content);
    }

    public static Path file(Path folder, String content) throws IOException {
        return file(folder, content.getBytes(StandardCharsets.UTF_8));
    }

    public static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    static String describe(Send send) {
        return send.tick() + " " + send.from() + " "
                + send.to().map(Tile::address).orElse("*");
    }

    static List<String> replay(Path file, TextOptions options) {
        Trace trace = Trace.read(file, options);
        List<String> sends = new ArrayList<>();
        trace.replay(Placement.busiestFirst(trace, GRID), 60, send -> sends.add(describe(send)));
        return sends;
    }

    /** Holds for a refusal that a setting would have settled. */
    public static Condition<Throwable> needing(Setting setting) {
        return new Condition<>(
                refusal -> Causes.find(refusal, SettingNeededException.class)
                        .filter(needed -> needed.setting() == setting)
                        .isPresent(),
                "needing " + setting);
    }
}
