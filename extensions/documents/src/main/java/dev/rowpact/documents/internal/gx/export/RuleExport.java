package dev.rowpact.documents.internal.gx.export;

import static java.util.Objects.requireNonNull;

import dev.rowpact.annotations.Containment;
import dev.rowpact.annotations.Stat;
import dev.rowpact.documents.internal.gx.StatisticTypes;
import dev.rowpact.documents.internal.rules.JsonSchemaRule;
import dev.rowpact.documents.internal.tree.Trees;
import dev.rowpact.internal.checks.Comparison;
import dev.rowpact.internal.checks.Operator;
import dev.rowpact.internal.checks.Presence;
import dev.rowpact.internal.keys.Uniqueness;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.spelling.DynamicSpelling;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.BigNumberType;
import dev.rowpact.internal.types.DynamicType;
import dev.rowpact.internal.types.LongBacked;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.spi.rules.AlwaysNullRule;
import dev.rowpact.spi.rules.BetweenRule;
import dev.rowpact.spi.rules.CombinedRule;
import dev.rowpact.spi.rules.ContainsRule;
import dev.rowpact.spi.rules.GreaterThanRule;
import dev.rowpact.spi.rules.LengthRule;
import dev.rowpact.spi.rules.LessThanRule;
import dev.rowpact.spi.rules.MatchesRule;
import dev.rowpact.spi.rules.NoneOfRule;
import dev.rowpact.spi.rules.OneOfRule;
import dev.rowpact.spi.rules.OrderRule;
import dev.rowpact.spi.rules.RowCountRule;
import dev.rowpact.spi.rules.SignRule;
import dev.rowpact.spi.rules.StatisticRule;
import dev.rowpact.spi.rules.WithinStdDevsRule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The expectations for one of our rules. The caveats hear where they mean something else. */
record RuleExport(BoundRule rule, List<String> caveats) {
    /** Text that pandas would read from a CSV file as something else no longer equals its literal. */
    static void warnOfRetyping(List<String> texts, Consumer<String> caveats) {
        texts.stream()
                .filter(text ->
                        DynamicSpelling.NULLS.contains(text) || !(DynamicType.INSTANCE.parse(text) instanceof String))
                .findFirst()
                .ifPresent(text -> caveats.accept("pandas must be told that the column is text, or it may not read "
                        + Words.quoted(text) + " as such"));
    }

    List<Expected> expectations() throws Inexpressible {
        RuleDefinition definition = requireNonNull(rule.declared()).definition();
        if (definition instanceof CellRule cell) {
            return ofCell(cell, column());
        }
        if (rule.judge() instanceof Comparison chain) {
            List<Expected> links = new ArrayList<>();
            for (int link = 0; link < chain.links().size(); link++) {
                links.add(ofLink(chain, link));
            }
            return links;
        }
        return List.of(ofOther(definition));
    }

    private BoundColumn column() {
        return rule.judge().columns().get(0);
    }

    private List<Expected> ofCell(CellRule cell, BoundColumn column) throws Inexpressible {
        if (cell instanceof CombinedRule all && all.mode() == CombinedRule.Mode.ALL) {
            List<Expected> parts = new ArrayList<>();
            for (CellRule part : all.parts()) {
                parts.addAll(ofCell(part, column));
            }
            return parts;
        }
        return List.of(ofValue(cell, column));
    }

    private Expected ofValue(CellRule cell, BoundColumn column) throws Inexpressible {
        Literals literals = new Literals(column, caveats);
        if (cell instanceof BetweenRule range) {
            return between(
                    column,
                    literals.bound(range.min()),
                    range.minExclusive(),
                    literals.bound(range.max()),
                    range.maxExclusive());
        } else if (cell instanceof GreaterThanRule above) {
            return between(column, literals.bound(above.bound()), true, null, false);
        } else if (cell instanceof LessThanRule below) {
            return between(column, null, false, literals.bound(below.bound()), true);
        } else if (cell instanceof SignRule sign && column.type() instanceof NumberType) {
            return sign.positive()
                    ? between(column, 0, !sign.zeroPasses(), null, false)
                    : between(column, null, false, 0, !sign.zeroPasses());
        } else if (cell instanceof OneOfRule set && !set.ignoreCase()) {
            return Expected.ofValues("be_in_set", column, "value_set", literals.set(set.values()));
        } else if (cell instanceof NoneOfRule set && !set.ignoreCase()) {
            return Expected.ofValues("not_be_in_set", column, "value_set", literals.set(set.values()));
        } else if (cell instanceof MatchesRule matches) {
            return Expected.ofValues("match_regex", column, "regex", JavaPattern.inPython(matches));
        } else if (cell instanceof LengthRule length) {
            return Expected.of(
                    "expect_column_value_lengths_to_be_between",
                    "column",
                    column.name(),
                    "min_value",
                    length.min(),
                    "max_value",
                    length.max() == Integer.MAX_VALUE ? null : length.max());
        } else if (cell instanceof AlwaysNullRule && rule.info().mostly() == 1) {
            return Expected.ofValues("be_null", column);
        } else if (cell instanceof JsonSchemaRule json) {
            return Expected.ofValues(
                    "match_json_schema",
                    column,
                    "json_schema",
                    Trees.jsonOrText(json.schema()).plain());
        }
        throw none();
    }

