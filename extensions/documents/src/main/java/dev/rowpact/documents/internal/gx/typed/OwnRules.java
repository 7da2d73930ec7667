package dev.rowpact.documents.internal.gx.typed;

import dev.rowpact.annotations.Containment;
import dev.rowpact.annotations.Stat;
import dev.rowpact.documents.internal.export.Inexpressible;
import dev.rowpact.documents.internal.gx.PythonPattern;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.types.BooleanType;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.TimeKind;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.spi.Literal;
import dev.rowpact.spi.rules.AlwaysNullRule;
import dev.rowpact.spi.rules.BetweenRule;
import dev.rowpact.spi.rules.CombinedRule;
import dev.rowpact.spi.rules.CompareRule;
import dev.rowpact.spi.rules.ContainsRule;
import dev.rowpact.spi.rules.LengthRule;
import dev.rowpact.spi.rules.MatchesRule;
import dev.rowpact.spi.rules.NoneOfRule;
import dev.rowpact.spi.rules.NotNullRule;
import dev.rowpact.spi.rules.OneOfRule;
import dev.rowpact.spi.rules.OrderRule;
import dev.rowpact.spi.rules.RowCountRule;
import dev.rowpact.spi.rules.StatisticRule;
import dev.rowpact.spi.rules.UniqueRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rule of ours that gives the same verdict as an expectation, on columns that have types. */
final class OwnRules {
    private static final Map<String, Stat> STATISTICS = Map.of(
            "column_min_to_be_between", Stat.MIN,
            "column_max_to_be_between", Stat.MAX,
            "column_sum_to_be_between", Stat.SUM,
            "column_mean_to_be_between", Stat.MEAN,
            "column_median_to_be_between", Stat.MEDIAN,
            "column_stdev_to_be_between", Stat.STD_DEV,
            "column_unique_value_count_to_be_between", Stat.DISTINCT_COUNT,
            "column_proportion_of_unique_values_to_be_between", Stat.DISTINCT_SHARE);

    private final Call call;
    private final List<ValueType> types;
    private final boolean neverNull;

    /** The types are those of the expectation's columns, and {@code neverNull} is about them all. */
    OwnRules(Call call, List<ValueType> types, boolean neverNull) {
        this.call = call;
        this.types = types;
        this.neverNull = neverNull;
    }

    RuleDefinition rule() throws Inexpressible, DefinitionException {
        return switch (call.type()) {
            case "column_values_to_not_be_null" -> new NotNullRule();
            case "column_values_to_be_null" -> new AlwaysNullRule();
            case "column_values_to_be_unique" -> unique(List.of());
            case "compound_columns_to_be_unique" -> {
                requireNullsSkipped("any_value_is_missing");
                yield unique(call.columns());
            }
            case "column_values_to_be_between" -> {
                Literal min = bound("min_value", types.get(0));
                Literal max = bound("max_value", types.get(0));
                yield new BetweenRule(
                        min, min != null && call.flag("strict_min"), max, max != null && call.flag("strict_max"));
            }
            case "column_values_to_be_in_set" -> new OneOfRule(set(), false);
            case "column_values_to_not_be_in_set" -> new NoneOfRule(set(), false);
            case "column_distinct_values_to_be_in_set" -> new OneOfRule(set(), false);
            case "column_distinct_values_to_contain_set" -> new ContainsRule(set(), Containment.ALL);
            case "column_distinct_values_to_equal_set" -> new ContainsRule(set(), Containment.EXACTLY);
            case "column_values_to_be_increasing" -> order(1);
            case "column_values_to_be_decreasing" -> order(-1);
            case "column_value_lengths_to_be_between", "column_value_lengths_to_equal" ->
                new LengthRule((int) count(true, Integer.MAX_VALUE), (int) count(false, Integer.MAX_VALUE));
            case "table_row_count_to_be_between", "table_row_count_to_equal" ->
                new RowCountRule(count(true, Long.MAX_VALUE), count(false, Long.MAX_VALUE));
            case "column_values_to_match_regex", "column_values_to_match_regex_list" -> {
                List<CellRule> patterns = patterns();
                boolean all = call.texts("match_on").contains("all");
                yield patterns.size() == 1
                        ? patterns.get(0)
                        : new CombinedRule("matches", all ? CombinedRule.Mode.ALL : CombinedRule.Mode.ANY, patterns);
            }
            case "column_values_to_not_match_regex" ->
                new CombinedRule("not-matches", CombinedRule.Mode.NOT, patterns());
            case "column_pair_values_to_be_equal" -> comparison("==");
            case "column_pair_values_a_to_be_greater_than_b" -> comparison(call.flag("or_equal") ? ">=" : ">");
            default -> statistic();
        };
    }

