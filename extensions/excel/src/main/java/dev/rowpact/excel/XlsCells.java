package dev.rowpact.excel;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the cells of a sheet of an xls file, in the order in which they are stored. */
final class XlsCells {
    private static final int EXCEL_2_INTEGER = 0x02;
    private static final int EXCEL_2_NUMBER = 0x03;
    private static final int EXCEL_2_LABEL = 0x04;
    private static final int EXCEL_2_BOOL_ERR = 0x05;
    private static final int FORMULA = 0x06;
    private static final int UNCALCULATED = 0x5E;
    private static final int MUL_RK = 0xBD;
    private static final int RICH_LABEL = 0xD6;
    private static final int SHARED_LABEL = 0xFD;
    private static final int NUMBER = 0x203;
    private static final int LABEL = 0x204;
    private static final int BOOL_ERR = 0x205;
    private static final int EXCEL_3_FORMULA = 0x206;
    private static final int STRING = 0x207;
    private static final int ARRAY = 0x221;
    private static final int TABLE = 0x236;
    private static final int RK = 0x27E;
    private static final int EXCEL_4_FORMULA = 0x406;
    private static final int SHARED_FORMULA = 0x4BC;
    private static final int WORKSHEET = 0x10;

    private static final int CALCULATE_ON_LOAD = 2;
    private static final int EMPTY_TEXT = 3;

    /** What a cell holds, as the call that delivers it. */
    interface Content {
        void give(Cells cells, int column) throws IOException;
    }

    /** A cell, with its row and column from 0, and the length of the text that it holds on to. */
    record Cell(int row, int column, int textLength, Content content) {
        long position() {
            return (long) row << 32 | column;
        }
    }

    private final XlsWorkbook workbook;
    private final Records records;
    private final Set<String> notes;
    private final Deque<Cell> ready = new ArrayDeque<>();
    /** A chart on the sheet has records of its own, cells among them, between its own BOF and EOF. */
    private int depth = 1;

    private boolean uncalculated;
    private int row;
    private int column;

    XlsCells(XlsWorkbook workbook, long start, Set<String> notes) throws IOException {
        this.notes = notes;
        this.workbook = workbook;
        records = new Records(workbook.stream, start);
        if (records.next() != Records.BOF || records.i32() >>> 16 != WORKSHEET) {
            throw Failures.damaged("the sheet is not where the workbook says");
        }
    }

    @Nullable
    Cell next() throws IOException {
        while (ready.isEmpty() && depth > 0) {
            int type = records.next();
            if (type == Records.BOF) {
                depth++;
            } else if (type == Records.EOF) {
                depth--;
            } else if (type == 0) {
                throw Failures.damaged("part of the sheet is zeroed");
            } else if (depth == 1) {
                read(type);
            }
        }
        return ready.poll();
    }

    private void read(int type) throws IOException {
        switch (type) {
            case NUMBER -> number(start(), Double.longBitsToDouble(records.i64()));
            case RK -> number(start(), unpack(records.i32()));
            case MUL_RK -> {
                number(start(), unpack(records.i32()));
                while (records.remaining() > 2) {
                    column++;
                    number(records.u16(), unpack(records.i32()));
                }
                if (records.u16() != column) {
                    throw Failures.damaged("a run of numbers in row " + (row + 1) + " has the wrong length");
                }
            }
            case SHARED_LABEL -> {
                start();
                int index = records.i32();
                add(0, (cells, at) -> cells.text(at, workbook.strings.get(index)));
            }
            case LABEL, RICH_LABEL -> {
                start();
                text();
            }
            case BOOL_ERR -> {
                start();
                boolOrError(records.u8(), records.u8() != 0);
            }
            // Microsoft's own documentation once gave an older number for this record, which starts the same.
            case FORMULA, EXCEL_3_FORMULA, EXCEL_4_FORMULA -> formula(start(), records.i64(), records.u16());
            case UNCALCULATED -> uncalculated = true;
            case EXCEL_2_INTEGER, EXCEL_2_NUMBER, EXCEL_2_LABEL, EXCEL_2_BOOL_ERR ->
                throw Failures.unsupported("a workbook with cells in the form of Excel 2");
            default -> {}
        }
    }

    /** Reads what every cell starts with, and returns its style. */
    private int start() throws IOException {
        row = records.u16();
        column = records.u16();
        return records.u16();
    }

    /** A result that is no number is a NaN whose low bytes say what it is. */
    private void formula(int style, long result, int flags) throws IOException {
        boolean isNumber = result >>> 48 != 0xFFFF;
        int kind = (int) (result & 0xFF);
        // Libraries leave the flag on results that they did calculate, so it counts only beside a usual placeholder.
        boolean likePlaceholder = isNumber ? result == 0 : kind == EMPTY_TEXT;
        if (uncalculated || (likePlaceholder && (flags & CALCULATE_ON_LOAD) != 0)) {
            notes.add(Notes.PLACEHOLDERS);
        }
        if (isNumber) {
            number(style, Double.longBitsToDouble(result));
            return;
        }
        switch (kind) {
            case 0 -> {
                int type = records.next();
                while (type == ARRAY || type == TABLE || type == SHARED_FORMULA || type == Records.CONTINUE) {
                    type = records.next();
                }
                if (type != STRING) {
                    throw Failures.damaged("a formula in row " + (row + 1) + " has lost its text");
                }
                text();
            }
            case 1, 2 -> boolOrError((int) (result >>> 16 & 0xFF), kind == 2);
            case EMPTY_TEXT -> {}
            default -> add(0, (cells, at) -> cells.unreadable(at, "=", "is a formula with no saved result"));
        }
    }

    private void text() throws IOException {
        String text = records.string(records.u16());
        add(text.length(), (cells, at) -> cells.text(at, text));
    }

    private void number(int style, double value) {
        add(0, (cells, at) -> cells.number(at, value, workbook.styles.format(style)));
    }

    private void boolOrError(int value, boolean isError) {
        add(0, isError ? (cells, at) -> cells.error(at, errorCode(value)) : (cells, at) -> cells.bool(at, value != 0));
    }

    private void add(int textLength, Content content) {
        ready.add(new Cell(row, column, textLength, content));
    }

    /** An RK number is 30 bits of an integer or of a double, perhaps times 100. */
    private static double unpack(int rk) {
        double value = (rk & 2) == 0 ? Double.longBitsToDouble((long) (rk & ~3) << 32) : (double) (rk >> 2);
        return (rk & 1) == 0 ? value : value / 100;
    }

    private static String errorCode(int code) {
        return switch (code) {
            case 0x00 -> "#NULL!";
            case 0x07 -> "#DIV/0!";
            case 0x0F -> "#VALUE!";
            case 0x17 -> "#REF!";
            case 0x1D -> "#NAME?";
            case 0x24 -> "#NUM!";
            case 0x2A -> "#N/A";
            default -> "#ERROR";
        };
    }
}
