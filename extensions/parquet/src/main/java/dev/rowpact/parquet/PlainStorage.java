package dev.rowpact.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.time.Year;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.IntType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.UUIDType;

/** The types whose form does not depend on their values. What Parquet has no type for is its ISO 8601 text. */
enum PlainStorage implements Storage {
    BOOLEAN,
    BYTE,
    SHORT,
    INT,
    LONG,
    FLOAT,
    DOUBLE,
    IDENTIFIER,
    TEXT;

    private static final Map<Class<?>, PlainStorage> BY_CLASS = Map.of(
            Boolean.class,
            BOOLEAN,
            Byte.class,
            BYTE,
            Short.class,
            SHORT,
            Integer.class,
            INT,
            Long.class,
            LONG,
            Float.class,
            FLOAT,
            Double.class,
            DOUBLE,
            UUID.class,
            IDENTIFIER);

    static PlainStorage of(Class<?> type) {
        return BY_CLASS.getOrDefault(type, TEXT);
    }

    @Override
    public void spool(Object value, DataOutput out) throws IOException {
        switch (this) {
            case BOOLEAN -> out.writeBoolean((Boolean) value);
            case BYTE, SHORT, INT -> out.writeInt(((Number) value).intValue());
            case LONG -> out.writeLong((Long) value);
            case FLOAT -> out.writeFloat((Float) value);
            case DOUBLE -> out.writeDouble((Double) value);
            case IDENTIFIER -> {
                out.writeLong(((UUID) value).getMostSignificantBits());
                out.writeLong(((UUID) value).getLeastSignificantBits());
            }
            case TEXT -> Storage.writeBytes(utf8(text(value)), out);
        }
    }

    @Override
    public void describe(SchemaElement column) {
        switch (this) {
            case BOOLEAN -> column.setType(Type.BOOLEAN);
            case BYTE -> narrow(column, 8, ConvertedType.INT_8);
            case SHORT -> narrow(column, 16, ConvertedType.INT_16);
            case INT -> column.setType(Type.INT32);
            case LONG -> column.setType(Type.INT64);
            case FLOAT -> column.setType(Type.FLOAT);
            case DOUBLE -> column.setType(Type.DOUBLE);
            case IDENTIFIER ->
                column.setType(Type.FIXED_LEN_BYTE_ARRAY)
                        .setType_length(16)
                        .setLogicalType(LogicalType.UUID(new UUIDType()));
            case TEXT -> Storage.describeText(column);
        }
    }

    @Override
    public void encode(DataInput in, PageBuilder page) throws IOException {
        switch (this) {
            case BOOLEAN -> page.putBoolean(in.readBoolean());
            case BYTE, SHORT, INT, FLOAT -> page.putInt(in.readInt());
            case LONG, DOUBLE -> page.putLong(in.readLong());
            case IDENTIFIER -> {
                page.putLong(Long.reverseBytes(in.readLong()));
                page.putLong(Long.reverseBytes(in.readLong()));
            }
            case TEXT -> page.putText(Storage.readBytes(in));
        }
    }

    private static void narrow(SchemaElement column, int bits, ConvertedType converted) {
        column.setType(Type.INT32)
                .setConverted_type(converted)
                .setLogicalType(LogicalType.INTEGER(new IntType((byte) bits, true)));
    }

    /** Years print without the padding and the sign that their own parsers demand. */
    private static String text(Object value) {
        if (value instanceof Year year) {
            return year.format(DateTimeFormatter.ofPattern("uuuu", Locale.ROOT));
        }
        return value instanceof YearMonth month && month.getYear() > 9999 ? "+" + month : value.toString();
    }

    private static byte[] utf8(String text) throws CharacterCodingException {
        // String.getBytes would turn half a pair into a question mark.
        for (int i = 0; i < text.length(); ) {
            int point = text.codePointAt(i);
            if (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE) {
                throw new CharacterCodingException();
            }
            i += Character.charCount(point);
        }
        return text.getBytes(UTF_8);
    }
}
