package dev.rowpact.parquet;

import java.io.IOException;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.Type;
import org.jspecify.annotations.Nullable;

/** Decodes the values of one page. */
@FunctionalInterface
interface Values {
    void next(Value into) throws Damage;

    /** Decodes as many values as the run has. Unless overridden it is only for numbers, as a slice may not last. */
    default void next(Run into) throws Damage {
        for (int i = 0; i < into.count; i++) {
            next(into.value);
            into.numbers[i] = into.value.number;
        }
    }

    static Values of(Encoding encoding, ByteCursor in, Node leaf, @Nullable Dictionary dictionary) throws IOException {
        Type type = leaf.element().type;
        int width = leaf.width();
        return switch (encoding) {
            case PLAIN -> type == Type.BOOLEAN ? booleans(in) : new PlainValues(in, leaf);
            case PLAIN_DICTIONARY, RLE_DICTIONARY -> {
                if (dictionary == null) {
                    throw new Damage("a column lacks its dictionary");
                }
                yield dictionary.valuesAt(new Runs(in, in.readByte()));
            }
            case RLE -> {
                require(type == Type.BOOLEAN, encoding, type);
                Runs runs = new Runs(in.split(in.readInt()), 1);
                yield into -> into.number = runs.next();
            }
            case DELTA_BINARY_PACKED -> {
                require(type == Type.INT32 || type == Type.INT64, encoding, type);
                Deltas deltas = new Deltas(in);
                yield into -> into.number = width == 4 ? (int) deltas.next() : deltas.next();
            }
            case DELTA_LENGTH_BYTE_ARRAY -> {
                require(type == Type.BYTE_ARRAY, encoding, type);
                Deltas lengths = Deltas.takeFrom(in);
                yield into -> slice(in, (int) lengths.next(), into);
            }
            case DELTA_BYTE_ARRAY -> {
                require(type == Type.BYTE_ARRAY || type == Type.FIXED_LEN_BYTE_ARRAY, encoding, type);
                yield new PrefixedValues(in, width);
            }
            case BYTE_STREAM_SPLIT -> {
                require(width > 0, encoding, type);
                yield new SplitValues(in, leaf);
            }
            default -> throw new IOException("the Parquet encoding " + encoding + " is not supported for values");
        };
    }

    private static Values booleans(ByteCursor in) throws Damage {
        long first = 8L * in.take(0);
        return new Values() {
            private long offset = first;

            @Override
            public void next(Value into) throws Damage {
                into.number = in.bits(offset++, 1);
            }
        };
    }

    private static void slice(ByteCursor in, int length, Value into) throws Damage {
        into.slice(in.bytes, in.take(length), length);
    }

    private static void require(boolean fits, Encoding encoding, Type type) throws Damage {
        if (!fits) {
            throw new Damage(type + " values are encoded as " + encoding);
        }
    }
}
