package dev.rowpact.html.internal;

import static java.util.Objects.requireNonNull;

import dev.rowpact.ColumnResult;
import dev.rowpact.Rule;
import dev.rowpact.RuleResult;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Numbers the columns and rules, so that the script filters by numbers and never sees users' text. */
public final class Filters {
    /** One choice of a filter. That of a rule knows its column. */
    public record Choice(int key, String label, int column) {}

    private final Map<@Nullable String, Integer> columnKeys = new HashMap<>();
    private final Map<String, Choice> allRules = new HashMap<>();
    private final Map<Integer, Choice> columns = new TreeMap<>();
    private final Map<Integer, Choice> rules = new TreeMap<>();

    Filters(List<ColumnResult> columns, List<RuleResult> results) {
        columns.forEach(column -> keyOf(column.name()));
        for (RuleResult result : results) {
            Rule rule = result.rule();
            allRules.put(rule.id(), new Choice(allRules.size(), Text.brief(rule.id()), keyOf(rule.column())));
        }
    }

    /** The key of a column that the page shows, which the filter then offers. */
    int offerColumn(@Nullable String name) {
        int key = keyOf(name);
        columns.putIfAbsent(key, new Choice(key, Text.column(name), key));
        return key;
    }

    /** Likewise for a rule, and its column. */
    Choice offer(Rule rule) {
        Choice choice = requireNonNull(allRules.get(rule.id()));
        rules.put(choice.key(), choice);
        offerColumn(rule.column());
        return choice;
    }

    public Collection<Choice> columns() {
        return columns.values();
    }

    public Collection<Choice> rules() {
        return rules.values();
    }

    private int keyOf(@Nullable String column) {
        return columnKeys.computeIfAbsent(column, unused -> columnKeys.size());
    }
}
