package dev.rowpact.internal.read;

/** The kinds of raw cells, as bytes so that a block can hold them in an array. */
public final class CellKind {
    /** Delimited text without quotes, which may be padded. Empty is null. */
    public static final byte BARE = 0;
    /** Delimited text in quotes. Empty is null. */
    public static final byte QUOTED = 1;
    /** A string of a source that has types of its own for numbers, booleans and times. */
    public static final byte TEXT = 2;
    /** A string of JSON, which has no type for times. */
    public static final byte JSON_TEXT = 3;
    /** A number, in its plain spelling. */
    public static final byte NUMBER = 4;

    public static final byte BOOLEAN = 5;
    /** A {@code java.time} value, in its plain spelling. */
    public static final byte TEMPORAL = 6;
    /** A list or an object, as JSON. */
    public static final byte NESTED = 7;
    /** An integer, as eight bytes. */
    public static final byte LONG = 8;
    /** A double, as eight bytes. */
    public static final byte DOUBLE = 9;
    /** A date, as the eight bytes of its epoch day. */
    public static final byte DAY = 10;

    public static final byte NULL = 11;
    /** A cell with no value of any type. Its text is followed by a complaint, after eight bytes for that one's length. */
    public static final byte FAULTY = 12;
    /** A cell of a malformed row. */
    public static final byte BROKEN = 13;
    /** A key of a JSON object, which stands for any type, as delimited text does, and is never null. */
    public static final byte JSON_KEY = 14;

    private CellKind() {}

    public static boolean isText(byte kind) {
        return kind <= JSON_TEXT || kind == JSON_KEY;
    }

    public static boolean isNumber(byte kind) {
        return kind == NUMBER || kind == LONG || kind == DOUBLE;
    }

    static boolean isBinary(byte kind) {
        return kind >= LONG && kind <= DAY;
    }
}
