package dev.rowpact.html.internal;

import dev.rowpact.Column;
import dev.rowpact.Contract;
import dev.rowpact.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** All that a page shows of a contract. */
public record ContractView(
        String name,
        String version,
        String description,
        long ruleCount,
        Shortlist<Entry> columns,
        Shortlist<RuleWords> tableRules) {
    /** One column. Its traits say how it is read. */
    public record Entry(
            String name, String type, String description, List<String> traits, Shortlist<RuleWords> rules) {}

    static ContractView of(Contract<?> contract, Limits limits) {
        Map<@Nullable String, List<Rule>> byColumn = new HashMap<>();
        contract.rules()
                .forEach(rule -> byColumn.computeIfAbsent(rule.column(), unused -> new ArrayList<>())
                        .add(rule));
        Function<@Nullable String, Shortlist<RuleWords>> rulesOf =
                column -> Shortlist.first(limits.documentedRules(), byColumn.getOrDefault(column, List.of()))
                        .map(RuleWords::of);
        return new ContractView(
                Text.brief(contract.name()),
                Text.brief(contract.version()),
                contract.description(),
                contract.rules().size(),
                Shortlist.first(limits.documentedColumns(), contract.columns())
                        .map(column -> new Entry(
                                Text.brief(column.name()),
                                Text.brief(column.typeName()),
                                column.description(),
                                traits(column),
                                rulesOf.apply(column.name()))),
                rulesOf.apply(null));
    }

    private static List<String> traits(Column<?, ?> column) {
        List<String> traits = new ArrayList<>();
        column.format().ifPresent(format -> traits.add("written as " + Text.brief(format)));
        column.defaultValue()
                .ifPresent(
                        value -> traits.add(column.isSensitive() ? "has a default" : "default " + Text.brief(value)));
        if (column.mayBeAbsent()) {
            traits.add("may be absent");
        }
        if (column.isSensitive()) {
            traits.add("sensitive");
        }
        return traits;
    }
}
