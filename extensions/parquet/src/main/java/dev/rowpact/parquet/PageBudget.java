package dev.rowpact.parquet;

import dev.rowpact.ReadOptions;
import dev.rowpact.format.FormatInput;
import java.io.IOException;

/** Bounds each page, and the pages that all columns hold at once. */
final class PageBudget {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

    private final ReadOptions options;
    private final long total;
    private long held;

    PageBudget(ReadOptions options) {
        this.options = options;
        // A wide file of ordinary pages passes the limit in sum, which does no harm while the heap has room.
        this.total = Math.max(options.maxInflatedBytes(), Runtime.getRuntime().maxMemory() / 2);
    }

    static void checkSize(String what, long size, ReadOptions options) throws IOException {
        long limit = Math.min(options.maxInflatedBytes(), LARGEST_ARRAY);
        if (size > limit) {
            throw FormatInput.pastLimit(what + " is larger than", limit, "byte", "--max-inflated-bytes");
        }
    }

    long pageLimit() {
        return options.maxInflatedBytes();
    }

    void checkPage(int size) throws IOException {
        if (size < 0) {
            throw new Damage("a page has a negative size");
        }
        checkSize("a Parquet page", size, options);
    }

    void take(long bytes) throws IOException {
        held += bytes;
        if (held > total) {
            throw FormatInput.pastLimit(
                    "the Parquet pages of one row together fill half the heap and are larger than",
                    options.maxInflatedBytes(),
                    "byte",
                    "--max-inflated-bytes, or give Java more memory");
        }
    }

    void release(long bytes) {
        held -= bytes;
    }
}
