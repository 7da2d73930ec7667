package dev.rowpact;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.read.PackedCell;
import dev.rowpact.internal.types.Decimals;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to read a source. What is not set is worked out from the data, and the report's notes say how. Options are
 * immutable: each {@code with} method returns a changed copy. An option that a source's format has no use for is ignored,
 * except for a sheet or a JSON Pointer, which are refused.
 */
public final class ReadOptions {
    /** The order of day and month in a date such as {@code 03/04/2024}. */
    public enum DateOrder {
        /** Day, month, year. */
        DMY,
        /** Month, day, year. */
        MDY
    }

    private static final ReadOptions DEFAULTS = new ReadOptions(new Values());

    private static final class Values extends OptionValues<Values> {
        boolean strict;

        @Nullable
        String format;

        @Nullable
        Charset encoding;

        @Nullable
        Character separator;

        @Nullable
        Boolean trailingSeparators;

        @Nullable
        Integer headerLine;

        @Nullable
        Character decimalMark;

        @Nullable
        DateOrder dateOrder;

        @Nullable
        String sheet;

        @Nullable
        String jsonPointer;

        int maxRowBytes = 20 << 20;
        int maxColumns = 1 << 18;
        int maxDepth = 256;
        int maxDigits = Decimals.MAX_DIGITS;
        long maxInflatedBytes = 128 << 20;
        int maxInflateRatio = 500;
    }

    private final Values values;

    private ReadOptions(Values values) {
        this.values = values;
    }

    /** Lenient reading within the default limits. */
    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /** Turns guessing and leniency off: plain spellings only, and a typed source must store the contract's kinds. */
    public ReadOptions withStrict(boolean strict) {
        return with(copy -> copy.strict = strict);
    }

    /** Sets the format, whatever the file's name: {@code csv}, {@code tsv}, {@code json}, {@code jsonl} or a plug-in's. */
    public ReadOptions withFormat(String format) {
        return with(copy -> copy.format = format.toLowerCase(Locale.ROOT));
    }

    /** Sets the encoding of text. */
    public ReadOptions withEncoding(Charset encoding) {
        return with(copy -> copy.encoding = requireNonNull(encoding));
    }

    /** Sets the separator of delimited text, which must be ASCII. */
    public ReadOptions withSeparator(char separator) {
        if (separator == 0 || separator > '~' || "\"\r\n".indexOf(separator) >= 0) {
            throw new IllegalArgumentException(
                    "a separator must be an ASCII character other than a quote or a line break");
        }
        return with(copy -> copy.separator = separator);
    }

    /** Says whether rows of delimited text may end in empty cells beyond the header's. */
    public ReadOptions withTrailingSeparators(boolean allowed) {
        return with(copy -> copy.trailingSeparators = allowed);
    }

    /** Sets the line, or sheet row, of the header, counted from 1. What stands above it is skipped. */
    public ReadOptions withHeaderLine(int line) {
        return with(copy -> copy.headerLine = (int) OptionValues.atLeast(1, line, "the header's line"));
    }

    /** Says that there is no header, so that columns are matched by position. */
    public ReadOptions withoutHeader() {
        return with(copy -> copy.headerLine = 0);
    }

