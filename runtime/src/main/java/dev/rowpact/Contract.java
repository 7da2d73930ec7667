package dev.rowpact;

import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.engine.Feed;
import dev.rowpact.internal.engine.RowConsumer;
import dev.rowpact.internal.engine.Run;
import dev.rowpact.internal.engine.RunSettings;
import dev.rowpact.internal.keys.ReferencedKeys;
import dev.rowpact.internal.keys.Uniqueness;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.records.RecordFeed;
import dev.rowpact.internal.records.SingleRecords;
import dev.rowpact.internal.split.Split;
import dev.rowpact.spi.RecordBinding;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The columns and rules of a table whose rows are records of type {@code T}. The processor generates one for each
 * {@code @DataContract} record, such as {@code OrderContract.INSTANCE}.
 *
 * <p>A contract is immutable, and any number of threads may use it at once. Bad data never makes it throw: it goes in
 * the report. An interrupted run throws {@link java.util.concurrent.CancellationException}.
 */
public final class Contract<T> {
    static {
        Bridge.install(new ApiBridge());
    }

    private final Schema schema;
    private final SingleRecords<T> singleRecords;
    private final List<Rule> rules;
    private final List<Column<T, ?>> columns;

    Contract(Schema schema, RecordBinding<T> binding) {
        this.schema = schema;
        this.singleRecords = new SingleRecords<>(schema, this);
        List<Rule> declared = new ArrayList<>();
        for (BoundRule rule : schema.rules()) {
            if (rule.declared() != null) {
                declared.add(new Rule(rule.info()));
            }
        }
        this.rules = List.copyOf(declared);
        List<Column<T, ?>> all = new ArrayList<>();
        BitSet keys = Uniqueness.keysOf(schema);
        for (BoundColumn column : schema.columns()) {
            all.add(new ColumnAccess<>(schema, column, binding).toColumn(keys.get(column.index())));
        }
        this.columns = List.copyOf(all);
    }

    /** The name in reports. */
    public String name() {
        return schema.spec().name();
    }

    /** The version, or an empty string. */
    public String version() {
        return schema.spec().version();
    }

    /** The record's Javadoc, or an empty string. */
    public String description() {
        return schema.spec().description();
    }

    /** The columns, as declared. */
    public List<Column<T, ?>> columns() {
        return columns;
    }

    /** The column with this name, or else this component, if there is one. */
    public Optional<Column<T, ?>> column(String name) {
        return columns.stream()
                .filter(column -> column.name().equals(name))
                .findFirst()
                .or(() -> columns.stream()
                        .filter(column -> column.componentName().equals(name))
                        .findFirst());
    }

    /** The rules in the report's order, with the {@code not-null} that each primitive implies. */
    public List<Rule> rules() {
        return rules;
    }

    /** Whether one record passes the cell and row rules. With the usual rules, a valid record costs no allocation. */
    public boolean isValid(T row) {
        return singleRecords.isValid(row);
    }

    /**
     * Checks one record's cell and row rules. The others are listed as skipped. Records without violations and without
     * nested columns share their reports.
     */
    public Report validateRow(T row) {
        return singleRecords.report(row);
    }

    /** Checks one record's cell and row rules, with options such as the vocabularies that they need. */
    public Report validateRow(T row, ValidationOptions options) {
        return report(start(Collections.singleton(row).iterator(), options, ownKeys(), false));
    }

    /** Checks records as one table. A null among them is a {@code malformed-row}. */
    public Report validate(Iterable<? extends T> rows) {
        return validate(rows, ValidationOptions.defaults());
    }

    /** Checks records as one table. */
    public Report validate(Iterable<? extends T> rows, ValidationOptions options) {
        return report(start(rows.iterator(), options, ownKeys(), true));
    }

    /** Checks a stream of records as one table, and closes it. */
    public Report validate(Stream<? extends T> rows) {
        return validate(rows, ValidationOptions.defaults());
    }

