package dev.rowpact.internal.spelling;

import dev.rowpact.internal.types.DynamicType;
import java.util.List;

/**
 * How pandas reads a column of delimited text: as numbers, or as booleans, if all its cells are, and else as text.
 *
 * @param allText whether the first rows have shown that it is text
 */
public record DynamicSpelling(boolean allText, char decimalMark) implements Spelling {
    /** What is null in any column. */
    public static final List<String> NULLS = List.of(
            "#N/A",
            "#N/A N/A",
            "#NA",
            "-1.#IND",
            "-1.#QNAN",
            "-NaN",
            "-nan",
            "1.#IND",
            "1.#QNAN",
            "<NA>",
            "N/A",
            "NA",
            "NULL",
            "NaN",
            "None",
            "n/a",
            "nan",
            "null");

    @Override
    public Object parse(String text, Forgiven forgiven) {
        if (allText || (decimalMark != '.' && text.indexOf('.') >= 0)) {
            return text;
        }
        Object value = DynamicType.INSTANCE.parse(text.replace(decimalMark, '.'));
        return value instanceof String ? text : value;
    }
}
