package dev.rowpact.documents.internal.markdown;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.export.Exporter;
import dev.rowpact.documents.internal.export.Omissions;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.ContractSpec;
import dev.rowpact.internal.model.Layout;
import dev.rowpact.internal.model.Reading;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.RuleInfo;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.NestedType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** Writes a page for people, with a table for the contract and one for the content of each nested column. It omits no rule. */
public final class MarkdownExporter implements Exporter {
    @Override
    public String write(Schema schema, Omissions omissions) {
        ContractSpec spec = schema.spec();
        StringBuilder page = new StringBuilder("# " + text(spec.name()) + "\n\n");
        page.append(spec.version().isEmpty() ? "" : "Version " + text(spec.version()) + "\n\n");
        describe(schema, "", page, new HashSet<>(Set.of(schema)));
        return page.toString().stripTrailing() + "\n";
    }

    private static void describe(Schema schema, String path, StringBuilder page, Set<Schema> described) {
        for (String paragraph : schema.spec().description().split("\\R\\s*\\R", -1)) {
            page.append(paragraph.isBlank() ? "" : text(paragraph) + "\n\n");
        }
        Map<Integer, List<String>> rules = new HashMap<>();
        for (BoundRule rule : schema.rules()) {
            List<BoundColumn> on = rule.judge().columns();
            if (rule.declared() != null) {
                rules.computeIfAbsent(on.size() == 1 ? on.get(0).index() : -1, unused -> new ArrayList<>())
                        .add(text(demand(rule)));
            }
        }
        page.append("| Column | Type | Rules | Description |\n|---|---|---|---|\n");
        for (BoundColumn column : schema.columns()) {
            String demands = String.join("; ", rules.getOrDefault(column.index(), List.of()));
            page.append("| "
                    + String.join(
                            " | ",
                            text(column.name()),
                            text(typeOf(column)),
                            demands,
                            text(column.spec().description()))
                    + " |\n");
        }
        List<String> ofTable = new ArrayList<>(rules.getOrDefault(-1, List.of()));
        ofTable.addAll(schema.isOfElements() ? List.of() : layout(schema.spec()));
        page.append('\n');
        ofTable.forEach(line -> page.append("- ").append(line).append('\n'));
        page.append(ofTable.isEmpty() ? "" : "\n");
        for (BoundColumn column : schema.columns()) {
            if (column.type() instanceof NestedType && described.add(column.innerSchema())) {
                page.append(
                        "## " + text(path + column.name() + ": " + column.type().name()) + "\n\n");
                describe(column.innerSchema(), path + column.name() + ".", page, described);
            }
        }
    }

    private static String demand(BoundRule rule) {
        RuleInfo info = rule.info();
        RuleDefinition definition = requireNonNull(rule.declared()).definition();
        // A description cuts a long list short.
        String values = info.settings().getOrDefault("values", "");
        List<String> asides =
                new ArrayList<>(definition.describe().contains(values) ? List.of() : List.of("in full: " + values));
        asides.addAll(info.isError() ? List.of() : List.of("a warning"));
        if (info.mostly() < 1) {
            asides.add("in at least "
                    + BigDecimal.valueOf(info.mostly())
                            .movePointRight(2)
                            .stripTrailingZeros()
                            .toPlainString() + "% of rows");
        }
        info.meta().forEach((key, value) -> asides.add(key + ": " + value));
        return info.description() + (asides.isEmpty() ? "" : " (" + String.join("; ", asides) + ")");
    }

    private static String typeOf(BoundColumn column) {
        Reading reading = column.spec().reading();
        StringJoiner type = new StringJoiner(", ").add(column.type().name());
        if (column.type() instanceof EnumType constants) {
            type.add(LongStream.rangeClosed(constants.min(), constants.max())
                    .mapToObj(ordinal -> constants.format(constants.fromLong(ordinal)))
                    .collect(Collectors.joining(", ", "one of ", "")));
        }
        if (reading.format() != null) {
            type.add("written as " + reading.format());
        }
        if (reading.nullTokens() != null && !List.of("").containsAll(reading.nullTokens())) {
            type.add(reading.nullTokens().stream()
                    .map(Words::quoted)
                    .collect(Collectors.joining(" or ", "null as ", "")));
        }
        if (reading.defaultText() != null) {
            type.add(reading.sensitive() ? "has a default" : "by default " + reading.defaultText());
        }
        if (reading.gathering() != null) {
            type.add("of every column whose name " + reading.gathering().describe());
        }
        return type
                + (column.spec().mayBeAbsent() ? ", may be absent" : "")
                + (reading.sensitive() ? ", sensitive" : "");
    }

    private static List<String> layout(ContractSpec spec) {
        Layout layout = spec.layout();
        List<String> lines = new ArrayList<>();
        lines.add(layout.rejectsExtraColumns() ? "No other columns are allowed." : "Other columns are allowed.");
        lines.addAll(layout.ordered() ? List.of("The columns stand in this order.") : List.of());
        lines.addAll(
                layout.byPosition() ? List.of("Columns are known by their position, not their names.") : List.of());
        lines.addAll(
                spec.explicitConstructor() ? List.of("The record's constructor must accept each row.") : List.of());
        return lines;
    }

    /** Text on one line that Markdown shows as it is. */
    private static String text(String text) {
        return Words.printable(text.strip().replaceAll("\\s*\\R\\s*", " "))
                .replaceAll("[\\\\`*\\[\\]<>|&~#$]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])|^[-+=]", "\\\\$0")
                .replaceFirst("^(\\d+)([.)])(?= |$)", "$1\\\\$2");
    }
}