    private RuleDefinition statistic() throws Inexpressible {
        Stat stat = STATISTICS.get(call.type());
        if (stat == null || call.flag("strict_min") || call.flag("strict_max")) {
            throw new Inexpressible("only a suite can say this");
        }
        ValueType type = stat == Stat.MIN || stat == Stat.MAX ? types.get(0) : FloatingType.DOUBLE;
        return new StatisticRule(stat, bound("min_value", type), bound("max_value", type), null);
    }

    private RuleDefinition unique(List<String> columns) throws Inexpressible {
        if (call.rule().info().mostly() < 1) {
            throw new Inexpressible("only a suite counts the first copy towards mostly");
        }
        return new UniqueRule(columns);
    }

    private RuleDefinition order(int direction) throws Inexpressible {
        requireKnownTypes();
        return new OrderRule(direction, call.flag("strictly"), List.of());
    }

    private RuleDefinition comparison(String operator) throws Inexpressible {
        requireKnownTypes();
        requireNullsSkipped("either_value_is_missing");
        if (!call.columns().stream().allMatch(name -> name.matches("[A-Za-z_]\\w*"))) {
            throw new Inexpressible("a comparison cannot name these columns");
        }
        return new CompareRule(String.join(" " + operator + " ", call.columns()));
    }

    /** Text may only stand in for numbers or times, whose order is another. */
    private void requireKnownTypes() throws Inexpressible {
        if (types.contains(TextType.INSTANCE)) {
            throw new Inexpressible("the suite does not show whether it is about numbers, times or text");
        }
    }

    private void requireNullsSkipped(String word) throws Inexpressible {
        if (!neverNull && !call.texts("ignore_row_if").contains(word)) {
            throw new Inexpressible("only a suite judges rows in which a part is null");
        }
    }

    private List<CellRule> patterns() throws DefinitionException {
        List<CellRule> patterns = new ArrayList<>();
        for (String source : call.texts("regex", "regex_list")) {
            MatchesRule rule = PythonPattern.anywhere(source);
            // Python's flags would keep other standards from taking a pattern that they make no difference to.
            int needless =
                    (source.matches("(?s).*(\\\\[dDsSwWbB]|\\(\\?[a-z]).*") ? 0 : Pattern.UNICODE_CHARACTER_CLASS)
                            | (source.matches("(?s).*([.$]|\\(\\?[a-z]).*") ? 0 : Pattern.UNIX_LINES);
            patterns.add(new MatchesRule(rule.pattern(), true, rule.flags() & ~needless));
        }
        return patterns;
    }

    private long count(boolean lower, long most) throws Inexpressible {
        List<Node.Scalar> given = call.values("value", lower ? "min_value" : "max_value");
        if (given.isEmpty()) {
            return lower ? 0 : most;
        }
        if (!given.get(0).text().matches("\\d{1,9}")) {
            throw new Inexpressible("its bound is no usual count");
        }
        return Long.parseLong(given.get(0).text())
                + (!call.flag(lower ? "strict_min" : "strict_max") ? 0 : lower ? 1 : -1);
    }

    private List<Literal> set() throws Inexpressible {
        List<Literal> literals = new ArrayList<>();
        for (Node.Scalar value : call.values("value_set")) {
            literals.add(literal(value, types.get(0)));
        }
        return literals.stream().distinct().toList();
    }

    private @Nullable Literal bound(String key, ValueType type) throws Inexpressible {
        List<Node.Scalar> given = call.values(key);
        if (type instanceof TextType) {
            requireKnownTypes();
        }
        return given.isEmpty() ? null : literal(given.get(0), type);
    }

    private static Literal literal(Node.Scalar value, ValueType type) throws Inexpressible {
        Node.Kind kind = type instanceof NumberType
                ? Node.Kind.NUMBER
                : type instanceof BooleanType ? Node.Kind.BOOLEAN : Node.Kind.TEXT;
        if (value.kind() != kind) {
            throw new Inexpressible(value.shown() + " is no " + type.name());
        }
        boolean lacksTime = type instanceof TemporalType time
                && time.kind() == TimeKind.DATE_TIME
                && value.text().length() == 10;
        return kind == Node.Kind.NUMBER
                ? Literal.number(value.text())
                : Literal.of(value.text() + (lacksTime ? "T00:00" : ""));
    }
}
