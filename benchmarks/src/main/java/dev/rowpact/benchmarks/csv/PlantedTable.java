package dev.rowpact.benchmarks.csv;

import dev.rowpact.benchmarks.measure.DataFile;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Writes a reproducible CSV file (UTF-8, CRLF, with a header) with planted defects. A dirty row has one defect, which
 * causes exactly one violation. An empty cell is a missing value.
 */
abstract class PlantedTable {
    static final int NONE = -1;
    /** The share of dirty rows in an ordinary file. */
    static final double FEW = 0.01;

    private static final long ID_MASK = (1L << 40) - 1;

    // java.util.Random's algorithm is specified, so every JDK writes the same bytes.
    final Random random = new Random(42);
    private final String separator;
    private long idsIssued;

    PlantedTable(String separator) {
        this.separator = separator;
    }

    abstract List<String> header();

    /** The cells of one row as they are written, with a defect in the column {@code broken} unless that is NONE. */
    abstract String[] row(int broken);

    final DataFile kept(String name, long rows, double dirtyShare) throws IOException {
        return DataFile.kept(name + "-" + rows + ".csv", file -> writeRows(rows, dirtyShare, file));
    }

    /** Writes the file, and returns the violations planted in each column. */
    final List<Long> writeRows(long rows, double dirtyShare, Path file) throws IOException {
        long[] planted = new long[header().size()];
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(String.join(separator, header()) + "\r\n");
            long dirtyLeft = Math.round(rows * dirtyShare);
            for (long rowsLeft = rows; rowsLeft > 0; rowsLeft--) {
                // Selection sampling: an exact number of dirty rows, evenly spread.
                int broken = NONE;
                if (random.nextDouble() * rowsLeft < dirtyLeft) {
                    dirtyLeft--;
                    broken = random.nextInt(planted.length);
                    planted[broken]++;
                }
                out.write(String.join(separator, row(broken)));
                out.write("\r\n");
            }
        }
        return Arrays.stream(planted).boxed().toList();
    }

    final String newId() {
        return Long.toString(id(idsIssued++));
    }

    /** An id that an earlier row has, or else a missing one. */
    final String badId() {
        return idsIssued == 0 || percent(20) ? "" : Long.toString(id((long) (random.nextDouble() * idsIssued)));
    }

    final String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    final int between(int min, int max) {
        return min + random.nextInt(max - min + 1);
    }

    final String whole(int min, int max) {
        return Integer.toString(between(min, max));
    }

    final boolean percent(int chance) {
        return random.nextInt(100) < chance;
    }

    static String hundredths(int value) {
        return value / 100 + (value % 100 < 10 ? ".0" : ".") + value % 100;
    }

    static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }

    /** The n-th id. Every step is a bijection on 40 bits, so ids are scrambled yet distinct. */
    private static long id(long n) {
        long x = (n + 1) * 0x9E3779B97FL & ID_MASK;
        x ^= x >>> 21;
        x = x * 0xBF58476D1DL & ID_MASK;
        return x ^ (x >>> 19);
    }
}
