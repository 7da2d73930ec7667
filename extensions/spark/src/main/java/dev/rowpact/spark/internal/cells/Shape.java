package dev.rowpact.spark.internal.cells;

import dev.rowpact.internal.read.Guesses;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;

/**
 * A dataset's columns, and those of them that a scan delivers.
 *
 * @param spellsAsCsv whether all that the contract reads is text, and so spells its values as a CSV file does
 * @param scanned their positions in the header, in the order of a scanned row
 * @param guesses null until the first rows have been weighed
 */
public record Shape(
        StructType header,
        boolean spellsAsCsv,
        List<Integer> scanned,
        @Nullable Guesses guesses) implements Serializable {
    public static Shape of(StructType header, boolean spellsAsCsv) {
        return new Shape(
                header, spellsAsCsv, IntStream.range(0, header.size()).boxed().toList(), Guesses.NONE);
    }

    /** Copies some values of each row into one row, which it uses again. */
    public static UnsafeProjection picking(StructType type, List<Integer> positions) {
        List<Expression> values = positions.stream()
                .<Expression>map(at -> new BoundReference(at, type.fields()[at].dataType(), true))
                .toList();
        return UnsafeProjection.create(CollectionConverters.asScala(values).toSeq());
    }

    public Shape scanning(Collection<Integer> fields, @Nullable Guesses settled) {
        return new Shape(header, spellsAsCsv, List.copyOf(fields), settled);
    }

    public boolean isText(int field) {
        return header.fields()[field].dataType() instanceof StringType;
    }

    public StructType scannedType() {
        return new StructType(
                scanned.stream().map(field -> header.fields()[field]).toArray(StructField[]::new));
    }
}
