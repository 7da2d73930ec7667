package dev.rowpact.internal.read;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.shapes.TextShape;
import dev.rowpact.internal.spelling.Cast;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.spelling.Spelling;
import dev.rowpact.internal.spelling.Spellings;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.BooleanType;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.internal.types.TimeKind;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.internal.types.UserType;
import dev.rowpact.internal.types.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads any raw cell as a column's type. This is where reading has its meaning; the fast way only agrees with it. */
public final class CellReader {
    public static final List<String> USUAL_NULLS = List.of("NA", "N/A", "NULL");

    private final ValueType type;
    private final Spelling ofText;
    private final Spelling ofStored;
    private final ReadOptions options;
    private final boolean strict;
    private final boolean isText;
    private final List<String> nullTokens;
    private final List<String> nullsUnlessReadable;

    CellReader(BoundColumn column, Spelling spelling, ReadOptions options) {
        this.type = column.type();
        this.ofText = spelling;
        this.ofStored = Spellings.ofStored(type, options);
        this.options = options;
        this.strict = options.isStrict();
        this.isText = type.takesTextAsItIs();
        List<String> declared = column.spec().reading().nullTokens();
        // An enum may have a constant NA, and a user's type may take it.
        boolean mayBeValues = !(type instanceof NumberType || type instanceof TemporalType);
        this.nullTokens = declared != null ? declared : mayBeValues ? List.of() : USUAL_NULLS;
        this.nullsUnlessReadable = declared == null && mayBeValues ? USUAL_NULLS : List.of();
    }

    /** What user code makes may be mutable, so it cannot be shared between rows. */
    boolean callsUserCode() {
        return type instanceof UserType;
    }

    List<String> nullTokens() {
        return nullTokens;
    }

    @Nullable
    Object read(RawRows rows, int cell, Forgiven forgiven) throws Unreadable {
        byte kind = rows.kind(cell);
        if (kind == CellKind.NULL) {
            return null;
        }
        if (!rows.isUtf8(cell)) {
            throw new Unreadable(
                    kind > CellKind.QUOTED
                            ? "is not valid Unicode"
                            : "has a byte that is not valid UTF-8, or not in the file's code page; see --encoding");
        }
        String written = rows.text(cell);
        if (ofText instanceof Cast cast && kind != CellKind.FAULTY) {
            return cast.read(written, kind, options, forgiven);
        }
        String text = unpadded(written, kind, forgiven);
        if ((text.isEmpty() && kind <= CellKind.QUOTED) || isNullToken(text, kind) || nullTokens.contains(written)) {
            return null;
        }
        if (kind == CellKind.FAULTY || kind == CellKind.NESTED) {
            throw new Unreadable(
                    kind == CellKind.FAULTY
                            ? rows.complaint(cell)
                            : "is a list or an object, not a single " + type.name());
        }
        try {
            return kind <= CellKind.QUOTED || kind == CellKind.JSON_KEY
                    ? ofText.parse(text, forgiven)
                    : readStored(text, kind, forgiven);
        } catch (Unreadable e) {
            if (nullsUnlessReadable.contains(text)) {
                return null;
            }
            throw e;
        }
    }

    /** A stored double has no spelling of its own, so the token -999 must match it too. */
    private boolean isNullToken(String text, byte kind) {
        return nullTokens.contains(text)
                || (CellKind.isNumber(kind)
                        && text.endsWith(".0")
                        && nullTokens.contains(text.substring(0, text.length() - 2)));
    }

    private Object readStored(String text, byte kind, Forgiven forgiven) throws Unreadable {
        if (!isNaturalKind(kind)) {
            String stored = CellKind.isText(kind)
                    ? "text"
                    : CellKind.isNumber(kind) ? "a number" : kind == CellKind.BOOLEAN ? "a boolean" : "a date or time";
            if (strict) {
                throw new Unreadable("is stored as " + stored + ", which --strict does not take for " + type.name());
            }
            Object value =
                    (CellKind.isNumber(kind) && type instanceof BooleanType ? ofStored : ofText).parse(text, forgiven);
            forgiven.add("converted values that are stored as " + stored);
            return value;
        }
        if (CellKind.isText(kind)) {
            return ofText.parse(text, forgiven);
        }
        // Many writers store a timestamp without a zone as if it were in UTC.
        if (!strict
                && text.endsWith("Z")
                && type instanceof TemporalType time
                && (time.kind() == TimeKind.DATE_TIME || time.kind() == TimeKind.DATE)) {
            Object value = ofStored.parse(text.substring(0, text.length() - 1), forgiven);
            forgiven.add("read instants as their time in UTC");
            return value;
        }
        return ofStored.parse(text, forgiven);
    }

    /** Whether a source that has types would store the column as this kind. */
    private boolean isNaturalKind(byte kind) {
        if (type instanceof NumberType) {
            return CellKind.isNumber(kind);
        }
        if (type instanceof TemporalType time) {
            boolean hasOwnType = time.kind() == TimeKind.DATE
                    || time.kind() == TimeKind.TIME
                    || time.kind() == TimeKind.DATE_TIME
                    || time.kind() == TimeKind.INSTANT;
            return kind == CellKind.TEMPORAL
                    || kind == CellKind.DAY
                    || kind == CellKind.JSON_TEXT
                    || (kind == CellKind.TEXT && !hasOwnType)
                    || (time.kind() == TimeKind.YEAR && CellKind.isNumber(kind));
        }
        return type instanceof BooleanType ? kind == CellKind.BOOLEAN : CellKind.isText(kind);
    }

    private String unpadded(String written, byte kind, Forgiven forgiven) {
        if (strict || (isText && kind != CellKind.BARE)) {
            return written;
        }
        String text = isText ? Words.strip(written, TextShape::isPadding) : Words.strip(written);
        if (text.length() < written.length()) {
            forgiven.add("dropped spaces around cells");
        }
        return text;
    }
}
