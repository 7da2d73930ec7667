package dev.rowpact.spark.internal.frames;

import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * Takes a stream's rows through Java's objects unchanged. Spark's usual way replaces bytes that are not UTF-8 and shifts the days that the old
 * calendar lacks, so text goes as bytes and dates as {@code java.time}'s. Columns go by position, since names may repeat.
 */
final class Verbatim {
    private Verbatim() {}

    /** The type in which rows of some columns travel. As an unsafe row it has the same bytes as they do. */
    static StructType typeOf(StructType columns) {
        StructType type = new StructType();
        for (StructField field : columns.fields()) {
            type = type.add("c" + type.size(), withBytesForText(field.dataType()));
        }
        return type;
    }

    static Encoder<Row> encoder(StructType type) {
        SQLConf settings = SQLConf.get().clone();
        settings.setConfString(SQLConf.DATETIME_JAVA8API_ENABLED().key(), "true");
        return SQLConf.withExistingConf(settings, () -> Encoders.row(type));
    }

    static Dataset<Row> unwrap(Dataset<Row> dataset) {
        StructType type = typeOf(dataset.schema());
        return cast(dataset.toDF(type.fieldNames()), type).as(encoder(type));
    }

    /** Gives the columns their names and types again, and their metadata, which holds a watermark. */
    static Dataset<Row> cast(Dataset<Row> byPosition, StructType type) {
        return byPosition.select(IntStream.range(0, type.size())
                .mapToObj(at -> {
                    StructField field = type.fields()[at];
                    return functions
                            .col("c" + at)
                            .cast(field.dataType().asNullable())
                            .as(field.name(), field.metadata());
                })
                .toArray(Column[]::new));
    }

    /** A map's keys stay text, since arrays are not equal by their content. */
    private static DataType withBytesForText(DataType type) {
        if (type instanceof ArrayType array) {
            return DataTypes.createArrayType(withBytesForText(array.elementType()));
        } else if (type instanceof MapType map) {
            return DataTypes.createMapType(map.keyType().asNullable(), withBytesForText(map.valueType()));
        } else if (type instanceof StructType struct) {
            return typeOf(struct);
        }
        return type instanceof StringType ? DataTypes.BinaryType : type;
    }
}