    /** Sets the decimal mark, a point or a comma. The other one may then stand between thousands. */
    public ReadOptions withDecimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new IllegalArgumentException("the decimal mark must be a point or a comma");
        }
        return with(copy -> copy.decimalMark = mark);
    }

    /** Sets the order of day and month. */
    public ReadOptions withDateOrder(DateOrder order) {
        return with(copy -> copy.dateOrder = requireNonNull(order));
    }

    /** Picks a workbook's sheet by its name or, if none has that name, by its position from 1. */
    public ReadOptions withSheet(String sheet) {
        return with(copy -> copy.sheet = requireNonNull(sheet));
    }

    /** Picks the array of rows inside a JSON document, such as {@code /data/rows}. */
    public ReadOptions withJsonPointer(String pointer) {
        if (!pointer.isEmpty() && !pointer.startsWith("/")) {
            throw new IllegalArgumentException("a JSON Pointer starts with a slash, as /data does");
        }
        return with(copy -> copy.jsonPointer = pointer);
    }

    /** Sets the limit on a row's size, at most 1 GiB. */
    public ReadOptions withMaxRowBytes(long bytes) {
        return with(copy -> copy.maxRowBytes =
                (int) Math.min(PackedCell.MOST_ROW_BYTES, OptionValues.atLeast(1, bytes, "the limit on a row")));
    }

    /** Sets the limit on the number of columns, or of different JSON keys. */
    public ReadOptions withMaxColumns(int columns) {
        return with(copy -> copy.maxColumns = (int) OptionValues.atLeast(1, columns, "the limit on columns"));
    }

    /** Sets the limit on the levels of nesting. */
    public ReadOptions withMaxDepth(int levels) {
        return with(copy -> copy.maxDepth = (int) OptionValues.atLeast(1, levels, "the limit on nesting"));
    }

    /** Sets the limit on the digits of an exact number, written out without an exponent. */
    public ReadOptions withMaxDigits(int digits) {
        return with(copy -> copy.maxDigits = (int) OptionValues.atLeast(20, digits, "the limit on digits"));
    }

    /** Sets the limit on what is unpacked into memory at once, such as a Parquet page or a workbook's strings. */
    public ReadOptions withMaxInflatedBytes(long bytes) {
        return with(copy -> copy.maxInflatedBytes = OptionValues.atLeast(1, bytes, "the limit on inflated bytes"));
    }

    /** Sets the limit on how many times its packed size a streamed part of a workbook may grow to. */
    public ReadOptions withMaxInflateRatio(int ratio) {
        return with(
                copy -> copy.maxInflateRatio = (int) OptionValues.atLeast(1, ratio, "the limit on the inflate ratio"));
    }

    /** Whether guessing and leniency are off. */
    public boolean isStrict() {
        return values.strict;
    }

    /** The format, if it was set. */
    public @Nullable String format() {
        return values.format;
    }

    /** The encoding, if it was set. */
    public @Nullable Charset encoding() {
        return values.encoding;
    }

    /** The separator, if it was set. */
    public @Nullable Character separator() {
        return values.separator;
    }

    /** Whether rows may end in empty cells, if that was set. */
    public @Nullable Boolean trailingSeparators() {
        return values.trailingSeparators;
    }

    /** The header's line if it was set, which is 0 for no header. */
    public @Nullable Integer headerLine() {
        return values.headerLine;
    }

    /** The decimal mark, if it was set. */
    public @Nullable Character decimalMark() {
        return values.decimalMark;
    }

    /** The order of day and month, if it was set. */
    public @Nullable DateOrder dateOrder() {
        return values.dateOrder;
    }

    /** The sheet, if it was set. */
    public @Nullable String sheet() {
        return values.sheet;
    }

    /** The JSON Pointer, if it was set. */
    public @Nullable String jsonPointer() {
        return values.jsonPointer;
    }

    /** The limit on a row's size. */
    public int maxRowBytes() {
        return values.maxRowBytes;
    }

    /** The limit on columns. */
    public int maxColumns() {
        return values.maxColumns;
    }

    /** The limit on nesting. */
    public int maxDepth() {
        return values.maxDepth;
    }

    /** The limit on a number's digits. */
    public int maxDigits() {
        return values.maxDigits;
    }

    /** The limit on what is unpacked into memory at once. */
    public long maxInflatedBytes() {
        return values.maxInflatedBytes;
    }

    /** The limit on how far a streamed part of a workbook may grow. */
    public int maxInflateRatio() {
        return values.maxInflateRatio;
    }

    private ReadOptions with(Consumer<Values> change) {
        return new ReadOptions(values.changed(change));
    }
}
