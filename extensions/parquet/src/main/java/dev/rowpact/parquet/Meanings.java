package dev.rowpact.parquet;

import dev.rowpact.ReadOptions;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.UUID;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;

/** Picks a leaf's meaning from its logical type, else its older converted type, else its physical type. */
final class Meanings {
    private final Node leaf;
    private final SchemaElement element;
    private final int maxDigits;

    private Meanings(Node leaf, int maxDigits) {
        this.leaf = leaf;
        this.element = leaf.element();
        this.maxDigits = maxDigits;
    }

    static Meaning of(Node leaf, ReadOptions options) throws IOException {
        Meanings meanings = new Meanings(leaf, options.maxDigits());
        SchemaElement element = leaf.element();
        if (element.isSetLogicalType() && element.logicalType.isSet()) {
            return meanings.logical(element.logicalType);
        }
        return meanings.withoutLogicalType();
    }

    /** Whether a type in the field is newer than this reader, so that values are read as they are stored. */
    static boolean isUnknown(Node field) {
        SchemaElement element = field.element();
        return (element.isSetLogicalType() && !element.logicalType.isSet() && !element.isSetConverted_type())
                || field.children().stream().anyMatch(Meanings::isUnknown);
    }

    private Meaning withoutLogicalType() throws Damage {
        return element.isSetConverted_type() ? converted() : physical();
    }

    private Meaning logical(LogicalType type) throws IOException {
        return switch (type.getSetField()) {
            case STRING, ENUM, JSON -> text();
            case DECIMAL -> decimal(type.getDECIMAL().scale);
            case DATE -> on(Type.INT32, Meaning.DATE);
            case TIME -> time(perSecond(type.getTIME().unit));
            case TIMESTAMP -> timestamp(perSecond(type.getTIMESTAMP().unit), type.getTIMESTAMP().isAdjustedToUTC);
            case INTEGER -> integer(type.getINTEGER().bitWidth, type.getINTEGER().isSigned);
            case UUID -> fixed(16, Meanings::uuid);
            case FLOAT16 -> fixed(2, Meanings::half);
            // No logical type stands for INTERVAL, and parquet-java writes this one beside it.
            case UNKNOWN -> withoutLogicalType();
            case BSON, GEOMETRY, GEOGRAPHY -> opaque(type.getSetField().name());
            case LIST, MAP, VARIANT -> throw misfit();
        };
    }

    private Meaning converted() throws Damage {
        return switch (element.converted_type) {
            case UTF8, ENUM, JSON -> text();
            case DECIMAL -> decimal(element.scale);
            case DATE -> on(Type.INT32, Meaning.DATE);
            case TIME_MILLIS -> time(1_000);
            case TIME_MICROS -> time(1_000_000);
            case TIMESTAMP_MILLIS -> timestamp(1_000, true);
            case TIMESTAMP_MICROS -> timestamp(1_000_000, true);
            case INT_8 -> integer(8, true);
            case INT_16 -> integer(16, true);
            case INT_32 -> integer(32, true);
            case INT_64 -> integer(64, true);
            case UINT_8 -> integer(8, false);
            case UINT_16 -> integer(16, false);
            case UINT_32 -> integer(32, false);
            case UINT_64 -> integer(64, false);
            case INTERVAL -> fixed(12, Times::interval);
            case BSON -> opaque("BSON");
            case LIST, MAP, MAP_KEY_VALUE -> throw misfit();
        };
    }

    private Meaning physical() {
        return switch (element.type) {
            case BOOLEAN ->
                value -> value.number > 1
                        ? new Unreadable(Long.toString(value.number), "is not a boolean")
                        : value.number == 1;
            case INT32, INT64 -> Meaning.Integers.of(64, true);
            case INT96 -> Times::int96;
            case FLOAT -> value -> Float.intBitsToFloat((int) value.number);
            case DOUBLE -> Meaning.DOUBLE;
            case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY -> Meaning.TEXT;
        };
    }

