package dev.rowpact.cli;

import static java.util.Objects.requireNonNull;

import dev.rowpact.ReadOptions;
import dev.rowpact.aws.S3Source;
import dev.rowpact.documents.InferOptions;
import dev.rowpact.documents.Inference;
import dev.rowpact.html.HtmlReport;
import dev.rowpact.internal.files.TextFiles;
import dev.rowpact.pipeline.internal.storage.Storages;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rowpact infer}. */
@Command(
        name = "infer",
        description = "Writes a contract that the data passes.",
        customSynopsis = "rowpact infer [OPTIONS] DATA...",
        footer =
                "%nThe extension of -o picks a record (.java) or a Table Schema (.json, .yaml).%nExit status: 0 written, 1 written though rows are broken, 2 could not run.",
        sortOptions = false)
final class InferCommand implements Subcommand {
    @CommandLine.ParentCommand
    private @Nullable Main main;

    @Parameters(
            arity = "1..*",
            paramLabel = "DATA",
            description = "One file, or several batches of one table." + SourceOptions.DATA_HELP)
    private List<String> data = new ArrayList<>();

    @CommandLine.Mixin
    private Destination destination = new Destination();

    @Option(
            names = {"-c", "--class-name"},
            paramLabel = "NAME",
            description = "The record's name, with its package if it has one.")
    private @Nullable String className;

    @Option(
            names = {"-s", "--row-limit"},
            paramLabel = "N",
            description = "Read the first N rows of each file only.")
    private long sample = Long.MAX_VALUE;

    @Option(names = "--no-nullable", description = "Make every column @NotNull; a warning where the data has nulls.")
    private boolean noNullable;

    @Option(names = "--profile", description = "Also propose ranges, allowed values, keys and order.")
    private boolean profile;

    @Option(names = "--html", paramLabel = "FILE", description = "Write the statistics as a page. Implies --profile.")
    private @Nullable Path html;

    @Option(
            names = {"-v", "--verbose"},
            description = "Explain each choice.")
    private boolean verbose;

    @CommandLine.Mixin
    private SourceOptions sourceOptions = new SourceOptions();

    @Override
    public int run() throws IOException {
        Console console = requireNonNull(main).console();
        destination.requireFree(
                data.stream().map(SourceOptions::fileOf).toList(), html == null ? List.of() : List.of(html));
        ContractFile file = new ContractFile(destination.file());
        Inference inference = infer(
                console,
                InferOptions.defaults()
                        .withJava(file.javaOptions(className))
                        .withDocument(file.isDocument())
                        .withSample(sample)
                        .withNullable(!noNullable)
                        .withProfile(profile || html != null));
        if (verbose) {
            inference.explanations().forEach(console.err()::println);
        }
        inference
                .reports()
                .forEach(report -> report.notes().forEach(note -> console.remark(report.source() + ": " + note)));
        inference.warnings().forEach(console::remark);
        if (!sourceOptions.toOptions().equals(ReadOptions.defaults())) {
            console.remark(
                    "the contract does not hold the options that the data was read with; give validate the same");
        }
        if (!inference.isRecord() && file.isJava()) {
            Path document = file.unusedDocument();
            destination.output(document);
            console.remark("writing " + document + " in place of the record");
        }
        if (inference.isRecord() && file.file() != null && !file.isJava()) {
            console.remark(
                    file.file()
                            + " gets a record, which validate reads only from a .java file; a .json or .yaml file gets a Table Schema");
        }
        String text = inference.isRecord() ? inference.text() : file.inItsSyntax(inference.text());
        destination.write(console, out -> out.write(text));
        if (html != null) {
            TextFiles.save(html, out -> HtmlReport.writer().write(inference.reports(), out));
        }
        return inference.acceptsData() ? Main.VALID : Main.VIOLATED;
    }

    private Inference infer(Console console, InferOptions options) throws IOException {
        if (data.stream().noneMatch(InferCommand::isStream)) {
            return Inference.of(
                    data.stream()
                            .map(name -> sourceOptions.source(name, console.in()))
                            .toList(),
                    options);
        }
        if (data.size() > 1) {
            throw new IllegalArgumentException(
                    "batches must be files; standard input, a pipe or an object in S3 can only stand alone");
        }
        String name = data.get(0);
        boolean standard = name.equals(SourceOptions.STANDARD_INPUT);
        try (InputStream in = standard
                ? console.in()
                : Storages.isS3(name) ? S3Source.stream(name) : Files.newInputStream(Path.of(name))) {
            return Inference.of(in, standard ? "stdin" : name, sourceOptions.toOptions(), options);
        }
    }

    private static boolean isStream(String name) {
        if (Storages.isS3(name)) {
            return true;
        }
        Path path = Path.of(name);
        return name.equals(SourceOptions.STANDARD_INPUT)
                || (Files.isReadable(path) && !Files.isRegularFile(path) && !Files.isDirectory(path));
    }
}
