package dev.rowpact.documents.internal.sql;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.checks.Comparison;
import dev.rowpact.internal.checks.Operator;
import dev.rowpact.internal.checks.Range;
import dev.rowpact.internal.checks.ValueSets;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.types.BigNumberType;
import dev.rowpact.internal.types.CharType;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.IntegerType;
import dev.rowpact.internal.types.LongBacked;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.spi.rules.AlwaysNullRule;
import dev.rowpact.spi.rules.BetweenRule;
import dev.rowpact.spi.rules.CombinedRule;
import dev.rowpact.spi.rules.DigitsRule;
import dev.rowpact.spi.rules.LengthRule;
import dev.rowpact.spi.rules.MatchesRule;
import dev.rowpact.spi.rules.MultipleOfRule;
import dev.rowpact.spi.rules.NoneOfRule;
import dev.rowpact.spi.rules.NotBlankRule;
import dev.rowpact.spi.rules.OneOfRule;
import dev.rowpact.spi.rules.OutsideRule;
import dev.rowpact.spi.rules.TrimmedRule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Cell and row rules as the conditions of {@code CHECK} constraints. As with us, null passes them. */
final class Conditions {
    private Conditions() {}

    /** What the contract's type demands beyond the SQL type, or null. */
    static @Nullable String ofType(SqlColumn column) throws NoSql {
        if (column.type() instanceof EnumType constants) {
            return among(
                    column,
                    LongStream.rangeClosed(constants.min(), constants.max())
                            .mapToObj(constants::fromLong)
                            .toList());
        }
        if (column.type() == IntegerType.BYTE) {
            return column.name() + " BETWEEN " + Byte.MIN_VALUE + " AND " + Byte.MAX_VALUE;
        }
        return column.type() instanceof CharType ? "CHAR_LENGTH(" + column.name() + ") = 1" : null;
    }

    static String ofCell(CellRule rule, SqlColumn column) throws NoSql, DefinitionException {
        String name = column.name();
        if (rule instanceof AlwaysNullRule) {
            return name + " IS NULL";
        }
        requireNative(column);
        if (rule instanceof CombinedRule combined) {
            List<String> parts = new ArrayList<>();
            for (CellRule part : combined.parts()) {
                parts.add("(" + ofCell(part, column) + ")");
            }
            String joined = String.join(combined.mode() == CombinedRule.Mode.ANY ? " OR " : " AND ", parts);
            return name + " IS NULL OR " + (combined.mode() == CombinedRule.Mode.NOT ? "NOT " : "") + "(" + joined
                    + ")";
        }
        if (rule instanceof OneOfRule allowed && !allowed.ignoreCase()) {
            return among(column, ValueSets.read(column.column(), allowed.values()));
        }
        if (rule instanceof NoneOfRule forbidden) {
            return "NOT (" + ofCell(new OneOfRule(forbidden.values(), forbidden.ignoreCase()), column) + ")";
        }
        if (rule instanceof OutsideRule outside) {
            String not = "NOT (" + ofCell(new BetweenRule(outside.min(), false, outside.max(), false), column) + ")";
            return column.type() instanceof FloatingType ? not + " AND " + column.isNumber() : not;
        }
        if (rule instanceof LengthRule length) {
            return "CHAR_LENGTH(" + name + ")"
                    + (length.max() == Integer.MAX_VALUE
                            ? " >= " + length.min()
                            : length.min() == 0
                                    ? " <= " + length.max()
                                    : " BETWEEN " + length.min() + " AND " + length.max());
        }
        if (rule instanceof MatchesRule matches) {
            return SqlPatterns.matching(name, matches);
        }
        if (rule instanceof NotBlankRule) {
            return SqlPatterns.notBlank(name);
        }
        if (rule instanceof TrimmedRule) {
            return SqlPatterns.trimmed(name);
        }
        if (rule instanceof MultipleOfRule multiple && !(column.type() instanceof FloatingType)) {
            return "MOD(" + name + ", "
                    + column.literal(column.column().as(BigNumberType.DECIMAL).valueOf(multiple.factor())) + ") = 0";
        }
        if (rule instanceof DigitsRule digits && !(column.type() instanceof FloatingType)) {
            return digits(column, digits);
        }
        if (rule.test(column.column()) instanceof Range range) {
            return within(column, range);
        }
        throw new NoSql("SQL has no check that means the same");
    }

