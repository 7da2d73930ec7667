package dev.rowpact.internal.block;

import dev.rowpact.internal.text.AsciiNumbers;
import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.types.DynamicType;

/** The values of a {@link DynamicType}. Numbers and text make no objects. */
public final class DynamicVector extends ObjectVector {
    /** Text that its source stores as text. */
    public static final byte TEXT = 0;

    /** Text of a delimited file, which may spell a number in a column that is not all numbers. */
    public static final byte DELIMITED = 1;

    /** An integer that was written as {@link Long#toString} would write it, or was stored. */
    public static final byte INTEGER = 2;

    public static final byte RESPELT_INTEGER = 3;
    public static final byte FLOAT = 4;
    public static final byte OBJECT = 5;

    /** A key starts with its kind, and these two go on with a word. All others go on with text. */
    public static final byte INTEGER_KEY = 0;

    public static final byte FLOAT_KEY = 1;
    private static final byte TEXT_KEY = 2;
    private static final byte OBJECT_KEY = 3;

    private Bytes bytes = new Bytes();
    private byte[] kinds = new byte[0];
    // A number's bits, or where a text starts and ends.
    private long[] words = new long[0];

    DynamicVector() {
        super(DynamicType.INSTANCE);
    }

    /** Appends the key of an integer. */
    public static void appendKey(long integer, Bytes key) {
        appendKind(INTEGER_KEY, key);
        key.appendWord(integer);
    }

    @Override
    public void reset(int rows, Bytes bytes) {
        super.reset(rows, bytes);
        this.bytes = bytes;
    }

    public byte kind(int row) {
        return kinds[row];
    }

    public boolean isText(int row) {
        return kinds[row] <= DELIMITED;
    }

    public boolean isInteger(int row) {
        return (kinds[row] & ~1) == INTEGER;
    }

    public long integer(int row) {
        return words[row];
    }

    public double floating(int row) {
        return Double.longBitsToDouble(words[row]);
    }

    public byte[] bytes() {
        return bytes.array();
    }

    public int start(int row) {
        return (int) words[row];
    }

    public int end(int row) {
        return (int) (words[row] >>> 32);
    }

    public void setInteger(int row, long value, byte kind) {
        kinds[row] = kind;
        words[row] = value;
    }

    public void setFloating(int row, double value) {
        kinds[row] = FLOAT;
        words[row] = Double.doubleToRawLongBits(value);
    }

    public void setText(int row, int start, int end, byte kind) {
        kinds[row] = kind;
        words[row] = (long) end << 32 | start;
    }

    @Override
    public void set(int row, Object value) {
        if (value instanceof Long integer) {
            setInteger(row, integer, RESPELT_INTEGER);
        } else if (value instanceof Double number) {
            setFloating(row, number);
        } else if (value instanceof String text) {
            int start = bytes.size();
            bytes.append(text);
            setText(row, start, bytes.size(), TEXT);
        } else {
            kinds[row] = OBJECT;
            super.set(row, value);
        }
    }

    @Override
    public Object get(int row) {
        return switch (kinds[row]) {
            case TEXT, DELIMITED -> bytes.text(start(row), end(row));
            case INTEGER, RESPELT_INTEGER -> (Object) words[row];
            case FLOAT -> (Object) floating(row);
            default -> super.get(row);
        };
    }

    /** The integer that a value equals, or else {@link AsciiNumbers#NONE}, which one integer is too. */
    public long equalInteger(int row) {
        if (isInteger(row)) {
            return words[row];
        }
        return !isText(row) && DynamicType.INSTANCE.canonical(get(row)) instanceof Long integer
                ? integer
                : AsciiNumbers.NONE;
    }

    @Override
    public void appendKey(int row, Bytes key) {
        if (isInteger(row)) {
            appendKey(words[row], key);
        } else if (isText(row)) {
            appendKind(TEXT_KEY, key);
            key.append(bytes.array(), start(row), end(row));
            TextVector.endText(key);
        } else {
            appendRarerKey(DynamicType.INSTANCE.canonical(get(row)), key);
        }
    }

    private static void appendRarerKey(Object canonical, Bytes key) {
        if (canonical instanceof Long integer) {
            appendKey(integer, key);
        } else if (canonical instanceof Double number) {
            appendKind(FLOAT_KEY, key);
            key.appendWord(Double.doubleToLongBits(number));
        } else {
            appendKind(OBJECT_KEY, key);
            key.append(canonical.toString());
            TextVector.endText(key);
        }
    }

    private static void appendKind(byte kind, Bytes key) {
        key.reserve(1);
        key.array()[key.size()] = kind;
        key.resize(key.size() + 1);
    }

    @Override
    void allocate(int capacity) {
        super.allocate(capacity);
        kinds = new byte[capacity];
        words = new long[capacity];
    }
}
