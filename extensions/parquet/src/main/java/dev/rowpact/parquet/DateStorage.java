package dev.rowpact.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.LocalDate;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.DateType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;

/** Dates: a DATE, or text if one is millions of years away, as {@code LocalDate.MAX} is. */
final class DateStorage implements Storage {
    private boolean fits = true;

    @Override
    public void spool(Object value, DataOutput out) throws IOException {
        long day = ((LocalDate) value).toEpochDay();
        fits &= Math.abs(day) < Integer.MAX_VALUE;
        out.writeLong(day);
    }

    @Override
    public void describe(SchemaElement column) {
        if (fits) {
            column.setType(Type.INT32)
                    .setConverted_type(ConvertedType.DATE)
                    .setLogicalType(LogicalType.DATE(new DateType()));
        } else {
            Storage.describeText(column);
        }
    }

    @Override
    public void encode(DataInput in, PageBuilder page) throws IOException {
        long day = in.readLong();
        if (fits) {
            page.putInt((int) day);
        } else {
            page.putText(LocalDate.ofEpochDay(day).toString().getBytes(UTF_8));
        }
    }
}
