package dev.rowpact.internal.checks;

import static java.util.stream.Collectors.joining;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.LongBacked;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.spi.Link;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A chain of comparisons. Its columns are those that it names, in order. */
public record Comparison(
        List<BoundColumn> columns, List<Side> sides, List<TypedLink> links, List<CellTest> literalTests)
        implements Judge {
    /** A column, or else a constant and how it was written. Link {@code i} has sides {@code 2i} and {@code 2i + 1}. */
    public record Side(
            @Nullable BoundColumn column,
            ValueType type,
            @Nullable Object constant,
            String written) {
        @Nullable
        Object value(Block block, int row) {
            return column == null ? constant : block.value(column.index(), row);
        }
    }

    public Side left(int link) {
        return sides.get(link * 2);
    }

    public Side right(int link) {
        return sides.get(link * 2 + 1);
    }

    /** The column of a link with a literal, or null if the link is between two columns. */
    public @Nullable BoundColumn besideLiteral(int link) {
        return left(link).column() == null
                ? right(link).column()
                : right(link).column() == null ? left(link).column() : null;
    }

    /** A link with a literal as a test of its column's values, and else {@link CellTest#NONE}. */
    static CellTest literalTest(Side left, TypedLink link, Side right) {
        boolean literalFirst = left.column() == null;
        ValueType type = (literalFirst ? right : left).type();
        Object literal = (literalFirst ? left : right).constant();
        if (literal == null) {
            return CellTest.NONE;
        }
        boolean isNaN = type instanceof FloatingType && Double.isNaN(((Number) literal).doubleValue());
        if (isNaN || !(type instanceof LongBacked || type instanceof FloatingType)) {
            return new BoxedTest(
                    type,
                    value -> (literalFirst ? link.judge(literal, value) : link.judge(value, literal))
                            == Link.Outcome.HOLDS);
        }
        Operator operator = literalFirst ? link.operator().mirrored() : link.operator();
        if (operator.equals(Operator.UNEQUAL)) {
            return new NotTest(Ranges.of(type, literal, false, literal, false), false);
        }
        return Ranges.of(
                type,
                operator.less() ? null : literal,
                !operator.equal(),
                operator.greater() ? null : literal,
                !operator.equal());
    }

    @Override
    public boolean isGenerated() {
        return true;
    }

    @Override
    public void judge(Block block, Failures out) {
        ComparisonScan.judge(this, block, out);
    }

    @Override
    public String message(Block block, int row, @Nullable Object detail) {
        StringJoiner message = new StringJoiner("; ");
        for (int i = 0; i < links.size(); i++) {
            Side left = left(i);
            Side right = right(i);
            if (links.get(i).judge(left.value(block, row), right.value(block, row)) == Link.Outcome.FAILS) {
                String values = Stream.of(left, right)
                        .map(Side::column)
                        .filter(Objects::nonNull)
                        .map(column -> block.shown(column.index(), row))
                        .collect(joining(" and "));
                message.add(left.written() + " " + links.get(i).operator().symbol() + " " + right.written()
                        + " does not hold for " + values);
            }
        }
        return message.toString();
    }
}
