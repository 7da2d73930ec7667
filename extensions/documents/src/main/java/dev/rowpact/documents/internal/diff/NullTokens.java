package dev.rowpact.documents.internal.diff;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.read.CellReader;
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
final class NullTokens {
    private NullTokens() {}

    static List<String> of(BoundColumn column) {
        List<String> declared = column.spec().reading().nullTokens();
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
        if (column.type() instanceof TextType) {
            return Stream.concat(spellings(token).stream(), Stream.of(Words.strip(token)))
                    .anyMatch(values::mayHave);
        }
        List<Object> certain = valuesOf(token, column);
        if (certain != null) {
            return certain.stream().anyMatch(values::mayHave);
        }
        // A typed source stores numbers and dates in no format.
        return column.type() instanceof UserType
                || Spellings.couldRead(column, token)
                || readPlain(token, column) != null
                || token.chars().anyMatch(Character::isDigit);
    }

    /** What a column makes of the cells that a token stands for, or null unless it certainly reads them. */
    static @Nullable List<Object> valuesOf(String token, BoundColumn column) {
        if (column.type() instanceof TextType) {
            return List.copyOf(spellings(token));
        }
        boolean certain = column.format() == null
                && (column.type() instanceof EnumType
                        || (column.type() instanceof NumberType && Decimals.isPlainInteger(token)));
        Object value = certain ? readPlain(token, column) : null;
        return value == null ? null : List.of(value);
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
