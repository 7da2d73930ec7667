package dev.rowpact.cli;

import static java.util.Objects.requireNonNull;

import dev.rowpact.Report;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.report.ReportFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code rowpact report}. */
@Command(
        name = "report",
        description = "Renders a report that was saved as JSON, and exits with its verdict.",
        customSynopsis = "rowpact report [OPTIONS] FILE",
        sortOptions = false)
final class ReportCommand implements Subcommand {
    @CommandLine.ParentCommand
    private @Nullable Main main;

    @CommandLine.Mixin
    private ReportOptions reportOptions = new ReportOptions();

    @CommandLine.Parameters(paramLabel = "FILE", description = "The saved report, or - for standard input.")
    private String file = "";

    @Override
    public int run() throws IOException {
        Console console = requireNonNull(main).console();
        reportOptions.check(List.of(SourceOptions.fileOf(file)), List.of());
        List<Report> reports = file.equals(SourceOptions.STANDARD_INPUT)
                ? ReportFiles.read(console.in(), "stdin").stream()
                        .map(Bridge.get()::report)
                        .toList()
                : Report.loadAll(Path.of(file));
        return reportOptions.write(reports, false, console);
    }
}
