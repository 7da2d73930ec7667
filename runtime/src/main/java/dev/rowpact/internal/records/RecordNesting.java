package dev.rowpact.internal.records;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.engine.Nesting;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.types.NestedType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The content of a nested column of records. */
final class RecordNesting extends Nesting {
    private static final int MOST_LEVELS = 2 * ReadOptions.defaults().maxDepth();

    private record Item(int row, Object container, @Nullable Object label) {}

    private final List<Item> items = new ArrayList<>();
    private @Nullable RecordBatch inner;

    RecordNesting(RecordBatch outer, BoundColumn column) {
        super(outer, column);
    }

    void check() {
        items.clear();
        List<@Nullable Object> rows = new ArrayList<>();
        for (int row = 0; row < outer.size(); row++) {
            Object value = outer.value(column.index(), row);
            String fault = value == null ? null : faultOf(value, row);
            if (fault != null) {
                typeFailures().add(row, fault);
            } else if (value != null) {
                addContent(row, value, rows);
            }
        }
        if (!rows.isEmpty()) {
            inner = inner != null ? inner : new RecordBatch(innerPlan(), new RecordFeed(Collections.emptyIterator()));
            inner.hold(rows);
            check(inner);
            report(inner);
        }
    }

    private void addContent(int row, Object value, List<@Nullable Object> rows) {
        if (type.kind() == NestedType.Kind.RECORD) {
            items.add(new Item(row, value, null));
            rows.add(value);
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((key, element) -> {
                items.add(new Item(
                        row,
                        value,
                        key == null ? null : type.parts().get(1).type().format(key)));
                rows.add(new Object[] {element, key});
            });
        } else {
            int position = 0;
            for (Object element : (Collection<?>) value) {
                items.add(new Item(row, value, position++));
                rows.add(new Object[] {element});
            }
        }
    }

    /** A mutable list may hold its own record, and following that would never end. */
    @SuppressWarnings("ReferenceEquality")
    private @Nullable String faultOf(Object value, int outerRow) {
        int levels = 0;
        int row = outerRow;
        for (RecordNesting above = (RecordNesting) enclosing();
                above != null;
                above = (RecordNesting) above.enclosing()) {
            if (above.items.get(row).container() == value) {
                return "the value contains itself";
            }
            row = above.outerRow(row);
            levels++;
        }
        return levels > MOST_LEVELS ? "the value is nested more than " + MOST_LEVELS + " levels deep" : null;
    }

    @Override
    protected int outerRow(int innerRow) {
        return items.get(innerRow).row();
    }

    @Override
    protected String label(int innerRow) {
        return String.valueOf(items.get(innerRow).label());
    }
}
