package dev.rowpact.cli;

import dev.rowpact.ValidationOptions;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that correct cells. */
final class FixOptions {
    @Option(
            names = "--fix",
            description = "Correct what is safe: clamp, drop a fraction, trim, mend letter case, replace a synonym.")
    private boolean fix;

    @Option(
            names = "--fix-log",
            paramLabel = "FILE",
            description = "Write every correction: .csv, .tsv or .jsonl, with or without .gz.")
    private @Nullable Path log;

    @Nullable
    Path log() {
        return log;
    }

    ValidationOptions addTo(ValidationOptions options) {
        if (log == null) {
            return options.withCorrections(fix);
        }
        if (!fix) {
            throw new IllegalArgumentException("--fix-log needs --fix, without which nothing is corrected");
        }
        return options.withCorrections(true).withCorrectionLog(log);
    }
}
