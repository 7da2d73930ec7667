package dev.rowpact.internal.model;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.formats.DeclaredFormat;
import dev.rowpact.internal.formats.Formats;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.spi.Literal;

/** Checks how a column is to be read, and prepares its format and default. */
final class ColumnBinder {
    private ColumnBinder() {}

    static BoundColumn bind(int index, ColumnSpec spec, SchemaBinder.Problems problems) {
        Reading reading = spec.reading();
        if (Words.strip(spec.name()).isEmpty()) {
            problems.inColumn(spec, "ColumnName", "is blank");
        }
        if (reading.mayBeAbsent() && spec.isPrimitive() && reading.defaultText() == null) {
            problems.inColumn(
                    spec,
                    "MayBeAbsent",
                    "does not fit " + spec.javaType() + ", which cannot be null; box it or add @Default");
        }
        if (reading.nullTokens() != null && spec.type() instanceof NestedType) {
            problems.inColumn(
                    spec, "NullTokens", "does not fit " + spec.type().name() + "; put it on the type of the elements");
        }
        try {
            if (reading.gathering() != null) {
                reading.gathering().check(spec.type());
            }
        } catch (DefinitionException e) {
            problems.inColumn(spec, "ColumnsMatching", requireNonNull(e.getMessage()));
        }
        DeclaredFormat format = null;
        try {
            format = reading.format() == null || reading.cast() != null
                    ? reading.cast()
                    : Formats.parser(reading.format(), spec.type(), Decimals.MAX_DIGITS);
        } catch (DefinitionException e) {
            problems.inColumn(spec, "Format", requireNonNull(e.getMessage()));
        }
        BoundColumn column = new BoundColumn(index, spec, format, null, null);
        try {
            return reading.defaultText() == null
                    ? column
                    : new BoundColumn(index, spec, format, column.valueOf(Literal.of(reading.defaultText())), null);
        } catch (DefinitionException e) {
            problems.inColumn(spec, "Default", requireNonNull(e.getMessage()));
            return column;
        }
    }
}
