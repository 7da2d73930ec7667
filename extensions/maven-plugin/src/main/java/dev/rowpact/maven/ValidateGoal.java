package dev.rowpact.maven;

import dev.rowpact.Contract;
import dev.rowpact.ReadOptions;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.TableSet;
import dev.rowpact.ValidationOptions;
import dev.rowpact.Vocabulary;
import dev.rowpact.cli.contracts.ContractLoader;
import dev.rowpact.documents.LoadOptions;
import dev.rowpact.internal.text.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Fails the build when a data file breaks its contract. */
@Mojo(
        name = "validate",
        defaultPhase = LifecyclePhase.VERIFY,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
public final class ValidateGoal extends Goal {
    /** The contracts, each with the patterns of its data files. */
    @Parameter(required = true)
    private List<Table> tables = List.of();

    /** Validates the tables as one set, so that they can refer to each other. Each contract then has one file. */
    @Parameter(defaultValue = "false")
    private boolean together;

    /** Turns guessing and leniency off. */
    @Parameter(defaultValue = "false")
    private boolean strict;

    /** The files of vocabularies, by the names that rules give them. */
    @Parameter
    private Map<String, @Nullable String> vocabularies = Map.of();

    private record Job(Contract<?> contract, Source source) {}

    /** Maven makes the goal. */
    public ValidateGoal() {}

    @Override
    List<String> run() throws IOException {
        if (tables.isEmpty()) {
            throw new IllegalArgumentException("tables names no table");
        }
        ContractLoader loader = newLoader();
        List<Job> jobs = new ArrayList<>();
        for (Table table : tables) {
            jobs.addAll(jobsOf(table, loader));
        }
        List<String> failures = new ArrayList<>();
        for (Report report : validate(jobs)) {
            String file = shown(Path.of(String.valueOf(report.source())));
            getLog().info(file + " against " + Words.printable(report.contractName()) + ":");
            report.toText()
                    .lines()
                    .forEach(
                            report.isValid()
                                    ? (report.violations().isEmpty() ? getLog()::info : getLog()::warn)
                                    : getLog()::error);
            if (!report.isValid()) {
                failures.add(file + " breaks the contract "
                        + Words.printable(report.contractName()) + ", with "
                        + Words.count(report.violationCount(), "violation"));
            }
        }
        return failures;
    }

    private List<Job> jobsOf(Table table, ContractLoader loader) throws IOException {
        if (table.contract == null || table.includes.isEmpty()) {
            throw new IllegalArgumentException(
                    "each table needs a contract, and includes with the patterns of its files");
        }
        if (table.contract.endsWith(".java")) {
            throw new IllegalArgumentException(
                    table.contract + ": give the record's qualified name, since the build compiles it");
        }
        // A path starts in the module, wherever Maven was started.
        Path document = base().resolve(table.contract);
        String contract = Files.exists(document) || ContractLoader.isDocument(table.contract)
                ? document.toString()
                : table.contract;
        LoadOptions loading =
                table.resource == null ? loadOptions() : loadOptions().withResource(table.resource);
        ReadOptions usual = ReadOptions.defaults().withStrict(strict);
        ReadOptions reading = table.sheet == null ? usual : usual.withSheet(table.sheet);
        List<Job> jobs = new ArrayList<>();
        for (Path file : FilePatterns.requireEach(base(), table.includes, table.excludes)) {
            jobs.add(new Job(
                    loader.load(contract, () -> loading.withDataFile(file)),
                    Source.of(file).with(reading)));
        }
        return jobs;
    }

    private List<Report> validate(List<Job> jobs) {
        ValidationOptions options = validationOptions();
        if (!together) {
            return jobs.stream()
                    .map(job -> job.contract().validate(job.source(), options))
                    .toList();
        }
        TableSet set = TableSet.empty();
        for (Job job : jobs) {
            set = set.with(job.contract(), job.source());
        }
        return set.validate(options);
    }

    private ValidationOptions validationOptions() {
        ValidationOptions options = ValidationOptions.defaults();
        for (Map.Entry<String, @Nullable String> file : vocabularies.entrySet()) {
            if (file.getValue() == null) {
                throw new IllegalArgumentException("the vocabulary " + file.getKey() + " needs the path of its file");
            }
            options = options.withVocabulary(file.getKey(), Vocabulary.load(base().resolve(file.getValue())));
        }
        return options;
    }
}
