package dev.rowpact.documents.internal.gx.checks;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Judge;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A test of one cell that is not null. */
public interface ValueTest {
    /** What follows the cell in its message, or null if it passes. */
    @Nullable
    String complaint(Block block, int column, int row);

    /** Common tests override this with a loop that lets usual cells pass without making an object. */
    default void scan(Block block, int column, Failures out) {
        Vector values = block.vector(column);
        for (int row = 0; row < block.size(); row++) {
            if (values.hasValue(row)) {
                judge(block, column, row, out);
            }
        }
    }

    default void judge(Block block, int column, int row, Failures out) {
        String complaint = complaint(block, column, row);
        if (complaint != null) {
            out.add(row, complaint);
        }
    }

    default Judge on(List<BoundColumn> columns) {
        return new OnColumn(columns, this);
    }

    /** A cell as the tests of text see it. A number keeps its spelling, so that a code keeps its leading zeros. */
    static String text(Block block, int column, int row) {
        Object value = block.vector(column).get(row);
        if (value instanceof Boolean flag) {
            return flag ? "True" : "False";
        }
        return value instanceof String text
                ? text
                : String.valueOf(block.written(column, row)).strip();
    }

    record OnColumn(List<BoundColumn> columns, ValueTest test) implements Judge {
        @Override
        public void judge(Block block, Failures out) {
            out.addChecked(Values.count(block, columns.get(0)));
            test.scan(block, columns.get(0).index(), out);
        }

        @Override
        public String message(Block block, int row, @Nullable Object detail) {
            return block.shown(columns.get(0).index(), row) + " " + detail;
        }
    }
}
