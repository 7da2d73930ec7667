package dev.rowpact.documents.internal.diff;

import dev.rowpact.documents.internal.frictionless.casts.FieldCast;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.read.CellReader;
import dev.rowpact.internal.spelling.Cast;
import dev.rowpact.internal.spelling.Spellings;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.internal.types.UserType;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which cells a column takes for null, and what another column makes of them. */
final class NullCells {
    private NullCells() {}

    static List<String> of(BoundColumn column) {
        List<String> declared = CastChange.of(column) instanceof FieldCast cast
                ? cast.missingValues()
                : column.spec().reading().nullTokens();
        if (declared != null) {
            return declared;
        }
        // A user's type may take a usual token as a value, but no conclusion here rests on its being null.
        return CellReader.USUAL_NULLS.stream()
                .filter(token -> column.type() instanceof UserType
                        || column.type() instanceof NestedType
                        || !Spellings.couldRead(column, token))
                .toList();
    }

    /** Whether a cell with this text may be a value in data that the source accepts. */
    static boolean mayBeValue(String token, Values values) {
        BoundColumn column = values.column;
        Cast cast = CastChange.of(column);
        if (cast != null) {
            Object value = CastChange.parse(cast, token);
            return (value != null && values.mayHave(value)) || (mayBeStored(token) && valuesOf(token, column) == null);
        }
        if (column.type() instanceof TextType) {
            return Stream.concat(spellings(token).stream(), Stream.of(Words.strip(token)))
                    .anyMatch(values::mayHave);
        }
        List<Object> certain = valuesOf(token, column);
        if (certain != null) {
            return certain.stream().anyMatch(values::mayHave);
        }

        return column.type() instanceof UserType
                || Spellings.couldRead(column, token)
                || readPlain(token, column) != null
                || mayBeStored(token);
    }

    /** What a column makes of the cells that a token stands for, or null unless it certainly reads them. */
    static @Nullable List<Object> valuesOf(String token, BoundColumn column) {
        Cast cast = CastChange.of(column);
        if (cast != null) {
            boolean isPlainNumber = cast instanceof FieldCast field
                    && field.descriptor().size() == 1
                    && column.type() instanceof NumberType
                    && Decimals.isPlainInteger(token);
            Object read = isPlainNumber || !mayBeStored(token) ? CastChange.parse(cast, token) : null;
            return read == null ? null : List.of(read);
        }
        if (column.type() instanceof TextType) {
            return List.copyOf(spellings(token));
        }
        boolean certain = column.format() == null
                && (column.type() instanceof EnumType
                        || (column.type() instanceof NumberType && Decimals.isPlainInteger(token)));
        Object value = certain ? readPlain(token, column) : null;
        return value == null ? null : List.of(value);
    }

    /** Whether a token may stand for a value that a typed source stores as no text, and so in no format. */
    private static boolean mayBeStored(String token) {
        return token.matches("(?s).*\\d.*|[\\[{].*|true|false|NaN|-?Infinity");
    }

    /** The token -999 also stands for the stored number -999.0. */
    private static List<String> spellings(String token) {
        return Decimals.isPlainInteger(token) ? List.of(token, token + ".0") : List.of(token);
    }

    private static @Nullable Object readPlain(String token, BoundColumn column) {
        try {
            return column.type().parse(token);
        } catch (Unreadable e) {
            return null;
        }
    }
}
