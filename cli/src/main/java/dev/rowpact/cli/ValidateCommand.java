package dev.rowpact.cli;

import static java.util.Objects.requireNonNull;

import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.SourceException;
import dev.rowpact.TableSet;
import dev.rowpact.ValidationOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code rowpact validate}. */
@Command(
        name = "validate",
        description = "Checks data against a contract, and reports the violations.",
        customSynopsis = {
            "rowpact validate --contract CONTRACT [OPTIONS] DATA...",
            "       rowpact validate --table CONTRACT=DATA... [OPTIONS]"
        },
        sortOptions = false)
final class ValidateCommand implements Subcommand {

    @CommandLine.ParentCommand
    private @Nullable Main main;

    @CommandLine.Mixin
    private ContractOptions contractOptions = new ContractOptions();

    @CommandLine.Mixin
    private ReportOptions reportOptions = new ReportOptions();

    @CommandLine.Mixin
    private RunOptions runOptions = new RunOptions();

    @CommandLine.Mixin
    private FixOptions fixOptions = new FixOptions();

    @Option(
            names = "--valid-out",
            paramLabel = "FILE",
            description = "Write the valid rows: .csv, .tsv or .jsonl, with or without .gz, or .parquet.")
    private @Nullable Path validOut;

    @Option(
            names = "--rejected-out",
            paramLabel = "FILE",
            description = "Write the rejected rows with their lines and reasons, in those formats but Parquet.")
    private @Nullable Path rejectedOut;

    @CommandLine.Mixin
    private RecordingOptions recordingOptions = new RecordingOptions();

    @CommandLine.Mixin
    private SourceOptions sourceOptions = new SourceOptions();

    @CommandLine.Parameters(
            paramLabel = "DATA",
            description = "CSV, TSV, JSON, JSON Lines, Excel or Parquet." + SourceOptions.DATA_HELP)
    private List<String> data = new ArrayList<>();

    @Override
    public int run() throws IOException {
        Console console = requireNonNull(main).console();
        List<ContractOptions.Job> jobs = contractOptions.jobs(data, main.cacheFolder());
        reportOptions.check(
                inputs(jobs),
                Stream.concat(outputs().stream(), Stream.ofNullable(recordingOptions.catalog()))
                        .toList());
        try (Recording recording = recordingOptions.open(contractOptions.namesTables() && jobs.size() > 1, console)) {
            int status = reportOptions.write(reports(jobs, console, recording), runOptions.keepsAll(), console);
            if (recording != null) {
                recording.reportedTo(reportOptions.file());
            }
            return status;
        }
    }

    private List<Report> reports(List<ContractOptions.Job> jobs, Console console, @Nullable Recording recording) {
        List<Report> reports = new ArrayList<>();
        SourceException unreadable = null;
        try (ProgressBar bar =
                console.terminal().onErrors() ? new ProgressBar(console.err(), System::nanoTime) : null) {
            validate(jobs, console, bar, recording, reports);
            return reports;
        } catch (RuntimeException | Error e) {
            unreadable = e instanceof SourceException failure ? failure : null;
            if (runOptions.rethrows() && !Rethrown.isRefusal(e) && !(e instanceof OutOfMemoryError)) {
                throw new Rethrown(e);
            }
            throw e;
        } finally {
            if (recording != null) {
                recording.finish(reports, unreadable);
            }
        }
    }

    /** Adds each report as soon as it is there, so that a later input's failure does not keep it from being recorded. */
    private void validate(
            List<ContractOptions.Job> jobs,
            Console console,
            @Nullable ProgressBar bar,
            @Nullable Recording recording,
            List<Report> reports) {
        TableSet together = TableSet.empty();
        for (ContractOptions.Job job : jobs) {
            Source source = sourceOptions.source(job.data(), console.in());
            ValidationOptions options =
                    withOutputs(runOptions.toOptions(reportOptions.runDefaults(), job.contract()), jobs);
            String name = source.name();
            options = bar == null ? options : options.withProgress(progress -> bar.show(name, progress));
            if (recording != null) {
                Recording.Run run = recording.start(job, source, options);
                source = run.source;
                options = run.recorder.options();
            }
            if (contractOptions.namesTables()) {
                together = together.with(job.contract(), source, options);
            } else {
                reports.add(job.contract().validate(source, options));
            }
        }
        reports.addAll(together.validate());
    }

    private List<Path> inputs(List<ContractOptions.Job> jobs) {
        List<Path> inputs = new ArrayList<>(runOptions.vocabularyFiles());
        for (ContractOptions.Job job : jobs) {
            inputs.add(SourceOptions.fileOf(job.data()));
            inputs.add(Path.of(job.contractName()));
        }
        return inputs;
    }

    private List<Path> outputs() {
        return Stream.of(validOut, rejectedOut, fixOptions.log())
                .filter(Objects::nonNull)
                .toList();
    }

    private ValidationOptions withOutputs(ValidationOptions options, List<ContractOptions.Job> jobs) {
        if (jobs.size() > 1 && !outputs().isEmpty()) {
            throw new IllegalArgumentException("--valid-out, --rejected-out and --fix-log take one input at a time");
        }
        ValidationOptions withValid = validOut == null ? options : options.withValidOut(validOut);
        return fixOptions.addTo(rejectedOut == null ? withValid : withValid.withRejectedOut(rejectedOut));
    }
}