    /** Checks a stream of records as one table, and closes it. */
    public Report validate(Stream<? extends T> rows, ValidationOptions options) {
        try (rows) {
            return report(start(rows.iterator(), options, ownKeys(), true));
        }
    }

    /**
     * Checks a source.
     *
     * @throws SourceException if it is missing, empty or cannot be read
     */
    public Report validate(Source source) {
        return validate(source, ValidationOptions.defaults());
    }

    /**
     * Checks a source.
     *
     * @throws SourceException if it is missing, empty or cannot be read
     */
    public Report validate(Source source, ValidationOptions options) {
        return report(start(source, options, ownKeys()));
    }

    /**
     * Opens a source to read its valid rows lazily, as records. Close the result.
     *
     * @throws SourceException if it is missing, empty or cannot be read
     */
    public ValidRecords<T> read(Source source) {
        return read(source, ValidationOptions.defaults());
    }

    /**
     * Opens a source to read its valid rows lazily, as records. Close the result.
     *
     * @throws SourceException if it is missing, empty or cannot be read
     * @throws IllegalArgumentException if the options select columns, since a record needs them all
     */
    public ValidRecords<T> read(Source source, ValidationOptions options) {
        requireAllColumns(options);
        return new ValidRecords<>(schema, start(source, options, ownKeys()));
    }

    /** Checks records as one table, and lazily gives the valid ones. Close the result. */
    public ValidRecords<T> read(Iterable<? extends T> rows) {
        return read(rows, ValidationOptions.defaults());
    }

    /**
     * Checks records as one table, and lazily gives the valid ones, with a copy in the place of each that was {@linkplain
     * ValidationOptions#withCorrections corrected}. Close the result.
     *
     * @throws IllegalArgumentException if the options select columns, since a valid record has passed in them all
     */
    public ValidRecords<T> read(Iterable<? extends T> rows, ValidationOptions options) {
        requireAllColumns(options);
        return new ValidRecords<>(schema, start(rows.iterator(), options, ownKeys(), true));
    }

    /**
     * Starts checking a table that arrives chunk after chunk. Close the result.
     *
     * @throws IllegalArgumentException if a rule, such as a reference or one on outliers, cannot judge a row until the end
     */
    public RunningValidation<T> startRunning(ValidationOptions options) {
        if (options.choices.logsCorrections()) {
            throw new IllegalArgumentException(
                    "a running validation has no end at which a log could appear; use a listener for its corrections");
        }
        return new RunningValidation<>(schema, recordSettings(options, ownKeys()));
    }

    @Override
    public String toString() {
        return version().isEmpty() ? name() : name() + " " + version();
    }

    Schema schema() {
        return schema;
    }

    Run start(Source source, ValidationOptions options, ReferencedKeys keys) {
        RunSettings settings = options.choices.settingsFor(schema, keys);
        Split split = options.choices.splitOf(source);
        RowConsumer consumer = options.choices.consumerWith(split);
        return Run.start(schema, source.open(schema, settings, split != null), settings, true, consumer);
    }

    Run start(Iterator<? extends T> records, ValidationOptions options, ReferencedKeys keys, boolean acrossRows) {
        return start(new RecordFeed(records), options, keys, acrossRows);
    }

    Run start(Feed feed, ValidationOptions options, ReferencedKeys keys, boolean acrossRows) {
        return Run.start(schema, feed, recordSettings(options, keys), acrossRows, options.choices.consumerWith(null));
    }

    private RunSettings recordSettings(ValidationOptions options, ReferencedKeys keys) {
        if (options.choices.writesRows()) {
            throw new IllegalArgumentException("only the rows of a source can be written to files");
        }
        return options.choices.settingsFor(schema, keys);
    }

    void requireAllColumns(ValidationOptions options) {
        if (options.choices.settingsFor(schema, ownKeys()).columns() != null) {
            throw new IllegalArgumentException("a record needs all its columns, so read takes no subset of them");
        }
    }

    ReferencedKeys ownKeys() {
        return new ReferencedKeys(List.of(schema.spec().record()));
    }

    private Report report(Run run) {
        return new Report(run.finish(), schema);
    }
}
