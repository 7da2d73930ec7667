package dev.rowpact.spark.internal.setup;

import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.model.Secrecy;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import dev.rowpact.spark.internal.cells.SparkValues;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.StructField;

/** The columns that name a row. */
public final class Identity {
    private Identity() {}

    /** Their positions in the header. */
    public static List<Integer> fields(List<String> names, Pairing pairing) {
        return names.stream().distinct().map(name -> field(name, pairing)).toList();
    }

    /** Shows a column's name and its value at a position. Throws for a type that has no text. */
    public static Function<InternalRow, String> shown(StructField field, int at, int maxDepth) {
        SparkValues.Getter getter = SparkValues.of(field.dataType(), field.name());
        return row -> {
            Object value = getter.get(row, at);
            return field.name() + " "
                    + Words.shortened(
                            value == null
                                    ? "null"
                                    : value instanceof byte[] bytes
                                            ? "0x" + HexFormat.of().formatHex(bytes)
                                            : JsonValues.write(value, maxDepth));
        };
    }

    private static int field(String name, Pairing pairing) {
        List<String> header = List.of(pairing.shape().header().fieldNames());
        int field = header.indexOf(name);
        if (field < 0) {
            throw new IllegalArgumentException(
                    "the dataset has no column " + Words.quoted(name) + Names.suggestion(name, header));
        } else if (field != header.lastIndexOf(name)) {
            throw new IllegalArgumentException(
                    "the dataset has more than one column " + Words.quoted(name) + "; rename one");
        } else if (isHidden(name, field, pairing)) {
            throw new IllegalArgumentException(
                    Words.quoted(name) + " cannot identify rows, since its values are hidden");
        }
        SparkValues.of(pairing.shape().header().fields()[field].dataType(), name);
        return field;
    }

    /** A second column with a hidden one's name is read by no rule, and no less secret. */
    private static boolean isHidden(String name, int field, Pairing pairing) {
        Secrecy secrecy = Secrecy.of(pairing.schema(), false);
        return pairing.options().hidesValues()
                || Stream.concat(
                                pairing.columnsIn(field).stream(),
                                pairing.schema().columns().stream()
                                        .filter(column ->
                                                Names.loose(column.name()).equals(Names.loose(name))))
                        .anyMatch(column -> secrecy.hides(column.index()));
    }
}
