package dev.rowpact.cli;

import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.SourceException;
import dev.rowpact.ValidationOptions;
import dev.rowpact.catalog.Catalog;
import dev.rowpact.catalog.RunEntry;
import dev.rowpact.catalog.RunFindings;
import dev.rowpact.catalog.RunRecorder;
import dev.rowpact.internal.files.NoRoomException;
import dev.rowpact.internal.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The runs of one {@code validate --catalog}. They are recorded when it is closed, however the command ends. */
final class Recording implements AutoCloseable {
    private final Catalog catalog;
    private final RecordingOptions options;
    private final Console console;
    private final List<Run> runs = new ArrayList<>();
    private @Nullable Path report;

    /** One input, with the source and the options to validate it with. */
    static final class Run {
        final Source source;
        final RunRecorder recorder;
        private final ContractOptions.Job job;
        private @Nullable RunFindings findings;

        private Run(ContractOptions.Job job, Source source, ValidationOptions options) {
            this.job = job;
            this.recorder = RunRecorder.of(job.contract(), options);
            this.source = recorder.hashing(source);
        }
    }

    Recording(Path file, RecordingOptions options, Console console) {
        this.catalog = Catalog.open(file);
        this.options = options;
        this.console = console;
    }

    Run start(ContractOptions.Job job, Source source, ValidationOptions given) {
        Run run = new Run(job, source, given);
        runs.add(run);
        return run;
    }

    /** Takes the reports of the first so many runs, and the failure to read that ended the others, if one did. */
    void finish(List<Report> reports, @Nullable SourceException failure) {
        for (int i = 0; i < reports.size(); i++) {
            runs.get(i).findings = runs.get(i).recorder.finish(reports.get(i));
        }
        if (failure != null && !(failure.getCause() instanceof NoRoomException)) {
            fail(failure);
        }
    }

    /** Among tables that are read together, only the message tells whose failure it is. */
    private void fail(SourceException failure) {
        String message = String.valueOf(failure.getMessage());
        for (Run run : runs) {
            String start = Words.printable(run.source.name()) + ": ";
            if (run.findings == null && message.startsWith(start)) {
                run.findings = run.recorder.finishUnreadable(message.substring(start.length()));
            }
        }
    }

    void reportedTo(@Nullable Path file) {
        report = file;
    }

    /** Data whose bytes could not be had, such as a missing file, had no run. */
    @Override
    public void close() {
        try (catalog) {
            for (Run run : runs) {
                Optional<String> sha256 = run.recorder.sha256();
                if (run.findings != null && sha256.isPresent()) {
                    catalog.record(run.job.contract(), run.findings, entry(run, sha256.get()))
                            .forEach(drift -> console.remark(run.source.name() + ": drift: " + drift));
                } else if (run.findings != null) {
                    console.remark(run.source.name() + " is not recorded, since its bytes could not all be read");
                }
            }
        }
    }

    private RunEntry entry(Run run, String sha256) {
        String data = run.job.data();
        boolean local = !data.equals(SourceOptions.STANDARD_INPUT) && !data.matches("(?s)[a-z][a-z0-9]+://.*");
        String location = local ? absolute(Path.of(data)) : run.source.name();
        String name =
                local ? String.valueOf(Path.of(data).getFileName()) : location.substring(location.lastIndexOf('/') + 1);
        return RunEntry.of(options.datasetOf(run.job.contract()), name, location, sha256)
                .withLabels(options.labels())
                .withReport(report == null ? null : absolute(report));
    }

    private static String absolute(Path file) {
        return file.toAbsolutePath().normalize().toString();
    }
}
