package dev.rowpact.excel;

import dev.rowpact.ReadOptions;
import dev.rowpact.format.FormatInput;
import java.io.IOException;

/** Holds one open workbook to the user's limits. */
final class Limits {
    /** Small parts often pack far better than large ones, and cost little however well they do. */
    private static final long RATIO_FLOOR = 32 << 20;

    /** About what the JVM spends on a small object and its place in a collection. */
    static final int OBJECT_BYTES = 64;

    private final ReadOptions options;
    private long held;

    Limits(ReadOptions options) {
        this.options = options;
    }

    /** Counts bytes that stay in memory until the workbook is closed. */
    void hold(long bytes) throws IOException {
        held += bytes;
        if (held > options.maxInflatedBytes()) {
            throw FormatInput.pastLimit(
                    "what the workbook needs in memory, such as its shared strings, is larger than",
                    options.maxInflatedBytes(),
                    "byte",
                    "--max-inflated-bytes");
        }
    }

    /** Counts a string that stays in memory, and returns it. */
    String hold(String text) throws IOException {
        hold(OBJECT_BYTES + 2L * text.length());
        return text;
    }

    void checkRatio(String part, long inflated, long packed) throws IOException {
        if (inflated > RATIO_FLOOR && inflated > (double) packed * options.maxInflateRatio()) {
            throw FormatInput.pastLimit(
                    part + " grows from its packed size by more than",
                    options.maxInflateRatio(),
                    "time",
                    "--max-inflate-ratio");
        }
    }

    boolean fitsRow(long bytes) {
        return bytes <= options.maxRowBytes();
    }

    IOException pastRow(String what) {
        return FormatInput.pastLimit(what + " is larger than", options.maxRowBytes(), "byte", "--max-row-bytes");
    }

    void checkDepth(String part, int depth) throws IOException {
        // The limit is meant for data, so a low one must not refuse the few levels that every workbook has.
        if (depth > 32 && depth > options.maxDepth()) {
            throw FormatInput.pastLimit(part + " is nested deeper than", options.maxDepth(), "level", "--max-depth");
        }
    }
}
