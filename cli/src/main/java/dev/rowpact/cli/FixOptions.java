package dev.rowpact.cli;

import dev.rowpact.ValidationOptions;
import dev.rowpact.internal.split.Split;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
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

    ValidationOptions addTo(ValidationOptions options, List<ContractOptions.Job> jobs, Collection<Path> vocabularies) {
        if (log == null) {
            return options.withCorrections(fix);
        }
        if (!fix) {
            throw new IllegalArgumentException("--fix-log needs --fix, without which nothing is corrected");
        }
        if (jobs.size() > 1) {
            throw new IllegalArgumentException("--fix-log takes one input at a time");
        }
        Split.requireNotOverwritten(SourceOptions.fileOf(jobs.get(0).data()), log);
        vocabularies.forEach(file -> Split.requireNotOverwritten(file, log));
        return options.withCorrections(true).withCorrectionLog(log);
    }
}
