package org.horogrid.formats.internal.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.horogrid.formats.TextOptions;
import org.horogrid.formats.internal.refusal.SettingNeededException;
import org.horogrid.formats.internal.refusal.SettingNeededException.Setting;
import org.horogrid.grid.BadInputException;
import org.jspecify.annotations.Nullable;

/** Turns a stream of bytes into characters: unzips it and settles its encoding. */
final class Decoding {
    /** Stands for bytes that the encoding does not allow. It is a non-character, so no text holds it. */
    static final char INVALID = '\uffff';

    private static final int BUFFER = 1 << 16;
    private static final int SAMPLE = 512;
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final List<Charset> MARKED = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_8,
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);
    /** Bytes that western text hardly has: a letter in UTF-8, or a whole word of another script. */
    private static final Pattern NOT_WESTERN =
            Pattern.compile("[\\xc2-\\xc5\\xd0\\xd1][\\x80-\\xbf]|\\xe2[\\x80-\\xbf]{2}|[\\x80-\\xff]{4}");

    private final Reader reader;
    /** While true, each character read is one raw byte, and {@link #finish} decodes it. */
    private final boolean raw;

    private @Nullable Charset charset;

    Decoding(InputStream source, TextOptions options) throws IOException {
        byte[] head = head(source);
        InputStream in = new SequenceInputStream(new ByteArrayInputStream(head), source);
        if (startsWith(head, new byte[] {0x1f, (byte) 0x8b})) {
            InputStream unzipped = new GZIPInputStream(alwaysReady(in), BUFFER);
            head = head(unzipped);
            in = new SequenceInputStream(new ByteArrayInputStream(head), unzipped);
        }
        if (startsWith(head, new byte[] {'P', 'K', 3, 4})) {
            throw new IOException("it is a workbook or a zip archive; save it as CSV or unpack it");
        }
        Charset known = detect(head, options.encoding().orElse(null));
        charset = known;
        raw = known == null;
        reader = known == null
                ? new InputStreamReader(in, StandardCharsets.ISO_8859_1)
                : new InputStreamReader(
                        in,
                        known.newDecoder()
                                .onMalformedInput(CodingErrorAction.REPLACE)
                                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                                .replaceWith(String.valueOf(INVALID)));
    }

    Reader reader() {
        return reader;
    }

    /** Completes the decoding of a line. In an unmarked file, the first line that is not ASCII decides. */
    String finish(String line) {
        if (!raw) {
            if (line.indexOf(INVALID) >= 0) {
                throw invalid();
            }
            return line;
        }
        if (Names.isAscii(line)) {
            return line;
        }
        byte[] bytes = line.getBytes(StandardCharsets.ISO_8859_1);
        if (charset == null) {
            boolean utf8 =
                    Arrays.equals(bytes, new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8));
            charset = utf8 ? StandardCharsets.UTF_8 : WINDOWS;
        }
        if (charset.equals(WINDOWS) && NOT_WESTERN.matcher(line).find()) {
            throw new SettingNeededException(
                    Setting.ENCODING, "this line is not UTF-8 and does not look like Windows-1252");
        }
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            throw invalid();
        }
    }

    private BadInputException invalid() {
        return new SettingNeededException(Setting.ENCODING, "this line is not " + charset + " text");
    }

    private static @Nullable Charset detect(byte[] head, @Nullable Charset stated) {
        for (Charset marked : MARKED) {
            if (startsWith(head, "\ufeff".getBytes(marked))) {
                return marked;
            }
        }
        if (stated != null) {
            return stated;
        }
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 10 <= head.length) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    /** Gzip looks for a further member only if bytes are available, which a pipe cannot tell. */
    private static InputStream alwaysReady(InputStream source) {
        return new PushbackInputStream(source) {
            @Override
            public int available() {
                return 1;
            }
        };
    }

    /** Reads a sample, but waits for no more than one line: the writer of a pipe may be waiting for its answer. */
    private static byte[] head(InputStream in) throws IOException {
        byte[] head = new byte[SAMPLE];
        int length = 0;
        boolean hasLine = false;
        while (length < SAMPLE && !hasLine) {
            int count = in.read(head, length, SAMPLE - length);
            if (count < 0) {
                break;
            }
            for (int end = length + count; length < end; length++) {
                hasLine |= length > 0 && (head[length] == '\n' || head[length] == '\r');
            }
        }
        return Arrays.copyOf(head, length);
    }

    private static boolean startsWith(byte[] bytes, byte[] prefix) {
        return bytes.length >= prefix.length && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
    }
}
