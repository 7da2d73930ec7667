package dev.rowpact.html.internal;

import dev.rowpact.Column;
import dev.rowpact.Contract;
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

    /** A column as it was declared, whether its contract is at hand or was stored. */
    public record Declared(
            String name,
            String type,
            String description,
            @Nullable String format,
            @Nullable String defaultValue,
            boolean mayBeAbsent,
            boolean sensitive) {}

    /** A rule with its column, which is null for whole rows and the table. */
    public record Placed(@Nullable String column, RuleWords words) {}

    static ContractView of(Contract<?> contract, Limits limits) {
        return of(
                contract.name(),
                contract.version(),
                contract.description(),
                contract.columns().stream().map(ContractView::declared).toList(),
                contract.rules().stream()
                        .map(rule -> new Placed(rule.column(), RuleWords.of(rule)))
                        .toList(),
                limits);
    }

    public static ContractView of(
            String name, String version, String description, List<Declared> columns, List<Placed> rules) {
        return of(name, version, description, columns, rules, Limits.USUAL);
    }

    private static ContractView of(
            String name,
            String version,
            String description,
            List<Declared> columns,
            List<Placed> rules,
            Limits limits) {
        Map<@Nullable String, List<RuleWords>> byColumn = new HashMap<>();
        rules.forEach(rule -> byColumn.computeIfAbsent(rule.column(), unused -> new ArrayList<>())
                .add(rule.words()));
        Function<@Nullable String, Shortlist<RuleWords>> rulesOf =
                column -> Shortlist.first(limits.documentedRules(), byColumn.getOrDefault(column, List.of()));
        return new ContractView(
                Text.brief(name),
                Text.brief(version),
                description,
                rules.size(),
                Shortlist.first(limits.documentedColumns(), columns)
                        .map(column -> new Entry(
                                Text.brief(column.name()),
                                Text.brief(column.type()),
                                column.description(),
                                traits(column),
                                rulesOf.apply(column.name()))),
                rulesOf.apply(null));
    }

    private static Declared declared(Column<?, ?> column) {
        return new Declared(
                column.name(),
                column.typeName(),
                column.description(),
                column.format(),
                column.defaultValue(),
                column.mayBeAbsent(),
                column.isSensitive());
    }

    private static List<String> traits(Declared column) {
        List<String> traits = new ArrayList<>();
        if (column.format() != null) {
            traits.add("written as " + Text.brief(column.format()));
        }
        if (column.defaultValue() != null) {
            traits.add(column.sensitive() ? "has a default" : "default " + Text.brief(column.defaultValue()));
        }
        if (column.mayBeAbsent()) {
            traits.add("may be absent");
        }
        if (column.sensitive()) {
            traits.add("sensitive");
        }
        return traits;
    }
}