    private Meaning text() throws Damage {
        return element.type == Type.FIXED_LEN_BYTE_ARRAY ? Meaning.TEXT : on(Type.BYTE_ARRAY, Meaning.TEXT);
    }

    private Meaning opaque(String kind) throws Damage {
        return on(Type.BYTE_ARRAY, value -> Unreadable.bytes(value, "is Parquet " + kind + ", which is not supported"));
    }

    private Meaning integer(int bits, boolean signed) throws Damage {
        if (bits != 8 && bits != 16 && bits != 32 && bits != 64) {
            throw misfit();
        }
        if (bits == 64 && !signed) {
            return on(
                    Type.INT64,
                    value -> value.number >= 0
                            ? (Object) value.number
                            : new BigInteger(Long.toUnsignedString(value.number)));
        }
        return on(bits == 64 ? Type.INT64 : Type.INT32, Meaning.Integers.of(bits, signed));
    }

    private Meaning decimal(int scale) throws Damage {
        if (scale < 0) {
            throw misfit();
        }
        if (element.type == Type.INT32 || element.type == Type.INT64) {
            return value -> BigDecimal.valueOf(value.number, scale);
        }
        if (leaf.isNumeric() || element.type == Type.INT96) {
            throw misfit();
        }
        int digits = maxDigits;
        return value -> {
            if (value.length() == 0) {
                return Unreadable.bytes(value, "is a decimal without digits");
            }
            // A byte is more than two digits. The exact limit is the shared layer's; this spares it a huge number.
            if (value.length() > digits) {
                return Unreadable.bytes(
                        value, "has more than " + digits + " digits; raise the limit with --max-digits");
            }
            return new BigDecimal(new BigInteger(value.bytes, value.start, value.length()), scale);
        };
    }

    private Meaning time(long perSecond) throws Damage {
        return on(perSecond == 1_000 ? Type.INT32 : Type.INT64, value -> Times.time(value.number, perSecond));
    }

    private Meaning timestamp(long perSecond, boolean utc) throws Damage {
        return on(Type.INT64, value -> Times.timestamp(value.number, perSecond, utc));
    }

    private long perSecond(TimeUnit unit) throws IOException {
        if (!unit.isSet()) {
            throw new IOException("the Parquet column \"" + leaf.name()
                    + "\" has a unit of time that is not supported; write it in milli-, micro- or nanoseconds");
        }
        return switch (unit.getSetField()) {
            case MILLIS -> 1_000;
            case MICROS -> 1_000_000;
            case NANOS -> 1_000_000_000;
        };
    }

    private static Object uuid(Value value) {
        ByteBuffer bytes = ByteBuffer.wrap(value.bytes, value.start, 16);
        return new UUID(bytes.getLong(), bytes.getLong());
    }

    private static Object half(Value value) {
        int bits = (value.bytes[value.start] & 0xff) | (value.bytes[value.start + 1] << 8);
        int exponent = (bits >> 10) & 0x1f;
        int fraction = bits & 0x3ff;
        float size = switch (exponent) {
            case 0 -> Math.scalb((float) fraction, -24);
            case 31 -> fraction == 0 ? Float.POSITIVE_INFINITY : Float.NaN;
            default -> Math.scalb((float) (0x400 | fraction), exponent - 25);
        };
        return bits < 0 ? -size : size;
    }

    private Meaning fixed(int width, Meaning meaning) throws Damage {
        if (leaf.width() != width) {
            throw misfit();
        }
        return on(Type.FIXED_LEN_BYTE_ARRAY, meaning);
    }

    private Meaning on(Type type, Meaning meaning) throws Damage {
        if (element.type != type) {
            throw misfit();
        }
        return meaning;
    }

    private Damage misfit() {
        return new Damage("the type of \"" + leaf.name() + "\" does not fit how it is stored");
    }
}
