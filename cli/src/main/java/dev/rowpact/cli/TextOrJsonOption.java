package dev.rowpact.cli;

import dev.rowpact.internal.files.OutputFile;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The format of a command that writes text or JSON. */
final class TextOrJsonOption {
    enum Format {
        TEXT,
        JSON
    }

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text or json (default: by the output's extension, else text).")
    private @Nullable Format format;

    /** The file is null for standard output. */
    boolean isJson(@Nullable Path file) {
        return format != null
                ? format == Format.JSON
                : file != null && OutputFile.formatOf(file).equals("json");
    }
}