    private Expected ofOther(RuleDefinition definition) throws Inexpressible {
        if (rule.judge() instanceof Presence) {
            return Expected.ofValues("not_be_null", column());
        } else if (rule.judge() instanceof Uniqueness key) {
            return unique(key.columns());
        } else if (definition instanceof RowCountRule count) {
            return Expected.of(
                    "expect_table_row_count_to_be_between",
                    "min_value",
                    count.min(),
                    "max_value",
                    count.max() == Long.MAX_VALUE ? null : count.max());
        } else if (definition instanceof StatisticRule statistic) {
            return statistic(statistic);
        } else if (definition instanceof ContainsRule contains && contains.mode() != Containment.ANY) {
            String verb = contains.mode() == Containment.ALL ? "contain" : "equal";
            return Expected.of(
                    "expect_column_distinct_values_to_" + verb + "_set",
                    "column",
                    column().name(),
                    "value_set",
                    new Literals(column(), caveats).set(contains.values()));
        } else if (definition instanceof OrderRule order
                && order.direction() != 0
                && order.by().isEmpty()) {
            new Literals(column(), caveats).requireOrder();
            return Expected.ofValues("be_" + order.name(), column(), "strictly", order.strict());
        } else if (definition instanceof WithinStdDevsRule within) {
            caveats.add("a value exactly at the limit fails, and so does a column that does not vary");
            return Expected.of(
                    "expect_column_value_z_scores_to_be_less_than",
                    "column",
                    column().name(),
                    "threshold",
                    within.limit(),
                    "double_sided",
                    true);
        }
        throw none();
    }

    private Expected unique(List<BoundColumn> key) {
        if (rule.info().mostly() < 1) {
            caveats.add("mostly also counts the first row of each repeated key");
        }
        return key.size() == 1
                ? Expected.ofValues("be_unique", key.get(0))
                : Expected.of(
                        "expect_compound_columns_to_be_unique",
                        "column_list",
                        key.stream().map(BoundColumn::name).toList(),
                        "ignore_row_if",
                        "any_value_is_missing");
    }

    private Expected statistic(StatisticRule statistic) throws Inexpressible {
        boolean extreme = statistic.of() == Stat.MIN || statistic.of() == Stat.MAX;
        Literals literals = new Literals(extreme ? column() : column().as(BigNumberType.DECIMAL), caveats);
        Object min = literals.bound(statistic.min());
        Object max = literals.bound(statistic.max());
        if (statistic.of() != Stat.DISTINCT_COUNT) {
            caveats.add("a column with too few values to have this statistic fails");
        }
        String type = StatisticTypes.named(statistic.of().name());
        if (type != null) {
            return Expected.of(type, "column", column().name(), "min_value", min, "max_value", max);
        }
        Map<String, Object> ranges = new TreeMap<>(Map.of(
                "quantiles",
                List.of(new BigDecimal(requireNonNull(statistic.quantile()).text())),
                "value_ranges",
                List.of(Arrays.asList(min, max))));
        return Expected.of(
                "expect_column_quantile_values_to_be_between",
                "column",
                column().name(),
                "quantile_ranges",
                ranges,
                "allow_relative_error",
                "linear");
    }

    private Expected ofLink(Comparison chain, int link) throws Inexpressible {
        boolean swapped = chain.left(link).column() == null
                || (chain.right(link).column() != null
                        && chain.links().get(link).operator().less());
        Operator operator = swapped
                ? chain.links().get(link).operator().mirrored()
                : chain.links().get(link).operator();
        BoundColumn first = requireNonNull((swapped ? chain.right(link) : chain.left(link)).column());
        Comparison.Side other = swapped ? chain.left(link) : chain.right(link);
        Literals literals = new Literals(first, caveats);
        if (other.column() == null) {
            Object constant = requireNonNull(other.constant());
            if (operator.isEquality()) {
                return Expected.ofValues(
                        operator.equal() ? "be_in_set" : "not_be_in_set",
                        first,
                        "value_set",
                        literals.setOfValues(List.of(constant)));
            }
            Object bound = literals.boundOfValue(constant);
            return operator.greater()
                    ? between(first, bound, !operator.equal(), null, false)
                    : between(first, null, false, bound, !operator.equal());
        }
        if (operator.equals(Operator.UNEQUAL)) {
            throw none();
        }
        if (!(first.type() instanceof TextType)
                && !(operator.isEquality()
                        && first.type() instanceof LongBacked
                        && !(first.type() instanceof TemporalType))) {
            literals.requireOrder();
        }
        return Expected.of(
                "expect_column_pair_values_" + (operator.isEquality() ? "to_be_equal" : "a_to_be_greater_than_b"),
                "column_A",
                first.name(),
                "column_B",
                other.column().name(),
                "or_equal",
                operator.isEquality() ? null : operator.equal(),
                "ignore_row_if",
                "either_value_is_missing");
    }

    private static Expected between(
            BoundColumn column, @Nullable Object min, boolean strictMin, @Nullable Object max, boolean strictMax) {
        return Expected.ofValues(
                "be_between",
                column,
                "min_value",
                min,
                "max_value",
                max,
                "strict_min",
                strictMin ? true : null,
                "strict_max",
                strictMax ? true : null);
    }

    private static Inexpressible none() {
        return new Inexpressible("no expectation means the same");
    }
}
