package dev.rowpact.documents.internal.gx.checks;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.DynamicVector;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.model.BoundColumn;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;

/** A measure that counts a column's values, with those of a set apart from the others. */
abstract class SetMeasure implements Measure {
    final ValueSet set;
    final long[] members;
    final Frequencies others;
    private final BoundColumn column;

    SetMeasure(BoundColumn column, ValueSet set, Workspace workspace) {
        this.column = column;
        this.set = set;
        this.members = new long[set.values().size()];
        this.others = new Frequencies(workspace);
    }

    /** Hears that a value outside the set has now appeared so often. */
    void countedOther(DynamicVector values, int row, long count) {}

    @Override
    public final void add(Block block) {
        DynamicVector values = Values.of(block, column);
        for (int row = 0; row < block.size(); row++) {
            if (values.hasValue(row)) {
                int member = set.indexOf(values, row);
                if (member >= 0) {
                    members[member]++;
                } else {
                    countedOther(values, row, others.add(values, row));
                }
            }
        }
    }

    /** The values of the set whose counts pass a test. */
    final List<Object> membersCounted(LongPredicate test) {
        return IntStream.range(0, members.length)
                .filter(member -> test.test(members[member]))
                .mapToObj(set.values()::get)
                .toList();
    }

    @Override
    public final void release() {
        others.release();
    }
}
