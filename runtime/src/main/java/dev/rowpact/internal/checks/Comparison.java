package dev.rowpact.internal.checks;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.DoubleVector;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.LongVector;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.spi.Link;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A chain of comparisons, in which link {@code i} stands between columns {@code i} and {@code i + 1}. */
public record Comparison(List<BoundColumn> columns, List<Link> links) implements Judge {
    private static final byte CHECKED = 1;
    private static final byte FAILED = 2;

    @Override
    public void judge(Block block, Failures out) {
        byte[] marks = new byte[block.size()];
        for (int i = 0; i < links.size(); i++) {
            mark(
                    links.get(i),
                    block.vector(columns.get(i).index()),
                    block.vector(columns.get(i + 1).index()),
                    marks);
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

    private static void mark(Link link, Vector left, Vector right, byte[] marks) {
        if (left instanceof LongVector a && right instanceof LongVector b) {
            for (int row = 0; row < marks.length; row++) {
                if (a.hasValue(row) && b.hasValue(row)) {
                    marks[row] |= markOf(link.judge(a.values()[row], b.values()[row]));
                }
            }
        } else if (left instanceof DoubleVector a
                && right instanceof DoubleVector b
                && link.left().isSameAs(link.right())) {
            for (int row = 0; row < marks.length; row++) {
                if (a.hasValue(row) && b.hasValue(row)) {
                    marks[row] |= markOf(link.judge(a.values()[row], b.values()[row]));
                }
            }
        } else {
            for (int row = 0; row < marks.length; row++) {
                if (left.hasValue(row) && right.hasValue(row)) {
                    marks[row] |= markOf(link.judge(left.get(row), right.get(row)));
                }
            }
        }
    }

    private static byte markOf(Link.Outcome outcome) {
        return outcome == Link.Outcome.FAILS ? CHECKED | FAILED : CHECKED;
    }

    @Override
    public String message(Block block, int row, @Nullable Object detail) {
        StringJoiner message = new StringJoiner("; ");
        for (int i = 0; i < links.size(); i++) {
            BoundColumn left = columns.get(i);
            BoundColumn right = columns.get(i + 1);
            Link link = links.get(i);
            if (link.judge(block.value(left.index(), row), block.value(right.index(), row)) == Link.Outcome.FAILS) {
                String symbol = " " + link.operator().symbol() + " ";
                message.add(left.name() + symbol + right.name() + " does not hold for " + block.shown(left.index(), row)
                        + " and " + block.shown(right.index(), row));
            }
        }
        return message.toString();
    }
}
