package dev.rowpact.internal.sequence;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.keys.Groups;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.spill.Payload;
import dev.rowpact.internal.types.UserType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Judges each value against the previous one of its group. */
final class GroupedSequence implements Groups.Rule<GroupedSequence.Group> {
    static final class Group {
        private final Sequence.Succession succession;
        private @Nullable Object previous;
        private long previousRow;
        private int placeOfUsersValue = -1;

        private Group(Sequence.Succession succession) {
            this.succession = succession;
        }
    }

    private final BoundColumn column;
    private final Supplier<Sequence.Succession> succession;
    // A value of a user's type has no bytes, so each group's last stays in memory.
    private final List<Object> usersValues = new ArrayList<>();

    GroupedSequence(BoundColumn column, Supplier<Sequence.Succession> succession) {
        this.column = column;
        this.succession = succession;
    }

    @Override
    public Group newGroup() {
        return new Group(succession.get());
    }

    @Override
    public boolean judge(Group group, Block block, int row, Failures out) {
        Vector values = block.vector(column.index());
        if (!values.hasValue(row)) {
            return false;
        }
        Object value = values.get(row);
        Object previous = group.previous;
        String complaint = previous == null ? null : group.succession.complaint(previous, value);
        if (complaint != null) {
            out.add(row, new Sequence.Break(complaint, requireNonNull(previous), group.previousRow));
        }
        group.previous = value;
        group.previousRow = block.number(row);
        return true;
    }

    @Override
    public void write(Group group, Payload out) {
        Object previous = requireNonNull(group.previous);
        out.putLong(group.previousRow).putByte(group.succession.memory());
        if (!(column.type() instanceof UserType)) {
            OrderedValues.write(column.type(), previous, out);
        } else if (group.placeOfUsersValue < 0) {
            out.putLong(usersValues.size());
            usersValues.add(previous);
        } else {
            out.putLong(group.placeOfUsersValue);
            usersValues.set(group.placeOfUsersValue, previous);
        }
    }

    @Override
    public Group read(Payload in) {
        Group group = newGroup();
        group.previousRow = in.getLong();
        group.succession.recall(in.getByte());
        if (column.type() instanceof UserType) {
            group.placeOfUsersValue = (int) in.getLong();
            group.previous = usersValues.get(group.placeOfUsersValue);
        } else {
            group.previous = OrderedValues.read(column.type(), in);
        }
        return group;
    }
}
