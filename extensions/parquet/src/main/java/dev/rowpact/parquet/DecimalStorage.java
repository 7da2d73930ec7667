package dev.rowpact.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.DecimalType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;

/** Exact numbers: a DECIMAL of the largest scale, or text where that would take more digits than readers support. */
final class DecimalStorage implements Storage {
    private static final int LONG_DIGITS = 18;
    private static final int MAX_DIGITS = 38;

    private long wholeDigits;
    private int scale;

    @Override
    public void spool(Object value, DataOutput out) throws IOException {
        BigDecimal number = value instanceof BigInteger whole ? new BigDecimal(whole) : (BigDecimal) value;
        wholeDigits = Math.max(wholeDigits, (long) number.precision() - number.scale());
        scale = Math.max(scale, number.scale());
        out.writeInt(number.scale());
        Storage.writeBytes(number.unscaledValue().toByteArray(), out);
    }

    @Override
    public void describe(SchemaElement column) {
        if (wholeDigits + scale > MAX_DIGITS) {
            Storage.describeText(column);
            return;
        }
        int precision = wholeDigits + scale <= LONG_DIGITS ? LONG_DIGITS : MAX_DIGITS;
        column.setConverted_type(ConvertedType.DECIMAL)
                .setScale(scale)
                .setPrecision(precision)
                .setLogicalType(LogicalType.DECIMAL(new DecimalType(scale, precision)));
        if (precision == LONG_DIGITS) {
            column.setType(Type.INT64);
        } else {
            column.setType(Type.FIXED_LEN_BYTE_ARRAY).setType_length(16);
        }
    }

    @Override
    public void encode(DataInput in, PageBuilder page) throws IOException {
        int ownScale = in.readInt();
        BigDecimal number = new BigDecimal(new BigInteger(Storage.readBytes(in)), ownScale);
        if (wholeDigits + scale > MAX_DIGITS) {
            page.putText(number.toString().getBytes(UTF_8));
            return;
        }
        BigInteger unscaled = number.setScale(scale).unscaledValue();
        if (wholeDigits + scale <= LONG_DIGITS) {
            page.putLong(unscaled.longValueExact());
        } else {
            page.putLong(Long.reverseBytes(unscaled.shiftRight(64).longValueExact()));
            page.putLong(Long.reverseBytes(unscaled.longValue()));
        }
    }
}
