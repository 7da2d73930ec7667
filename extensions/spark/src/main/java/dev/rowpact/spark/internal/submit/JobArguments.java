package dev.rowpact.spark.internal.submit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.ReportWriter;
import dev.rowpact.ValidationOptions;
import dev.rowpact.Vocabulary;
import dev.rowpact.documents.Documents;
import dev.rowpact.documents.LoadOptions;
import dev.rowpact.documents.internal.load.CompiledContracts;
import dev.rowpact.internal.text.Words;
import dev.rowpact.spark.SparkValidator;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of the job for {@code spark-submit}, and its run. */
@Command(
        name = "ValidateJob",
        description = "Checks the data at a path against a contract, and writes the report as JSON.",
        sortOptions = false)
public final class JobArguments implements Callable<Integer> {
    private static final Pattern DIRECTION =
            Pattern.compile("(?is)(.+?)(?:\\s+(asc|desc))?(?:\\s+nulls\\s+(first|last))?\\s*");

    @Option(
            names = "--contract",
            required = true,
            paramLabel = "CONTRACT",
            description = "A JSON or YAML document on the driver, or the name of a record in --jars.")
    private String contract = "";

    @Option(
            names = "--report",
            required = true,
            paramLabel = "PATH",
            description = "Where the report goes, on any file system that Spark has.")
    private String report = "";

    @Option(
            names = "--input-format",
            paramLabel = "NAME",
            description = "Spark's name for the format (default: by the extension, else parquet).")
    private @Nullable String format;

    @Option(names = "--option", paramLabel = "KEY=VALUE", description = "An option for Spark's reader.")
    private Map<String, String> readerOptions = new LinkedHashMap<>();

    @Option(
            names = "--referenced",
            paramLabel = "CONTRACT=DATA",
            description = "A table whose keys the contract refers to.")
    private Map<String, String> referenced = new LinkedHashMap<>();

    @Option(names = "--vocabulary", paramLabel = "NAME=FILE", description = "A vocabulary on the driver.")
    private Map<String, Path> vocabularies = new LinkedHashMap<>();

    @Option(
            names = "--order",
            paramLabel = "SQL",
            description = "A column or an expression to sort the rows by, with asc or desc if you like.")
    private List<String> order = new ArrayList<>();

    @Option(names = "--identity", paramLabel = "COLUMN", description = "A column that identifies a row.")
    private List<String> identity = new ArrayList<>();

    @Option(
            names = "--keep",
            paramLabel = "N",
            description = "How many violations of each rule to list (default: 10000).")
    private long keep = 10_000;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    @SuppressWarnings("UnusedVariable")
    private boolean help;

    @Parameters(paramLabel = "DATA", description = "A file, folder or pattern.")
    private String data = "";

    /** A task's failure comes wrapped in Spark's own, with a stack trace in the message. */
    public static String explain(Throwable failure) {
        Throwable cause = failure;
        String file = "";
        while (cause.getCause() != null && cause.getClass().getName().startsWith("org.apache.spark.SparkException")) {
            if (cause instanceof SparkThrowable wrapper
                    && wrapper.getMessageParameters().containsKey("path")) {
                file = wrapper.getMessageParameters().get("path") + ": ";
            }
            cause = cause.getCause();
        }
        return (file + Objects.requireNonNullElse(cause.getMessage(), cause.toString()))
                .lines()
                .limit(50)
                .map(Words::printable)
                .collect(Collectors.joining("\n"));
    }

    @Override
    public Integer call() throws IOException {
        ValidationOptions options = ValidationOptions.defaults().withKeep(keep);
        for (Map.Entry<String, Path> file : vocabularies.entrySet()) {
            options = options.withVocabulary(file.getKey(), Vocabulary.load(file.getValue()));
        }
        Contract<?> own = load(contract, data);
        SparkValidator<?> validator = SparkValidator.of(own)
                .withOptions(options)
                .withOrder(order.stream().map(JobArguments::sortKey).toArray(Column[]::new))
                .withIdentity(identity.toArray(String[]::new));
        SparkSession spark = SparkSession.builder().appName("rowpact").getOrCreate();
        DataFiles reader = new DataFiles(spark, format, readerOptions);
        Dataset<Row> dataset = reader.read(data, own);
        List<String> inputs = new ArrayList<>(List.of(dataset.inputFiles()));
        for (Map.Entry<String, String> table : referenced.entrySet()) {
            Contract<?> other = load(table.getKey(), table.getValue());
            Dataset<Row> keys = reader.read(table.getValue(), other);
            inputs.addAll(List.of(keys.inputFiles()));
            validator = validator.withReferenced(SparkValidator.of(other), keys);
        }
        Stream.concat(
                        Stream.concat(Stream.of(contract), referenced.keySet().stream())
                                .map(Path::of),
                        vocabularies.values().stream())
                .forEach(file -> inputs.add(file.toUri().toString()));
        org.apache.hadoop.fs.Path target = new org.apache.hadoop.fs.Path(report);
        FileSystem files = target.getFileSystem(spark.sparkContext().hadoopConfiguration());
        if (inputs.stream()
                .anyMatch(input ->
                        new org.apache.hadoop.fs.Path(URI.create(input)).equals(files.makeQualified(target)))) {
            throw new IOException(report + " is an input, and the report would replace it");
        }
        Report found = validator.validate(dataset);
        try (Writer out = new OutputStreamWriter(files.create(target, true), UTF_8)) {
            ReportWriter.json().write(found, out);
        }
        System.out.println(found);
        return found.isValid() ? 0 : 1;
    }

    /** To Spark's parser of expressions, "day desc" is the column day under the name desc. */
    private static Column sortKey(String sql) {
        Matcher parts = DIRECTION.matcher(sql);
        if (!parts.matches()) {
            throw new IllegalArgumentException("--order needs a column or an expression");
        }
        Column key = functions.expr(parts.group(1));
        return "desc".equalsIgnoreCase(parts.group(2))
                ? "first".equalsIgnoreCase(parts.group(3)) ? key.desc_nulls_first() : key.desc()
                : "last".equalsIgnoreCase(parts.group(3)) ? key.asc_nulls_last() : key.asc();
    }

    private static Contract<?> load(String name, String data) throws IOException {
        if (name.matches("(?i).*\\.(json|ya?ml)")) {
            return Documents.load(Path.of(name), LoadOptions.defaults().withDataFile(Path.of(data)));
        }
        try {
            return CompiledContracts.named(name, Thread.currentThread().getContextClassLoader());
        } catch (IOException e) {
            throw new IOException(
                    name
                            + ": no such contract; give a .json or .yaml document, or the full name of a record in --jars that has @DataContract and was built with rowpact-processor",
                    e);
        }
    }
}
