package dev.rowpact.internal.keys;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.LongVector;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.SpanningJudge;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds duplicate integers at the end, in fixed memory. Each key is logged in the partition of its hash, and each
 * partition is then small enough to be searched within the processor's cache, which is also several times faster.
 */
final class LoggedKeys implements SpanningJudge.State {
    // A place is a row, how far its line is beyond it, and a mark for an entry that goes on with its line and its
    // texts.
    private static final int LINE_BITS = 23;
    private static final long SPELT_OUT = 1;
    private static final long NO_LINE = (1 << LINE_BITS) - 1;

    private final List<BoundColumn> columns;
    private final PartitionedLog log = new PartitionedLog();
    private final Scrambler scrambler = new Scrambler();

    LoggedKeys(List<BoundColumn> columns) {
        this.columns = columns;
    }

    @Override
    public SpanningJudge.Summary newSummary() {
        int column = columns.get(0).index();
        return new SpanningJudge.Summary() {
            private final KeyRows keys = new KeyRows();
            private long[] places = new long[0];

            @Override
            public void summarise(Block block) {
                keys.select(block, columns);
                places = places.length < keys.count ? new long[keys.rows.length] : places;
                long[] values = ((LongVector) block.vector(column)).values();
                for (int i = 0; i < keys.count; i++) {
                    keys.hashes[i] = scrambler.scramble(values[keys.rows[i]]);
                    places[i] = place(block, column, keys.rows[i]);
                }
            }

            @Override
            public void merge(Block block, Failures out) {
                for (int i = 0; i < keys.count; i++) {
                    int partition = (int) (keys.hashes[i] >>> 56);
                    log.append(partition, keys.hashes[i]);
                    log.append(partition, places[i]);
                    if ((places[i] & SPELT_OUT) != 0) {
                        log.append(partition, block.line(keys.rows[i]));
                        append(partition, block.written(column, keys.rows[i]));
                        append(partition, block.shown(column, keys.rows[i]));
                    }
                }
            }
        };
    }

    private static long place(Block block, int column, int row) {
        long number = block.firstRow() + row;
        long line = block.line(row);
        boolean lineFits = line == 0 || (line >= number && line - number < NO_LINE);
        boolean compact = lineFits && block.isPlainInteger(column, row);
        return number << (LINE_BITS + 1) | (!compact ? SPELT_OUT : (line == 0 ? NO_LINE : line - number) << 1);
    }

    @Override
    public void judgeLate(Consumer<SpanningJudge.LateFailure> out) {
        HashSlots firstRows = new HashSlots();
        for (int partition = 0; partition < PartitionedLog.PARTITIONS; partition++) {
            firstRows.clear();
            for (PartitionedLog.Reader entries = log.new Reader(partition); entries.hasNext(); ) {
                long hash = entries.next();
                long place = entries.next();
                long row = place >>> (LINE_BITS + 1);
                // The bits that chose the partition are the same for all its keys.
                long first = firstRows.putIfAbsent(hash << 8, row, null);
                if ((place & SPELT_OUT) != 0) {
                    report(out, row, entries.next(), text(entries), String.valueOf(text(entries)), first);
                } else if (first != 0) {
                    long beyond = (place >>> 1) & NO_LINE;
                    String key = Long.toString(scrambler.unscramble(hash));
                    report(out, row, beyond == NO_LINE ? 0 : row + beyond, key, key, first);
                }
            }
        }
    }

    private static void report(
            Consumer<SpanningJudge.LateFailure> out,
            long row,
            long line,
            @Nullable String written,
            String shown,
            long first) {
        if (first != 0) {
            out.accept(new SpanningJudge.LateFailure(row, line, written, () -> Uniqueness.message(shown, first)));
        }
    }

    private void append(int partition, @Nullable String text) {
        log.append(partition, text == null ? -1 : text.length());
        for (int at = 0; text != null && at < text.length(); at += 4) {
            long word = 0;
            for (int i = Math.min(text.length(), at + 4) - 1; i >= at; i--) {
                word = word << Character.SIZE | text.charAt(i);
            }
            log.append(partition, word);
        }
    }

    private static @Nullable String text(PartitionedLog.Reader entries) {
        int length = (int) entries.next();
        char[] chars = new char[Math.max(0, length)];
        long word = 0;
        for (int at = 0; at < length; at++) {
            word = at % 4 == 0 ? entries.next() : word >>> Character.SIZE;
            chars[at] = (char) word;
        }
        return length < 0 ? null : new String(chars);
    }

    @Override
    public void release() throws IOException {
        log.close();
    }
}
