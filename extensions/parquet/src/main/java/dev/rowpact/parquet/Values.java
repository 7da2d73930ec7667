package dev.rowpact.parquet;

import java.io.IOException;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.Type;
import org.jspecify.annotations.Nullable;

/** Decodes the values of one page. */
@FunctionalInterface
interface Values {
    void next(Value into) throws Damage;

    static Values of(Encoding encoding, ByteCursor in, Node leaf, @Nullable Dictionary dictionary) throws IOException {
        Type type = leaf.element().type;
        int width = leaf.width();
        return switch (encoding) {
            case PLAIN -> plain(in, leaf);
            case PLAIN_DICTIONARY, RLE_DICTIONARY -> {
                if (dictionary == null) {
                    throw new Damage("a column lacks its dictionary");
                }
                Runs indices = new Runs(in, in.readByte());
                yield into -> dictionary.get(indices.next(), into);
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

    private static Values plain(ByteCursor in, Node leaf) throws Damage {
        int width = leaf.width();
        boolean numeric = leaf.isNumeric();
        if (width > 0) {
            return into -> into.plain(in.bytes, in.take(width), width, numeric);
        }
        if (!numeric) {
            return into -> slice(in, in.readInt(), into);
        }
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
