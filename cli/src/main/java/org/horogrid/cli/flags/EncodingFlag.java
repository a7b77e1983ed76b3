package org.horogrid.cli.flags;

import java.nio.charset.Charset;
import org.horogrid.formats.TextOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag of every command that reads text. */
public final class EncodingFlag {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Encoding of the input, such as windows-1251. Default: detected.")
    private @Nullable Charset encoding;

    public TextOptions options() {
        return encoding == null
                ? TextOptions.defaults()
                : TextOptions.defaults().withEncoding(encoding);
    }
}
