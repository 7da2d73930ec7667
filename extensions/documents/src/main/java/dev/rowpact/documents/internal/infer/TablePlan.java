package dev.rowpact.documents.internal.infer;

import dev.rowpact.Contract;
import dev.rowpact.annotations.Severity;
import dev.rowpact.documents.Row;
import dev.rowpact.documents.internal.load.ColumnDraft;
import dev.rowpact.documents.internal.load.Draft;
import dev.rowpact.documents.internal.source.JavaNames;
import dev.rowpact.documents.internal.tree.Place;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.model.Layout;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.spi.RuleOptions;
import dev.rowpact.spi.rules.NotNullRule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The contract that is proposed. */
final class TablePlan {
    final List<ColumnPlan> columns;
    final List<ColumnPlan.Proposed> rules = new ArrayList<>();
    final String name;
    String description = "";
    private final boolean byPosition;
    private final boolean nullable;

    TablePlan(String name, List<ColumnPlan> columns, boolean byPosition, boolean nullable) {
        this.name = name;
        this.columns = columns;
        this.byPosition = byPosition;
        this.nullable = nullable;
    }

    /** A record's columns go by their components' names where that finds them, and a document's by their headers. */
    Contract<Row> toContract(boolean forRecord) {
        Draft draft = draft(name, columns, forRecord);
        draft.description =
                sentences(Stream.concat(Stream.of(description), rules.stream().map(ColumnPlan.Proposed::evidence)));
        draft.layout = new Layout(false, false, byPosition);
        rules.forEach(proposed -> draft.rule(proposed.rule(), proposed.options(), Place.ROOT));
        return draft.toContract(new Problems(name, false));
    }

    private Draft draft(String record, List<ColumnPlan> plans, boolean forRecord) {
        Draft draft = new Draft("inferred", record);
        for (ColumnPlan plan : plans) {
            ColumnDraft column = draft.addColumn(plan.needsName || !forRecord ? plan.name : plan.component, Place.ROOT);
            column.component = plan.component;
            column.mayBeAbsent = plan.mayBeAbsent;
            column.description = sentences(Stream.concat(
                    plan.rules.stream().map(ColumnPlan.Proposed::evidence),
                    Stream.of(plan.choice.doubt().replaceFirst("; --.*", ""))));
            fill(draft, column, plan, plan.isNested() ? JavaNames.ofType(plan.header, "Value") : "", forRecord);
        }
        return draft;
    }

    private void fill(Draft draft, ColumnDraft column, ColumnPlan plan, String typeName, boolean forRecord) {
        Class<?> type = plan.choice.type();
        if (type == Row.class) {
            Schema inner =
                    Bridge.get().schema(draft(typeName, plan.parts, forRecord).toContract(new Problems(name, false)));
            column.type(type, NestedType.ofRecord(typeName, () -> inner));
        } else if (plan.isNested()) {
            ColumnDraft element = draft.part(type == List.class ? "item" : "value", Place.ROOT);
            fill(draft, element, plan.parts.get(0), singular(typeName), forRecord);
            column.type(
                    type,
                    type == List.class
                            ? NestedType.of(NestedType.Kind.LIST, List.of(element.toSpec()))
                            : NestedType.of(
                                    NestedType.Kind.MAP,
                                    List.of(
                                            element.toSpec(),
                                            draft.part("key", Place.ROOT).toSpec())));
        } else {
            column.type(type);
            column.format = plan.choice.format();
            column.nullTokens = plan.nullTokens();
        }
        if (plan.isComplete() || (!nullable && plan.places == 0)) {
            column.rule(new NotNullRule(), Place.ROOT);
        } else if (!nullable) {
            column.rule(new NotNullRule(), RuleOptions.DEFAULT.withSeverity(Severity.WARNING), Place.ROOT);
        }
        plan.rules.forEach(proposed -> column.rule(proposed.rule(), proposed.options(), Place.ROOT));
    }

    private static String singular(String name) {
        return JavaNames.ofType(
                name.replaceFirst("(?<=..)ies$", "y").replaceFirst("(?<=ss|x|ch)es$|(?<=..[^siu])s$", ""), "Value");
    }

    private static String sentences(Stream<String> parts) {
        return parts.filter(part -> !part.isEmpty())
                .map(part -> Character.toUpperCase(part.charAt(0)) + part.substring(1) + ".")
                .collect(Collectors.joining(" "));
    }
}
