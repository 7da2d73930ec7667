package dev.rowpact.internal.read;

import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.text.Utf8;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.CharType;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.internal.types.UserType;
import dev.rowpact.internal.types.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns one field of raw rows into a column's vector. Plain cells go the fast way, and all others the careful one. */
final class ColumnDecoder {
    private static final List<String> USUAL_NULLS = List.of("NA", "N/A", "NULL");

    private final ValueType type;
    private final int field;
    private final Spelling spelling;
    private final PlainCells plain;
    private final List<String> nullTokens;
    private final List<String> nullsUnlessReadable;
    private final boolean isText;

    ColumnDecoder(BoundColumn column, int field, Spelling spelling) {
        this.type = column.type();
        this.field = field;
        this.spelling = spelling;
        this.isText = type instanceof TextType || type instanceof CharType || type instanceof UserType;
        List<String> declared = column.spec().reading().nullTokens();
        // An enum may have a constant NA, and a user's type may take it.
        boolean mayBeValues = !(type instanceof NumberType || type instanceof TemporalType);
        this.nullTokens = declared != null ? declared : mayBeValues ? List.of() : USUAL_NULLS;
        this.nullsUnlessReadable = declared == null && mayBeValues ? USUAL_NULLS : List.of();
        this.plain = new PlainCells(type, field, spelling, nullTokens, declared != null);
    }

    void decode(RawRows rows, Vector vector, Failures failures, Forgiven forgiven) {
        for (int row = plain.decode(rows, 0, vector); row < rows.size(); row = plain.decode(rows, row + 1, vector)) {
            int cell = rows.cell(row, field);
            if (rows.kind(cell) == RawRows.BROKEN) {
                vector.setUnreadable(row);
                failures.addChecked(-1);
                continue;
            }
            String written = rows.text(cell);
            try {
                Object value = read(rows, cell, written, forgiven);
                if (value == null) {
                    vector.setNull(row);
                } else {
                    vector.set(row, value);
                }
            } catch (Unreadable e) {
                vector.setUnreadable(row);
                failures.add(row, e.about(written));
            }
        }
        failures.addChecked(rows.size() - vector.nullCount());
    }

    String written(RawRows rows, int row) {
        return rows.text(rows.cell(row, field));
    }

    boolean wasPadded(RawRows rows, int row) {
        int cell = rows.cell(row, field);
        return rows.kind(cell) == RawRows.BARE
                && PlainCells.isPadded(rows.bytes().array(), rows.start(cell), rows.end(cell));
    }

    private @Nullable Object read(RawRows rows, int cell, String written, Forgiven forgiven) throws Unreadable {
        if (!Utf8.isValid(rows.bytes().array(), rows.start(cell), rows.end(cell))) {
            throw new Unreadable("has a byte that is not valid UTF-8");
        }
        String text =
                !isText ? Words.strip(written) : rows.kind(cell) == RawRows.BARE ? stripPadding(written) : written;
        if (text.length() < written.length()) {
            forgiven.add("dropped spaces around cells");
        }
        if (text.isEmpty() || nullTokens.contains(text) || nullTokens.contains(written)) {
            return null;
        }
        try {
            return spelling.parse(text, forgiven);
        } catch (Unreadable e) {
            if (nullsUnlessReadable.contains(text)) {
                return null;
            }
            throw e;
        }
    }

    private static String stripPadding(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && PlainCells.isPadding(text.charAt(start))) {
            start++;
        }
        while (start < end && PlainCells.isPadding(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }
}