    static String ofComparison(Comparison comparison, List<SqlColumn> columns) throws NoSql {
        List<String> links = new ArrayList<>();
        for (int i = 0; i < comparison.links().size(); i++) {
            links.add(link(comparison.left(i), comparison.links().get(i).operator(), comparison.right(i), columns));
        }
        return String.join(" AND ", links);
    }

    static void requireNative(SqlColumn column) throws NoSql {
        if (!column.isNative()) {
            throw new NoSql("the column is only text in SQL");
        }
    }

    private static String link(Comparison.Side left, Operator operator, Comparison.Side right, List<SqlColumn> all)
            throws NoSql {
        List<SqlColumn> columns = Stream.of(left.column(), right.column())
                .filter(Objects::nonNull)
                .map(column -> all.get(column.index()))
                .toList();
        SqlColumn first = columns.get(0);
        boolean floating = columns.stream().anyMatch(column -> column.type() instanceof FloatingType);
        for (SqlColumn column : columns) {
            requireNative(column);
            if (!operator.isEquality()) {
                column.requireOrder();
            }
            if (!column.sqlType().equals(first.sqlType()) && (floating || !(column.type() instanceof NumberType))) {
                throw new NoSql("SQL would convert one side, and not compare exactly");
            }
        }
        List<String> sides = new ArrayList<>();
        for (Comparison.Side side : List.of(left, right)) {
            sides.add(
                    side.column() == null
                            ? first.literal(requireNonNull(side.constant()))
                            : all.get(side.column().index()).name());
        }
        String holds = String.join(
                " " + (operator.isEquality() ? operator.equal() ? "=" : "<>" : operator.symbol()) + " ", sides);
        if (!floating) {
            return holds;
        }
        StringJoiner skipped = new StringJoiner(" OR ");
        StringBuilder numbers = new StringBuilder();
        for (SqlColumn column : columns) {
            skipped.add(column.name() + " IS NULL");
            numbers.append(" AND ").append(column.isNumber());
        }
        return "(" + skipped + " OR " + holds + numbers + ")";
    }

    private static String among(SqlColumn column, List<Object> values) throws NoSql {
        StringJoiner list = new StringJoiner(", ", column.name() + " IN (", ")");
        for (Object value : values) {
            list.add(column.literal(value));
        }
        return list.toString();
    }

    private static String digits(SqlColumn column, DigitsRule digits) throws NoSql {
        List<String> parts = new ArrayList<>();
        if (digits.integer() != Integer.MAX_VALUE) {
            String limit = column.literal(BigDecimal.ONE.scaleByPowerOfTen(digits.integer()));
            parts.add(column.name() + " > -" + limit + " AND " + column.name() + " < " + limit);
        }
        if (digits.fraction() != Integer.MAX_VALUE) {
            parts.add(column.name() + " = ROUND(" + column.name() + ", " + digits.fraction() + ")");
        }
        return String.join(" AND ", parts);
    }

    private static String within(SqlColumn column, Range range) throws NoSql {
        column.requireOrder();
        List<String> parts = new ArrayList<>();
        Object lower = range.lower();
        Object upper = range.upper();
        LongBacked backed = column.type() instanceof LongBacked type ? type : null;
        if (lower != null
                && !lower.equals(Double.NEGATIVE_INFINITY)
                && (backed == null || backed.toLong(lower) > backed.min())) {
            parts.add(bound(column, range, lower, -1));
        }
        // An upper bound of infinity stays, to keep NaN out.
        if (upper != null && (backed == null || backed.toLong(upper) < backed.max())) {
            parts.add(bound(column, range, upper, 1));
        }
        return parts.isEmpty() ? "TRUE" : String.join(" AND ", parts);
    }

    /** A floating range includes its ends, but "above 0" reads better than "at least 4.9E-324". */
    private static String bound(SqlColumn column, Range range, Object bound, int outward) throws NoSql {
        String start = column.name() + (outward < 0 ? " >" : " <");
        String written = start + (range.test(bound) ? "= " : " ") + column.literal(bound);
        if (column.type() instanceof FloatingType floating && Decimals.isFinite(bound)) {
            String strict = start + " " + column.literal(outward * floating.above(outward * (Double) bound));
            return strict.length() < written.length() - 2 ? strict : written;
        }
        return written;
    }
}
