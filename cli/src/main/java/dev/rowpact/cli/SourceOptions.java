package dev.rowpact.cli;

import dev.rowpact.ReadOptions;
import dev.rowpact.Source;
import dev.rowpact.aws.S3Source;
import dev.rowpact.internal.text.Words;
import dev.rowpact.pipeline.internal.storage.Storages;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The options that say how to read data. Each sets its part of the library's options as it is parsed.
 * They are numbered for the help, since Java lists methods in no fixed order. */
final class SourceOptions {
    static final String STANDARD_INPUT = "-";
    static final String DATA_HELP = "%nEach is a path, s3://BUCKET/KEY, or - for standard input.";

    private ReadOptions options = ReadOptions.defaults();

    Source source(String name, InputStream standardInput) {
        if (Storages.isS3(name)) {
            return S3Source.of(name).with(options);
        }
        return (name.equals(STANDARD_INPUT) ? Source.of(standardInput, "stdin") : Source.of(Path.of(name)))
                .with(options);
    }

    ReadOptions toOptions() {
        return options;
    }

    /** The file that a name reads, which for standard input is whatever was redirected to it. */
    static Path fileOf(String name) {
        return Path.of(name.equals(STANDARD_INPUT) ? "/dev/stdin" : name);
    }

    @Option(names = "--strict", order = 11, description = "Guess and forgive nothing.")
    void strict(boolean strict) {
        options = options.withStrict(strict);
    }

    @Option(
            names = "--input-format",
            order = 1,
            paramLabel = "FORMAT",
            description = "csv, tsv, json, jsonl, xlsx, xls or parquet.")
    void format(String format) {
        options = options.withFormat(format);
    }

    @Option(
            names = "--encoding",
            order = 4,
            paramLabel = "NAME",
            description = "The encoding of text, such as ISO-8859-2.")
    void encoding(String name) {
        try {
            options = options.withEncoding(Charset.forName(name));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "--encoding names " + Words.quoted(name) + ", which Java does not know", e);
        }
    }

    @Option(names = "--separator", order = 5, paramLabel = "CHAR", description = "One character, or tab.")
    void separator(String separator) {
        boolean tab = separator.equals("tab") || separator.equals("\\t");
        if (!tab && separator.length() != 1) {
            throw new IllegalArgumentException("--separator takes one character, or tab");
        }
        options = options.withSeparator(tab ? '\t' : separator.charAt(0));
    }

    @Option(
            names = "--trailing-separators",
            order = 6,
            arity = "1",
            paramLabel = "true|false",
            description = "Whether rows may end in extra empty cells.")
    void trailingSeparators(boolean allowed) {
        options = options.withTrailingSeparators(allowed);
    }

    @Option(
            names = "--header-line",
            order = 7,
            paramLabel = "N",
            description = "The line, or sheet row, of the header.")
    void headerLine(int line) {
        options = options.withHeaderLine(line);
    }

    @Option(names = "--no-header", order = 8, description = "There is no header; match columns by position.")
    void noHeader(boolean none) {
        options = none ? options.withoutHeader() : options;
    }

    @Option(names = "--decimal-mark", order = 9, paramLabel = ".|,", description = "The decimal mark.")
    void decimalMark(char mark) {
        options = options.withDecimalMark(mark);
    }

    @Option(names = "--date-order", order = 10, paramLabel = "dmy|mdy", description = "The order of day and month.")
    void dateOrder(ReadOptions.DateOrder order) {
        options = options.withDateOrder(order);
    }

    @Option(
            names = "--sheet",
            order = 2,
            paramLabel = "NAME",
            description = "A workbook's sheet, by name or by position from 1.")
    void sheet(String sheet) {
        options = options.withSheet(sheet);
    }

    @Option(
            names = "--json-pointer",
            order = 3,
            paramLabel = "POINTER",
            description = "The array of rows in a JSON document, such as /data.")
    void jsonPointer(String pointer) {
        options = options.withJsonPointer(pointer);
    }

    @Option(
            names = "--max-row-bytes",
            order = 12,
            paramLabel = "SIZE",
            description = "The limit on a row's size, such as 50m.")
    void maxRowBytes(String size) {
        options = options.withMaxRowBytes(Amounts.bytes("--max-row-bytes", size));
    }

    @Option(names = "--max-columns", order = 13, paramLabel = "N", description = "The limit on columns.")
    void maxColumns(int columns) {
        options = options.withMaxColumns(columns);
    }

    @Option(names = "--max-depth", order = 14, paramLabel = "N", description = "The limit on nesting.")
    void maxDepth(int levels) {
        options = options.withMaxDepth(levels);
    }

    @Option(names = "--max-digits", order = 15, paramLabel = "N", description = "The limit on a number's digits.")
    void maxDigits(int digits) {
        options = options.withMaxDigits(digits);
    }

    @Option(
            names = "--max-inflated-bytes",
            order = 16,
            paramLabel = "SIZE",
            description = "The limit on what is unpacked into memory at once.")
    void maxInflatedBytes(String size) {
        options = options.withMaxInflatedBytes(Amounts.bytes("--max-inflated-bytes", size));
    }

    @Option(
            names = "--max-inflate-ratio",
            order = 17,
            paramLabel = "N",
            description = "The limit on how far a workbook's sheet may grow.")
    void maxInflateRatio(int ratio) {
        options = options.withMaxInflateRatio(ratio);
    }
}
