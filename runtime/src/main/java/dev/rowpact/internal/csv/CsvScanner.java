package dev.rowpact.internal.csv;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.read.RowReader;
import dev.rowpact.internal.read.SourceErrors;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * Scans UTF-8 into rows, on as many threads as call it. A chunk is scanned ahead of its turn as if it began with a row.
 * When its turn comes that is either true, or its bytes join those that earlier chunks left over and are scanned again.
 */
public final class CsvScanner {
    private final Dialect dialect;
    private final int maxRowBytes;
    private final int blockBytes;
    private final Queue<BlockScanner> idle = new ConcurrentLinkedQueue<>();

    // Guarded by the chunks.
    private final Chunks chunks;
    private int waitingChunks;

    // Used by one thread at a time, in the order of the rows.
    private final Leftover leftover = new Leftover();
    private final ScanNotes notes = new ScanNotes();
    private long line;

    // Hints for reading ahead, on which no result depends.
    private volatile int rowBytes = 16;
    private volatile int leftoverBytes;

    public CsvScanner(InputStream in, Dialect dialect, long firstLine, int maxRowBytes, int blockBytes) {
        this.chunks = new Chunks(in, dialect.separator());
        this.dialect = dialect;
        this.maxRowBytes = maxRowBytes;
        this.blockBytes = Math.min(blockBytes, maxRowBytes);
        this.line = firstLine;
    }

    /** Reads the next chunk into cleared rows, unless what is left over should be worked off first. */
    public RowReader.@Nullable Lookahead readAhead(RawRows rows, int mostRows) {
        int wanted = chunkBytes(rows, mostRows);
        synchronized (chunks) {
            if (leftoverBytes >= wanted || chunks.isExhausted() || chunks.hasFailed()) {
                return null;
            }
            chunks.next(rows.bytes(), wanted);
            waitingChunks++;
            return new Chunk(rows, mostRows, chunks.isExhausted());
        }
    }

    /** Fills cleared rows, and returns false at the end of the input. A block may have no rows. */
    public boolean fill(RawRows rows, int mostRows) throws IOException {
        // The margin is for a line break and the byte that shows it to be whole.
        int most = maxRowBytes + 3;
        for (int wanted = Math.min(blockBytes, chunkBytes(rows, mostRows) * 2);
                ;
                wanted = (int) Math.min(most, wanted * 2L)) {
            boolean last;
            boolean mustWait;
            synchronized (chunks) {
                mustWait = waitingChunks > 0 && leftover.size() < wanted;
                while (waitingChunks == 0 && leftover.size() < wanted / 2 + 1 && leftover.pull(chunks, wanted)) {
                    // Only so much that the chunks to come start with a row again.
                }
                last = waitingChunks == 0 && chunks.isExhausted() && leftover.size() <= wanted;
            }
            if (last && leftover.size() == 0) {
                return false;
            }
            leftover.copyTo(rows.bytes(), wanted);
            boolean atLimit = rows.bytes().size() >= most;
            BlockScanner.Result result = scan(rows, mostRows, last, atLimit);
            if (result.used() > 0 || mustWait) {
                leftover.drop(result.used());
                accept(rows, result);
                return true;
            }
            if (atLimit) {
                throw SourceErrors.rowTooLong(line, maxRowBytes);
            }
            rows.clear();
            synchronized (chunks) {
                if (waitingChunks == 0 && leftover.size() < wanted && !leftover.pull(chunks, wanted)) {
                    chunks.throwFailure();
                }
            }
        }
    }

    public List<String> notes(long lastLine) {
        return notes.upTo(lastLine);
    }

    /** So many that the rows should fit in one block. */
    private int chunkBytes(RawRows rows, int mostRows) {
        return (int) Math.max(1, Math.min(blockBytes, (long) rowBytes * Math.min(mostRows, rows.mostRows()) * 3 / 4));
    }

    private BlockScanner.Result scan(RawRows rows, int mostRows, boolean last, boolean atLimit) {
        BlockScanner scanner = idle.poll();
        scanner = scanner != null ? scanner : new BlockScanner(dialect, maxRowBytes);
        BlockScanner.Result result = scanner.scan(rows, mostRows, last, atLimit);
        idle.add(scanner);
        return result;
    }

    private void accept(RawRows rows, BlockScanner.Result result) {
        rows.shiftLines(line);
        notes.add(result.notes(), line);
        line += result.lines();
        rowBytes = rows.size() > 0 ? Math.max(1, result.used() / rows.size()) : rowBytes;
        leftoverBytes = leftover.size();
    }

    private final class Chunk implements RowReader.Lookahead {
        private final RawRows rows;
        private final int guessedRows;
        private final boolean last;
        private BlockScanner.@Nullable Result result;

        Chunk(RawRows rows, int guessedRows, boolean last) {
            this.rows = rows;
            this.guessedRows = guessedRows;
            this.last = last;
        }

        @Override
        public void scan() {
            result = CsvScanner.this.scan(rows, guessedRows, last, false);
        }

        @Override
        public boolean fill(int mostRows) throws IOException {
            BlockScanner.Result scanned = requireNonNull(result);
            boolean holds = leftover.size() == 0 && rows.size() <= mostRows && scanned.used() > 0;
            leftover.add(rows.bytes().array(), holds ? scanned.used() : 0, scanned.size());
            synchronized (chunks) {
                waitingChunks--;
            }
            if (holds) {
                accept(rows, scanned);
                return true;
            }
            rows.clear();
            return CsvScanner.this.fill(rows, mostRows);
        }
    }
}
