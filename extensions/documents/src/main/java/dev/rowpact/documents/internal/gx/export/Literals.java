package dev.rowpact.documents.internal.gx.export;

import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.types.CharType;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.TimeKind;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.spi.Literal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the values that a rule names for a column, in the forms that expectations take. */
record Literals(BoundColumn column, List<String> caveats) {
    /** Only numbers, dates and timestamps have the same order for pandas. */
    void requireOrder() throws Inexpressible {
        if (column.type() instanceof TemporalType time
                && (time.kind() == TimeKind.DATE
                        || time.kind() == TimeKind.DATE_TIME
                        || time.kind() == TimeKind.INSTANT
                        || time.kind() == TimeKind.OFFSET_DATE_TIME)) {
            caveats.add("pandas must be told to read " + column.name() + " as dates");
        } else if (!(column.type() instanceof NumberType)) {
            throw new Inexpressible("expectations have no such order or literal for "
                    + column.type().name());
        }
    }

    @Nullable
    Object bound(@Nullable Literal literal) throws Inexpressible {
        return literal == null ? null : boundOfValue(value(literal));
    }

    Object boundOfValue(Object value) throws Inexpressible {
        requireOrder();
        if (!Decimals.isFinite(value)) {
            throw new Inexpressible("JSON has no " + value);
        }
        return value instanceof Number number
                ? new BigDecimal(Decimals.written(Decimals.of(number)))
                : JsonValues.plainText(value);
    }

    List<Object> set(List<Literal> literals) throws Inexpressible {
        List<Object> values = new ArrayList<>();
        for (Literal literal : literals) {
            values.add(value(literal));
        }
        return setOfValues(values);
    }

    List<Object> setOfValues(List<Object> values) throws Inexpressible {
        ValueType type = column.type();
        if (type instanceof TextType || type instanceof EnumType || type instanceof CharType) {
            List<String> texts = values.stream().map(type::format).toList();
            if (texts.contains("")) {
                throw new Inexpressible("a set may not hold empty text");
            }
            RuleExport.warnOfRetyping(texts, caveats::add);
            return List.copyOf(texts);
        }
        List<Object> written = new ArrayList<>();
        for (Object value : values) {
            // A set holds only text or numbers, and in Python true is 1.
            written.add(value instanceof Boolean flag ? (Object) (flag ? 1 : 0) : boundOfValue(value));
        }
        return written;
    }

    /** A bound of integers may have a fraction. */
    private Object value(Literal literal) throws Inexpressible {
        try {
            return column.type() instanceof NumberType && literal.isNumber() && Decimals.isPlain(literal.text())
                    ? new BigDecimal(literal.text())
                    : column.valueOf(literal);
        } catch (DefinitionException e) {
            throw new Inexpressible("it " + e.getMessage());
        }
    }
}
