package dev.rowpact.internal.checks;

import static java.util.stream.Collectors.joining;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.DoubleVector;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.LongVector;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.spi.Link;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A chain of comparisons. Its columns are those that it names, in order. */
public record Comparison(List<BoundColumn> columns, List<Side> sides, List<Link> links) implements Judge {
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

        @Nullable
        Vector vector(Block block) {
            return column == null ? null : block.vector(column.index());
        }
    }

    private static final byte CHECKED = 1;
    private static final byte FAILED = 2;

    @Override
    public boolean isGenerated() {
        return columns.size() == links.size() + 1;
    }

    @Override
    public void judge(Block block, Failures out) {
        byte[] marks = new byte[block.size()];
        for (int i = 0; i < links.size(); i++) {
            mark(links.get(i), sides.get(i * 2), sides.get(i * 2 + 1), block, marks);
        }
        int checked = 0;
        for (int row = 0; row < marks.length; row++) {
            checked += marks[row] & CHECKED;
            if (marks[row] >= FAILED) {
                out.add(row);
            }
        }
        out.addChecked(checked);
    }

    private static void mark(Link link, Side left, Side right, Block block, byte[] marks) {
        if (left.vector(block) instanceof LongVector a && right.vector(block) instanceof LongVector b) {
            for (int row = 0; row < marks.length; row++) {
                if (a.hasValue(row) && b.hasValue(row)) {
                    marks[row] |= markOf(link.judge(a.values()[row], b.values()[row]));
                }
            }
        } else if (left.vector(block) instanceof DoubleVector a
                && right.vector(block) instanceof DoubleVector b
                && link.left().isSameAs(link.right())) {
            for (int row = 0; row < marks.length; row++) {
                if (a.hasValue(row) && b.hasValue(row)) {
                    marks[row] |= markOf(link.judge(a.values()[row], b.values()[row]));
                }
            }
        } else {
            for (int row = 0; row < marks.length; row++) {
                marks[row] |= markOf(link.judge(left.value(block, row), right.value(block, row)));
            }
        }
    }

    private static byte markOf(Link.Outcome outcome) {
        return outcome == Link.Outcome.FAILS ? CHECKED | FAILED : outcome == Link.Outcome.HOLDS ? CHECKED : 0;
    }

    @Override
    public String message(Block block, int row, @Nullable Object detail) {
        StringJoiner message = new StringJoiner("; ");
        for (int i = 0; i < links.size(); i++) {
            Side left = sides.get(i * 2);
            Side right = sides.get(i * 2 + 1);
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
