package dev.rowpact.documents.internal.source;

import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.spi.Literal;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the values in a column's rules: as numbers where a double keeps them, and else as text. */
record Literals(boolean textMayBeNumber) {
    /** Text in a column with a format means what the format says, unless the column has a cast. */
    static Literals of(@Nullable ColumnSpec column) {
        return new Literals(column != null
                && column.type() instanceof NumberType
                && (column.reading().format() == null || column.reading().cast() != null));
    }

    AnnotationText bounds(AnnotationText text, @Nullable Literal min, @Nullable Literal max) {
        return one(one(text, "min", "from", min), "max", "to", max);
    }

    AnnotationText one(AnnotationText text, String asNumber, String asText, @Nullable Literal value) {
        if (value == null) {
            return text;
        }
        return isNumber(value) ? text.numbers(asNumber, List.of(written(value))) : text.text(asText, value.text());
    }

    AnnotationText list(AnnotationText text, List<Literal> values) {
        return !values.isEmpty() && values.stream().allMatch(this::isNumber)
                ? text.numbers("numbers", values.stream().map(Literals::written).toList())
                : text.texts("value", values.stream().map(Literal::text).toList());
    }

    private boolean isNumber(Literal value) {
        if (!Decimals.isPlain(value.text())) {
            return value.isNumber();
        }
        double nearest = Double.parseDouble(value.text());
        boolean kept =
                Double.isFinite(nearest) && new BigDecimal(written(value)).compareTo(new BigDecimal(value.text())) == 0;
        return kept && (value.isNumber() || (textMayBeNumber && Math.abs(nearest) < 0x1p53));
    }

    private static String written(Literal number) {
        return Decimals.written(Double.parseDouble(number.text()));
    }
}
