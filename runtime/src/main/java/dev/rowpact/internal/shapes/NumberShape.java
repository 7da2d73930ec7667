package dev.rowpact.internal.shapes;

import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.spelling.Spelling;
import java.util.Arrays;

/** What the shapes of numbers share: the decimal mark, and marks between thousands. */
abstract class NumberShape extends Shape {
    private static final int LONGEST_GROUPED = 32;

    final byte mark;
    private final byte groupingMark;

    NumberShape(int field, Spelling spelling) {
        super(field, spelling.decimalMark() == '.' ? 1 << CellKind.NUMBER : 0);
        this.mark = (byte) spelling.decimalMark();
        this.groupingMark = (byte) spelling.groupingMark();
    }

    abstract boolean readPlain(byte[] bytes, int start, int end, int row, Vector out);

    /** Reads {@code 1,234,567.8} and the like. */
    @Override
    public boolean readRarer(byte[] bytes, int start, int end, int row, Vector out, Forgiven forgiven) {
        int first = bytes[start] == '-' ? start + 1 : start;
        int at = first;
        while (at < end && isDigit(bytes[at])) {
            at++;
        }
        if (groupingMark == 0
                || at == first
                || at - first > 3
                || at == end
                || bytes[at] != groupingMark
                || bytes[first] == '0'
                || end - start > LONGEST_GROUPED) {
            return false;
        }
        byte[] plain = Arrays.copyOfRange(bytes, start, end + Long.BYTES);
        int length = at - start;
        for (; at + 4 <= end && bytes[at] == groupingMark; at += 4) {
            for (int i = 1; i <= 3; i++) {
                if (!isDigit(bytes[at + i])) {
                    return false;
                }
                plain[length++] = bytes[at + i];
            }
        }
        System.arraycopy(bytes, at, plain, length, end - at);
        boolean read = (at == end || bytes[at] == mark) && readPlain(plain, 0, length + end - at, row, out);
        if (read) {
            forgiven.add(Spelling.GROUPED);
        }
        return read;
    }

    /** The only letters in a number are its exponent's, and those of the words for NaN and infinity. */
    @Override
    final boolean fitsNoSpelling(byte[] bytes, int start, int end) {
        for (int at = start; at < end; at++) {
            int lower = bytes[at] | 0x20;
            if (lower >= 'a' && lower <= 'z' && lower != 'e') {
                return lower != 'n' && lower != 'i';
            }
        }
        return false;
    }

    static boolean isDigit(byte b) {
        return b >= '0' && b <= '9';
    }
}
