package dev.rowpact.parquet;

import java.util.Arrays;

/** One stored value, used again and again: a number (the bits of a float), or a slice of bytes. */
final class Value {
    static final byte[] EMPTY = {};

    long number;
    byte[] bytes = EMPTY;
    int start;
    int end;

    void slice(byte[] array, int from, int length) {
        bytes = array;
        start = from;
        end = from + length;
    }

    int length() {
        return end - start;
    }

    byte[] copy() {
        return Arrays.copyOfRange(bytes, start, end);
    }

    /** Takes a plain value of fixed width. */
    void plain(byte[] array, int at, int width, boolean numeric) {
        if (numeric) {
            number = width == 4 ? ByteCursor.intAt(array, at) : ByteCursor.longAt(array, at);
        } else {
            slice(array, at, width);
        }
    }
}
