package dev.rowpact.internal.model;

import dev.rowpact.internal.formats.DeclaredFormat;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.spi.Literal;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A column with its place, its declared format, its default and the rules of its elements made ready. */
public record BoundColumn(
        int index,
        ColumnSpec spec,
        @Nullable DeclaredFormat format,
        @Nullable Object defaultValue,
        @Nullable Schema elements) {
    /** The schema of a nested column's content. */
    public Schema innerSchema() {
        return elements != null ? elements : ((NestedType) type()).contract();
    }

    /** This column as if it had another type, to read values of that type which a rule on it names. */
    public BoundColumn as(ValueType other) {
        return new BoundColumn(
                index,
                new ColumnSpec(spec.component(), name(), "", Object.class, other, spec.reading(), List.of()),
                null,
                null,
                null);
    }

    public String name() {
        return spec.name();
    }

    public ValueType type() {
        return spec.type();
    }

    /** Reads a value that the contract names. Text may be in the column's format, unless that is a cast, or in the plain spelling. */
    public Object valueOf(Literal literal) throws DefinitionException {
        try {
            if (literal.isNumber() && !(type() instanceof FloatingType)) {
                return ((NumberType) numeric()).fromDecimal(exact(literal));
            }
            return literal.isNumber() ? type().parse(literal.text()) : parse(literal.text());
        } catch (Unreadable e) {
            throw new DefinitionException("has " + Words.quoted(literal.text()) + ", which " + e.complaint());
        }
    }

    /** The decimal that a number in an annotation stands for, where a double can be trusted to have kept it. */
    public BigDecimal exact(Literal number) throws DefinitionException {
        if (!Decimals.isPlain(number.text())) {
            throw new DefinitionException(
                    "has " + number + ", which no " + numeric().name() + " can be");
        }
        BigDecimal decimal = new BigDecimal(number.text());
        if (decimal.abs().doubleValue() >= 0x1p53) {
            throw new DefinitionException(
                    "has " + number + ", and from 2^53 on a double may not be the number that was"
                            + " written. Give it as text: from or to in @Between, text in @GreaterThan and @LessThan, value in a list");
        }
        return decimal;
    }

    /** The type, if a number in an annotation can stand for one of its values. */
    public ValueType numeric() throws DefinitionException {
        if (!(type() instanceof NumberType)) {
            throw new DefinitionException(
                    "has a number, which does not fit " + type().name() + "; give the value as text");
        }
        return type();
    }

    // Written out, since linking a record's own equals is a large part of a short run.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BoundColumn that
                && index == that.index
                && Objects.equals(spec, that.spec)
                && Objects.equals(format, that.format)
                && Objects.equals(defaultValue, that.defaultValue)
                && Objects.equals(elements, that.elements);
    }

    @Override
    public int hashCode() {
        return 31 * index + name().hashCode();
    }

    private Object parse(String text) throws Unreadable {
        if (format != null && spec.reading().cast() == null) {
            try {
                return format.parse(text);
            } catch (Unreadable notInFormat) {
                return type().parse(text);
            }
        }
        return type().parse(text);
    }
}
