package dev.rowpact.internal.read;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.NestedVector;
import dev.rowpact.internal.engine.Nesting;
import dev.rowpact.internal.engine.Notes;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.spelling.Conventions;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.Unreadable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The content of a nested column of a source, as raw rows of its own, from which its values can be built. */
abstract class SourceNesting extends Nesting {
    final ReadRequest outerRequest;

    private @Nullable ContentBatch inner;
    private boolean hasContent;
    // Where each outer row's content starts, and at the end where the last one's stops.
    private int[] firstInner = new int[1];

    SourceNesting(DecodedBatch outer, BoundColumn column, ReadRequest outerRequest) {
        super(outer, column);
        this.outerRequest = outerRequest;
    }

    /** Adds the content of one cell to the inner rows, and returns false if the cell is null. */
    abstract boolean addContent(RawRows rows, int row) throws Unreadable;

    /** Empties the inner rows, for the content of these outer ones. */
    abstract void startContent(RawRows rows);

    /** The inner rows so far, or null if there has never been one. */
    abstract @Nullable RawRows content();

    abstract Conventions conventions();

    /** The key of an entry of a map. */
    @Nullable
    Object key(ContentBatch content, int innerRow) {
        return content.value(1, innerRow);
    }

    /** Reports what only reading the content has shown. */
    void reportMore() {}

    final ReadRequest innerRequest() {
        return new ReadRequest(
                column.innerSchema(),
                outerRequest.options(),
                outerRequest.settings().forNested(),
                false);
    }

    final void decode(RawRows rows, NestedVector vector) {
        startContent(rows);
        firstInner = new int[rows.size() + 1];
        for (int row = 0; row < rows.size(); row++) {
            decode(rows, row, vector);
            firstInner[row + 1] = contentSize();
            vector.setUnbuilt(row, firstInner[row + 1] - firstInner[row]);
        }
        vector.buildWith(this::build);
        hasContent = contentSize() > 0;
        if (hasContent) {
            RawRows content = requireNonNull(content());
            inner = inner != null
                    ? inner
                    : new ContentBatch(innerPlan(), InnerDecoding.of(innerRequest(), content.width(), conventions()));
            inner.hold(content);
        }
    }

    private void decode(RawRows rows, int row, NestedVector vector) {
        try {
            if (rows.fault(row) != null) {
                vector.setUnreadable(row);
            } else if (addContent(rows, row)) {
                typeFailures().addChecked(1);
            } else {
                vector.setNull(row);
            }
        } catch (Unreadable e) {
            if (contentSize() > firstInner[row]) {
                requireNonNull(content()).truncate(firstInner[row]);
            }
            vector.setUnreadable(row);
            typeFailures().addChecked(1);
            typeFailures().add(row, e.about(String.valueOf(outer.written(column.index(), row))));
        }
    }

    /** Checks the content. All the outer columns must be decoded by now, since a condition may read any of them. */
    final void check(NestedVector vector, boolean reports) {
        if (!hasContent) {
            return;
        }
        ContentBatch content = requireNonNull(inner);
        check(content);
        if (reports) {
            report(content);
            reportMore();
        }
        for (int row = content.nextUnbuildable(0); row < content.size(); row = content.nextUnbuildable(row + 1)) {
            vector.setPartial(outerRow(row));
        }
        boolean mayRepeat = type.kind() == NestedType.Kind.SET
                || (type.kind() == NestedType.Kind.MAP
                        && column.spec().reading().gathering() == null);
        for (int row = 0; mayRepeat && row < outer.size(); row++) {
            if (vector.hasValue(row)
                    && vector.isWhole(row)
                    && NestedVector.sizeOf(vector.get(row)) < vector.size(row)) {
                vector.setUnreadable(row);
                typeFailures()
                        .add(
                                row,
                                Words.quoted(String.valueOf(outer.written(column.index(), row))) + " repeats "
                                        + (type.kind() == NestedType.Kind.SET
                                                ? "an element, which a Set"
                                                : "a key, which a Map")
                                        + " would lose");
            }
        }
    }

    final void addNotes(Notes notes, int outerColumn) {
        if (hasContent) {
            addNotes(requireNonNull(inner), notes, outerColumn);
        }
    }

    final int firstInner(int outerRow) {
        return firstInner[outerRow];
    }

    @Override
    protected final int outerRow(int innerRow) {
        int low = 0;
        for (int high = firstInner.length - 1; high - low > 1; ) {
            int middle = (low + high) >>> 1;
            low = firstInner[middle] <= innerRow ? middle : low;
            high = firstInner[middle] <= innerRow ? high : middle;
        }
        return low;
    }

    private int contentSize() {
        RawRows content = content();
        return content == null ? 0 : content.size();
    }

    private @Nullable Object build(int row) {
        if (type.kind() == NestedType.Kind.RECORD) {
            ContentBatch content = requireNonNull(inner);
            return content.canBuild(firstInner[row]) ? content.record(firstInner[row]) : null;
        }
        List<@Nullable Object> elements = new ArrayList<>();
        Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
        for (int i = firstInner[row]; i < firstInner[row + 1]; i++) {
            ContentBatch content = requireNonNull(inner);
            if (type.kind() == NestedType.Kind.MAP) {
                entries.put(key(content, i), content.value(0, i));
            } else {
                elements.add(content.value(0, i));
            }
        }
        return type.kind() == NestedType.Kind.MAP
                ? Collections.unmodifiableMap(entries)
                : type.kind() == NestedType.Kind.SET
                        ? Collections.unmodifiableSet(new LinkedHashSet<>(elements))
                        : Collections.unmodifiableList(elements);
    }
}
