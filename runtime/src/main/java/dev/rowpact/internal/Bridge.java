package dev.rowpact.internal;

import static java.util.Objects.requireNonNull;

import dev.rowpact.CallOptions;
import dev.rowpact.Column;
import dev.rowpact.Contract;
import dev.rowpact.InvalidCallException;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.ValidationOptions;
import dev.rowpact.internal.calls.CallFindings;
import dev.rowpact.internal.calls.CallSettings;
import dev.rowpact.internal.engine.Feed;
import dev.rowpact.internal.engine.Run;
import dev.rowpact.internal.engine.RunSettings;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.profile.ProfileListener;
import dev.rowpact.internal.read.RawTable;
import dev.rowpact.internal.report.Outcome;
import dev.rowpact.internal.vocabulary.UsedVocabularies;
import dev.rowpact.spi.RecordBinding;
import java.lang.invoke.MethodHandles;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lets the other packages make and open the public classes, which so need no public constructors. */
public abstract class Bridge {
    private static volatile @Nullable Bridge instance;

    public static void install(Bridge bridge) {
        instance = bridge;
    }

    public static Bridge get() {
        try {
            MethodHandles.lookup().ensureInitialized(Contract.class);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
        return requireNonNull(instance);
    }

    public abstract <T> Contract<T> contract(Schema schema, RecordBinding<T> binding);

    public abstract Schema schema(Contract<?> contract);

    public abstract Report report(Outcome outcome);

    public abstract Outcome outcome(Report report);

    /** A report that knows its contract's columns. */
    public abstract Report report(Outcome outcome, Schema schema);

    /** Throws for a column of another contract. */
    public abstract int indexIn(Schema schema, Column<?, ?> column);

    /** Starts a run whose batches hold every column. */
    public abstract Run start(Contract<?> contract, Source source, ValidationOptions options);

    /** The same for rows that are in memory. */
    public abstract Run start(Contract<?> contract, Feed feed, ValidationOptions options, boolean acrossRows);

    /** Opens a source without a contract. */
    public abstract RawTable openRaw(Source source);

    /** What a later check of the same rows needs of some options, without the outputs, listeners and limits of one run. */
    public abstract ValidationOptions lasting(ValidationOptions options);

    /** The vocabularies that a contract uses under some options. */
    public abstract UsedVocabularies vocabularies(Contract<?> contract, ValidationOptions options);

    /** Options that also gather statistics for a listener, and leave the report as it would be. */
    public abstract ValidationOptions withProfileListener(ValidationOptions options, ProfileListener listener);

    /** A source that tells the SHA-256 of its bytes when a run has closed it, unless it has none or they could not be read. */
    public abstract Source withHashListener(Source source, Consumer<String> listener);

    /** Throws if the options write files, which settings do not tell of. */
    public abstract RunSettings settings(Contract<?> contract, ValidationOptions options);

    public abstract CallSettings settings(CallOptions options);

    public abstract InvalidCallException invalidCall(CallFindings found);
}
