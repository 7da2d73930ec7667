package dev.rowpact;

import dev.rowpact.internal.Bridge;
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
import java.util.function.Consumer;

/** The bridge's end inside this package. */
final class ApiBridge extends Bridge {
    @Override
    public <T> Contract<T> contract(Schema schema, RecordBinding<T> binding) {
        return new Contract<>(schema, binding);
    }

    @Override
    public Schema schema(Contract<?> contract) {
        return contract.schema();
    }

    @Override
    public Report report(Outcome outcome) {
        return new Report(outcome, null);
    }

    @Override
    public Outcome outcome(Report report) {
        return report.outcome();
    }

    @Override
    public Report report(Outcome outcome, Schema schema) {
        return new Report(outcome, schema);
    }

    @Override
    public int indexIn(Schema schema, Column<?, ?> column) {
        column.access.requireIn(schema);
        return column.access.column().index();
    }

    @Override
    public Run start(Contract<?> contract, Source source, ValidationOptions options) {
        contract.requireAllColumns(options);
        return contract.start(source, options, contract.ownKeys());
    }

    @Override
    public Run start(Contract<?> contract, Feed feed, ValidationOptions options, boolean acrossRows) {
        contract.requireAllColumns(options);
        return contract.start(feed, options, contract.ownKeys(), acrossRows);
    }

    @Override
    public RawTable openRaw(Source source) {
        return Glance.openRaw(source);
    }

    @Override
    public ValidationOptions lasting(ValidationOptions options) {
        return options.lasting();
    }

    @Override
    public RunSettings settings(Contract<?> contract, ValidationOptions options) {
        if (!options.choices.outputs().isEmpty()) {
            throw new IllegalArgumentException("this run cannot write rows or corrections to files");
        }
        return options.choices.settingsFor(contract.schema(), contract.ownKeys());
    }

    @Override
    public CallSettings settings(CallOptions options) {
        return options.settings;
    }

    @Override
    public InvalidCallException invalidCall(CallFindings found) {
        return new InvalidCallException(found);
    }

    @Override
    public UsedVocabularies vocabularies(Contract<?> contract, ValidationOptions options) {
        return new UsedVocabularies(contract.schema(), options.choices.vocabularies());
    }

    @Override
    public ValidationOptions withProfileListener(ValidationOptions options, ProfileListener listener) {
        return options.withProfileListener(listener);
    }

    @Override
    public Source withHashListener(Source source, Consumer<String> listener) {
        return source.withHashListener(listener);
    }
}
