package dev.rowpact;

import dev.rowpact.internal.engine.Batch;
import dev.rowpact.internal.engine.Run;
import dev.rowpact.internal.engine.RunSettings;
import dev.rowpact.internal.keys.ReferencedKeys;
import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.model.ContractSpec;
import dev.rowpact.internal.model.Layout;
import dev.rowpact.internal.model.Reading;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.SchemaBinder;
import dev.rowpact.internal.read.RawTable;
import dev.rowpact.internal.read.SourceFeed;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.internal.report.Outcome;
import dev.rowpact.internal.report.TextReport;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.TextType;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A source as it is read without a contract: by a stand-in whose columns are all text. */
final class Glance {
    // No header has it. With a name to look for, reading weighs every separator.
    private static final String NO_SUCH_NAME = "\0rowpact\0";

    private final Source source;
    private final Outcome outcome;

    Glance(Source source) {
        this.source = source;
        this.outcome = start(List.of(NO_SUCH_NAME)).finish();
    }

    long rows() {
        return outcome.rows();
    }

    List<String> columns() {
        return outcome.subject().extraColumns();
    }

    /** Why the rows and columns cannot be trusted, or null. */
    @Nullable
    String fault() {
        return firstFault(
                outcome.findings().stream().filter(finding -> finding.row() > 0).toList());
    }

    /** The listed name that stands for a column, or else the column's own. */
    String nameAmong(List<String> listed, String column) {
        return listed.contains(column)
                ? column
                : listed.stream()
                        .filter(name ->
                                !columns().contains(name) && Names.loose(name).equals(Names.loose(column)))
                        .findFirst()
                        .orElse(column);
    }

    /** Hands on a column's values, and returns why that was not all of them, or null. */
    @Nullable
    String readValues(String name, Consumer<String> values) {
        List<String> names = Stream.concat(
                        Stream.of(name),
                        columns().stream()
                                .filter(column ->
                                        !nameAmong(List.of(name), column).equals(name)
                                                && !Words.strip(column).isEmpty()))
                .distinct()
                .toList();
        if (columns().stream()
                .noneMatch(column -> nameAmong(List.of(name), column).equals(name))) {
            return "the column is missing" + Names.suggestion(name, columns());
        }
        try (Run run = start(names)) {
            for (Batch batch = run.next(); batch != null; batch = run.next()) {
                for (int row = 0; row < batch.size(); row++) {
                    if (batch.value(0, row) instanceof String value) {
                        values.accept(value);
                    }
                }
            }
            return firstFault(run.finish().findings());
        }
    }

    private @Nullable String firstFault(List<Finding> findings) {
        return findings.isEmpty() ? null : TextReport.line(source.name(), findings.get(0));
    }

    /** Reads only the first of the columns. The others help to find the header. */
    private Run start(List<String> names) {
        Schema schema = standIn(names);
        RunSettings settings = settingsFor(schema);
        return Run.start(schema, source.open(schema, settings, false), settings, true, null);
    }

    static RawTable openRaw(Source source) {
        Schema schema = standIn(List.of(NO_SUCH_NAME));
        return new RawTable((SourceFeed) source.open(schema, settingsFor(schema), true));
    }

    private static Schema standIn(List<String> names) {
        Reading reading = new Reading(names.get(0).equals(NO_SUCH_NAME), null, null, null, null, false);
        List<ColumnSpec> columns = names.stream()
                .map(name -> new ColumnSpec(name, name, "", String.class, TextType.INSTANCE, reading, List.of()))
                .toList();
        return SchemaBinder.bindOrThrow(
                new ContractSpec("Text", "Text", "", "", new Layout(false, false, false), false, columns, List.of()),
                null);
    }

    private static RunSettings settingsFor(Schema schema) {
        return ValidationOptions.defaults()
                .withKeep(1)
                .choices
                .settingsFor(schema, new ReferencedKeys(List.of("Text")))
                .selecting(Set.of(0));
    }
}
