package dev.rowpact.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.MicroSeconds;
import org.apache.parquet.format.NanoSeconds;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeType;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.TimestampType;
import org.apache.parquet.format.Type;

/** Times and timestamps: microseconds, which every reader knows, else nanoseconds, else text. */
final class TimeStorage implements Storage {
    private static final long MICROS = 1_000_000;
    private static final long NANOS = 1_000_000_000;

    private final Class<?> type;
    private boolean needsNanos;
    private long farthestSecond;

    TimeStorage(Class<?> type) {
        this.type = type;
    }

    @Override
    public void spool(Object value, DataOutput out) throws IOException {
        Instant instant;
        if (value instanceof LocalTime time) {
            instant = Instant.ofEpochSecond(0, time.toNanoOfDay());
        } else {
            instant = value instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : (Instant) value;
        }
        long seconds = instant.getEpochSecond();
        int nanos = instant.getNano();
        needsNanos |= nanos % 1000 != 0;
        farthestSecond = Math.max(farthestSecond, Math.abs(seconds));
        out.writeLong(seconds);
        out.writeInt(nanos);
    }

    @Override
    public void describe(SchemaElement column) {
        TimeUnit unit = needsNanos ? TimeUnit.NANOS(new NanoSeconds()) : TimeUnit.MICROS(new MicroSeconds());
        if (!fits()) {
            Storage.describeText(column);
            return;
        }
        boolean time = type == LocalTime.class;
        column.setType(Type.INT64)
                .setLogicalType(
                        time
                                ? LogicalType.TIME(new TimeType(false, unit))
                                : LogicalType.TIMESTAMP(new TimestampType(type == Instant.class, unit)));
        // The format demands the older annotation for local values too. Without it old readers see plain integers.
        if (!needsNanos) {
            column.setConverted_type(time ? ConvertedType.TIME_MICROS : ConvertedType.TIMESTAMP_MICROS);
        }
    }

    @Override
    public void encode(DataInput in, PageBuilder page) throws IOException {
        long seconds = in.readLong();
        int nanos = in.readInt();
        if (fits()) {
            page.putLong(needsNanos ? seconds * NANOS + nanos : seconds * MICROS + nanos / 1000);
        } else {
            Object value = type == Instant.class
                    ? Instant.ofEpochSecond(seconds, nanos)
                    : LocalDateTime.ofEpochSecond(seconds, nanos, ZoneOffset.UTC);
            page.putText(value.toString().getBytes(UTF_8));
        }
    }

    private boolean fits() {
        return farthestSecond < Long.MAX_VALUE / (needsNanos ? NANOS : MICROS);
    }
}
