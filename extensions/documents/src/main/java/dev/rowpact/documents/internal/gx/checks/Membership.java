package dev.rowpact.documents.internal.gx.checks;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.DynamicVector;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.types.DynamicType;
import org.jspecify.annotations.Nullable;

/** Each value must be in a set, or else none may be. */
public final class Membership implements ValueTest {
    private final ValueSet set;
    private final boolean wanted;
    private final String complaint;

    public Membership(ValueSet set, boolean wanted) {
        this.set = set;
        this.wanted = wanted;
        this.complaint = (wanted ? "is not one of " : "is one of the excluded values ") + set;
    }

    @Override
    public @Nullable String complaint(Block block, int column, int row) {
        DynamicVector values = (DynamicVector) block.vector(column);
        if ((set.indexOf(values, row) >= 0) == wanted) {
            return null;
        }
        if (!wanted) {
            return complaint;
        }
        // Otherwise the message would seem to contradict itself.
        String text = ValueTest.text(block, column, row);
        if (values.isText(row)) {
            boolean listed = set.indexOf(DynamicType.INSTANCE.parse(text)) >= 0;
            return !listed
                    ? complaint
                    : complaint
                            + (values.kind(row) == DynamicVector.DELIMITED
                                    ? "; other cells make its column one of text"
                                    : "; it is stored as text");
        }
        return set.indexOf(text) < 0 ? complaint : complaint + "; it is not read as text";
    }

    @Override
    public void scan(Block block, int column, Failures out) {
        DynamicVector values = (DynamicVector) block.vector(column);
        for (int row = 0, size = block.size(); row < size; row++) {
            if (values.hasValue(row) && (set.indexOf(values, row) >= 0) != wanted) {
                judge(block, column, row, out);
            }
        }
    }
}
