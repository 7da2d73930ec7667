package dev.rowpact.documents.internal.diff;

import static java.util.Objects.requireNonNull;

import dev.rowpact.ReadOptions;
import dev.rowpact.documents.internal.code.Fingerprints;
import dev.rowpact.internal.formats.DeclaredFormat;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.spelling.Spellings;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.BooleanType;
import dev.rowpact.internal.types.DateType;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.IntegerType;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.internal.types.UserType;
import dev.rowpact.internal.types.ValueType;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What becomes of a column's values when its cells are read as another type, or in another format.
 *
 * @param problem why a cell that the source reads may be unreadable, or null
 */
record TypeChange(Kept kept, @Nullable String problem) {
    /** How much is kept of a value that both types can read. Each includes those before it. */
    enum Kept {
        NOTHING,
        /** A float is read more exactly, so it may move by less than its last digit. */
        NEARNESS,
        /** Values correspond one to one. */
        IDENTITY,
        /** They also compare as they did. */
        ORDER,
        /** They also add up as they did. */
        ARITHMETIC,
        /** The type is the same. */
        TYPE
    }

    private static final Set<String> ISO_DATES = Set.of("yyyy-MM-dd", "uuuu-MM-dd");

    static TypeChange of(Proof proof, Values values, BoundColumn to) {
        BoundColumn from = values.column;
        boolean lenient = proof.isLenient();
        if (CastChange.of(from) != null || CastChange.of(to) != null) {
            return new CastChange(proof, values, to).find();
        }
        boolean isSingle =
                !(from.type() instanceof NestedType) && !Fingerprints.isOfData(proof.code.ofType(proof.source, from));
        if (to.type() instanceof TextType && lenient && isSingle && !(from.type() instanceof TextType)) {
            return new TypeChange(Kept.NOTHING, null);
        }
        if (!keepsSpelling(from, to, lenient)) {
            String format = to.spec().reading().format();
            return new TypeChange(
                    Kept.NOTHING,
                    format == null
                            ? "cells in the format " + from.spec().reading().format()
                                    + " may be unreadable without it, or read differently"
                            : "cells may not be in the format " + format);
        }
        return ofTypes(proof, values, to);
    }

    /** Whether two columns both hold records, both maps, or both lists or sets. */
    static boolean holdAlike(BoundColumn from, BoundColumn to) {
        return from.type() instanceof NestedType one
                && to.type() instanceof NestedType other
                && one.parts().size() == other.parts().size();
    }

    /** A value of one type as one of another that keeps its identity, or null if that has no such value. */
    static @Nullable Object convert(Object value, ValueType from, ValueType to) {
        try {
            if (from == to) {
                return value;
            }
            if (to instanceof NumberType number) {
                return Decimals.isFinite(value) ? number.fromDecimal(Decimals.of((Number) value)) : null;
            }
            return to.parse(from.format(value));
        } catch (Unreadable e) {
            return null;
        }
    }

    boolean keeps(Kept least) {
        return kept.compareTo(least) >= 0;
    }

    /** For cells whose spelling suits both columns. */
    static TypeChange ofTypes(Proof proof, Values values, BoundColumn target) {
        ValueType from = values.column.type();
        ValueType to = target.type();
        if (from instanceof UserType && to instanceof UserType) {
            return Fingerprints.isSame(
                            proof.code.ofType(proof.source, values.column), proof.code.ofType(proof.target, target))
                    ? new TypeChange(Kept.TYPE, null)
                    : new TypeChange(Kept.NOTHING, "the code of " + to.name() + " is not known to be the same");
        }
        if (from == to) {
            return new TypeChange(Kept.TYPE, null);
        }
        if (holdAlike(values.column, target)) {
            return ((NestedType) from).kind() == ((NestedType) to).kind()
                    ? new TypeChange(Kept.TYPE, null)
                    : new TypeChange(
                            Kept.IDENTITY,
                            ((NestedType) to).kind() == NestedType.Kind.SET ? "a list may repeat an element" : null);
        }
        List<Object> listed = values.listed();
        if (to instanceof EnumType constants
                && listed != null
                && (from instanceof EnumType || from instanceof TextType)) {
            List<String> lost = listed.stream()
                    .map(from::format)
                    .filter(name -> !constants.names().contains(name))
                    .toList();
            return new TypeChange(ofEnums(from, constants), lost.isEmpty() ? null : "cells may be " + Words.list(lost));
        }
        if (from instanceof NumberType number && number.isWhole() && to instanceof NumberType) {
            return ofWholeNumbers(values, to);
        }
        return from == FloatingType.FLOAT && to == FloatingType.DOUBLE
                ? new TypeChange(Kept.NEARNESS, null)
                : new TypeChange(
                        Kept.NOTHING, "cells of the type " + from.name() + " may not be readable as " + to.name());
    }

    private static Kept ofEnums(ValueType from, EnumType to) {
        if (!(from instanceof EnumType old)) {
            return Kept.IDENTITY;
        }
        List<String> shared = old.names().stream().filter(to.names()::contains).toList();
        return old.names().equals(to.names())
                ? Kept.TYPE
                : shared.equals(to.names().stream().filter(shared::contains).toList()) ? Kept.ORDER : Kept.IDENTITY;
    }

    private static TypeChange ofWholeNumbers(Values values, ValueType to) {
        String outside = "values may be outside the range of " + to.name();
        if (!(to instanceof FloatingType)) {
            return new TypeChange(Kept.ARITHMETIC, values.areWithin(Interval.ofAll(to)) ? null : outside);
        }
        // Beyond this, neighbours are rounded to one value.
        long exact = 1L << (to == FloatingType.FLOAT ? 24 : 53);
        return values.areWithin(new Interval(to, -exact, true, exact, true))
                ? new TypeChange(Kept.ORDER, null)
                : new TypeChange(Kept.NOTHING, values.areWithin(Interval.ofAll(IntegerType.LONG)) ? null : outside);
    }

    private static boolean keepsSpelling(BoundColumn from, BoundColumn to, boolean lenient) {
        String format = from.spec().reading().format();
        if (format == null || to.format() != null) {
            return Objects.equals(format, to.spec().reading().format());
        }
        if (from.type() instanceof BooleanType && to.type() instanceof BooleanType && lenient) {
            DeclaredFormat words = requireNonNull(from.format());
            return format.equals(words.format(true) + "|" + words.format(false))
                    && isUsualWord(to, words, true)
                    && isUsualWord(to, words, false);
        }
        return from.type() instanceof DateType && ISO_DATES.contains(format);
    }

    private static boolean isUsualWord(BoundColumn column, DeclaredFormat words, boolean value) {
        try {
            return Spellings.ofStored(column.type(), ReadOptions.defaults())
                    .parse(words.format(value), new Forgiven())
                    .equals(value);
        } catch (Unreadable e) {
            return false;
        }
    }
}
