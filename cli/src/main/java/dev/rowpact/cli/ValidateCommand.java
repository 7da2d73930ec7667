package dev.rowpact.cli;

import static java.util.Objects.requireNonNull;

import dev.rowpact.Report;
import dev.rowpact.TableSet;
import dev.rowpact.ValidationOptions;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.report.JsonReport;
import dev.rowpact.internal.report.Outcome;
import dev.rowpact.internal.report.TextReport;
import dev.rowpact.internal.split.Split;
import java.io.IOException;
import java.io.Writer;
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
        description = "Checks data against a contract, and prints every violation.",
        sortOptions = false)
final class ValidateCommand implements Subcommand {
    enum ReportFormat {
        TEXT,
        JSON
    }

    @CommandLine.ParentCommand
    private @Nullable Main main;

    @CommandLine.Mixin
    private ContractOptions contractOptions = new ContractOptions();

    @Option(names = "--format", paramLabel = "text|json", description = "The report's format (default: text).")
    private ReportFormat format = ReportFormat.TEXT;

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
            description = "Write the rejected rows, with their lines and reasons.")
    private @Nullable Path rejectedOut;

    @CommandLine.Mixin
    private SourceOptions sourceOptions = new SourceOptions();

    @CommandLine.Parameters(paramLabel = "DATA", description = "The files to check, with - for standard input.")
    private List<String> data = new ArrayList<>();

    @Override
    public int run() throws IOException {
        Main root = requireNonNull(main);
        List<ContractOptions.Job> jobs = contractOptions.jobs(data, root.cacheFolder());
        List<Report> reports = new ArrayList<>();
        TableSet together = TableSet.empty();
        for (ContractOptions.Job job : jobs) {
            ValidationOptions options = withOutputs(runOptions.toOptions(job.contract()), jobs);
            options = fixOptions.addTo(options, jobs, runOptions.vocabularyFiles());
            if (contractOptions.namesTables()) {
                together = together.with(job.contract(), sourceOptions.source(job.data()), options);
            } else {
                reports.add(job.contract().validate(sourceOptions.source(job.data()), options));
            }
        }
        reports.addAll(together.validate());
        print(reports, root.out());
        return reports.stream().allMatch(Report::isValid) ? Main.VALID : Main.VIOLATED;
    }

    private ValidationOptions withOutputs(ValidationOptions options, List<ContractOptions.Job> jobs) {
        for (Path output :
                Stream.of(validOut, rejectedOut).filter(Objects::nonNull).toList()) {
            if (jobs.size() > 1) {
                throw new IllegalArgumentException("--valid-out and --rejected-out take one input at a time");
            }
            Split.requireNotOverwritten(SourceOptions.fileOf(jobs.get(0).data()), output);
            runOptions.vocabularyFiles().forEach(file -> Split.requireNotOverwritten(file, output));
        }
        ValidationOptions withValid = validOut == null ? options : options.withValidOut(validOut);
        return rejectedOut == null ? withValid : withValid.withRejectedOut(rejectedOut);
    }

    private void print(List<Report> reports, Writer out) throws IOException {
        List<Outcome> outcomes = reports.stream().map(Bridge.get()::outcome).toList();
        if (format == ReportFormat.TEXT) {
            TextReport.writeAll(outcomes, out);
        } else {
            JsonReport.writeAll(outcomes, out);
        }
        out.flush();
    }
}
