package dev.rowpact.spark.internal.scan;

import dev.rowpact.internal.read.RawRows;
import java.util.zip.CRC32C;

/** A checksum of a partition's cells in their order. It shows whether a scan that Spark had to repeat met the same rows. */
final class Fingerprint {
    private final CRC32C bytes = new CRC32C();
    private long layout;

    void add(RawRows rows) {
        bytes.update(rows.bytes().array(), 0, rows.bytes().size());
        long[] cells = rows.cells();
        long sum = 0;
        for (int cell = rows.size() * rows.width() - 1; cell >= 0; cell--) {
            sum += cells[cell] * (2L * cell + 1);
        }
        layout = layout * 31 + sum + rows.size();
    }

    long value() {
        return layout * 31 + bytes.getValue();
    }
}
