package dev.rowpact.pipeline.internal.config;

import static java.util.Objects.requireNonNull;

import dev.rowpact.Contract;
import dev.rowpact.ReadOptions;
import dev.rowpact.ValidationOptions;
import dev.rowpact.documents.DocumentException;
import dev.rowpact.documents.internal.diff.Snapshot;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Place;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.model.ContractSpec;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Layout;
import dev.rowpact.internal.model.Reading;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.SchemaBinder;
import dev.rowpact.pipeline.internal.storage.Digests;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads one table of a config, and loads its contract. */
final class TableReader {
    private static final long USUAL_VERBOSITY = 100;

    private enum Header {
        FIRST,
        NONE,
        FOUND;

        ReadOptions reading() {
            return switch (this) {
                case FIRST -> ReadOptions.defaults().withHeaderLine(1);
                case NONE -> ReadOptions.defaults().withoutHeader();
                case FOUND -> ReadOptions.defaults();
            };
        }
    }

    private final String name;
    private final Fields table;
    private final Problems problems;

    TableReader(String name, Node node, Problems problems) {
        this.name = name;
        this.table = Fields.of(node.isNull() ? new Node.Entries(node.place(), Map.of()) : node, problems);
        this.problems = problems;
    }

    @Nullable
    TableConfig read(Function<String, Contract<?>> contracts, ValidationOptions base, @Nullable Long engineVerbosity) {
        boolean required = ConfigReader.flag(table, "required", false);
        FilePattern pattern = pattern();
        Header header = header();
        boolean allowsMissing = ConfigReader.flag(table, "allow-missing-cols", false);
        boolean allowsExtra = ConfigReader.flag(table, "allow-unexpected-data", false);
        Long limit = table.count("row-limit", Long.MAX_VALUE);
        long verbosity = Objects.requireNonNullElse(
                table.count("log_verbosity", Integer.MAX_VALUE),
                Objects.requireNonNullElse(engineVerbosity, USUAL_VERBOSITY));
        String metadata = table.text("metadata");
        String named = table.text("contract");
        table.refuseOthers();
        Place place = table.place(named == null ? "metadata" : "contract");
        if (metadata != null && named != null) {
            problems.invalid(place, "cannot stand beside \"metadata\"");
        }
        try {
            Contract<?> loaded = contracts.apply(Objects.requireNonNullElse(
                    named, Objects.requireNonNullElse(metadata, "meta_data/" + name + ".json")));
            Contract<?> contract = allowsMissing || allowsExtra ? relaxed(loaded, allowsMissing, allowsExtra) : loaded;
            ValidationOptions kept = verbosity == 0 ? base.withKeepAll() : base.withKeep(verbosity);
            ValidationOptions options = limit == null ? kept : kept.withRowLimit(limit);
            // A run without rows shows now what no file could mend, such as a vocabulary that was not supplied.
            contract.validate(List.of(), options);
            String digest = Digests.brief(String.join(
                    "\n",
                    name,
                    Snapshot.write(contract),
                    header.name(),
                    String.valueOf(limit),
                    Bridge.get().vocabularies(contract, options).fingerprint()));
            return new TableConfig(name, required, pattern, contract, header.reading(), options, digest);
        } catch (DocumentException e) {
            e.problems().forEach(problem -> problems.invalid(place, problem));
        } catch (IllegalArgumentException | IllegalStateException | UncheckedIOException e) {
            String.valueOf(e.getMessage()).lines().forEach(line -> problems.invalid(place, line));
        }
        return null;
    }

    /** Files pass as they are, and whoever reads them next counts on the header being where the config says. */
    private Header header() {
        boolean expected = ConfigReader.flag(table, "expect-header", true);
        // Headers are always matched in any case, and asking for that implies one.
        boolean implied = ConfigReader.flag(table, "headers-ignore-case", false);
        if (!expected && !implied) {
            return Header.NONE;
        }
        return implied || table.has("expect-header") || !table.has("contract") ? Header.FIRST : Header.FOUND;
    }

    private FilePattern pattern() {
        String pattern = table.text("pattern", "");
        try {
            return pattern.isEmpty() ? FilePattern.startingWith(name) : FilePattern.of(pattern);
        } catch (DefinitionException e) {
            problems.invalid(table.place("pattern"), requireNonNull(e.getMessage()));
            return FilePattern.startingWith(name);
        }
    }

    private static Contract<?> relaxed(Contract<?> contract, boolean allowsMissing, boolean allowsExtra) {
        Schema schema = Bridge.get().schema(contract);
        ContractSpec spec = schema.spec();
        if (spec.document() == null) {
            throw new IllegalArgumentException("is a record, which itself says what columns may be missing or extra");
        }
        List<ColumnSpec> columns = spec.columns().stream()
                .map(column -> allowsMissing ? optional(column) : column)
                .toList();
        Layout layout = new Layout(
                spec.layout().rejectsExtraColumns() && !allowsExtra,
                spec.layout().ordered(),
                spec.layout().byPosition());
        ContractSpec other = new ContractSpec(
                spec.record(),
                spec.name(),
                spec.version(),
                spec.description(),
                layout,
                false,
                columns,
                spec.rules(),
                spec.document());
        return Bridge.get().contract(SchemaBinder.bindOrThrow(other, schema.binding()), schema.binding());
    }

    private static ColumnSpec optional(ColumnSpec column) {
        Reading reading = column.reading();
        Reading absent = new Reading(
                true,
                reading.defaultText(),
                reading.format(),
                reading.nullTokens(),
                reading.gathering(),
                reading.sensitive(),
                reading.cast());
        return new ColumnSpec(
                column.component(),
                column.name(),
                column.description(),
                column.javaType(),
                column.type(),
                absent,
                column.rules());
    }
}
