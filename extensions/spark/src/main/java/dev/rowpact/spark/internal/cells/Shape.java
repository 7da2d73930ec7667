package dev.rowpact.spark.internal.cells;

import dev.rowpact.internal.read.Guesses;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * A dataset's columns, and those of them that a scan delivers.
 *
 * @param scanned their positions in the header, in the order of a scanned row
 * @param guesses null until the first rows have been weighed
 */
public record Shape(
        StructType header, List<Integer> scanned, @Nullable Guesses guesses) implements Serializable {
    public static Shape of(StructType header, @Nullable Guesses guesses) {
        return new Shape(header, IntStream.range(0, header.size()).boxed().toList(), guesses);
    }

    public boolean isText(int field) {
        return header.fields()[field].dataType() instanceof StringType;
    }

    public StructType scannedType() {
        return new StructType(
                scanned.stream().map(field -> header.fields()[field]).toArray(StructField[]::new));
    }

    boolean isAllText() {
        return IntStream.range(0, header.size()).allMatch(this::isText);
    }
}
