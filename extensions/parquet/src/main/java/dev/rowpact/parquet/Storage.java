package dev.rowpact.parquet;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.StringType;
import org.apache.parquet.format.Type;

/** How one column is written. It sees every value before it must name a type that holds them all. */
interface Storage {
    void spool(Object value, DataOutput out) throws IOException;

    /** Sets the column's type, after the last value was spooled. */
    void describe(SchemaElement column);

    /** Moves one value from the spool to a page. */
    void encode(DataInput in, PageBuilder page) throws IOException;

    static Storage of(Class<?> type) {
        if (type == BigDecimal.class || type == BigInteger.class) {
            return new DecimalStorage();
        }
        if (type == LocalDate.class) {
            return new DateStorage();
        }
        if (type == Instant.class || type == LocalDateTime.class || type == LocalTime.class) {
            return new TimeStorage(type);
        }
        return PlainStorage.of(type);
    }

    static void describeText(SchemaElement column) {
        column.setType(Type.BYTE_ARRAY)
                .setConverted_type(ConvertedType.UTF8)
                .setLogicalType(LogicalType.STRING(new StringType()));
    }

    static void writeBytes(byte[] bytes, DataOutput out) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    static byte[] readBytes(DataInput in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return bytes;
    }
}
