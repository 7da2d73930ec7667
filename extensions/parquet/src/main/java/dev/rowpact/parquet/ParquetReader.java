package dev.rowpact.parquet;

import dev.rowpact.ReadOptions;
import dev.rowpact.format.ColumnSink;
import dev.rowpact.format.ColumnarReader;
import dev.rowpact.format.RowSink;
import dev.rowpact.format.TableReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Reads the selected columns of a file. */
final class ParquetReader implements ColumnarReader {
    private static final int RUN_BYTES = 1 << 20;

    private final FileBytes file;
    private final Footer footer;
    private final Schema schema;
    private final ReadOptions options;
    private final PageSupply supply;
    private final PageBudget budget;
    // By leaf, and filled only for the selected columns.
    private final ColumnReader[] readers;
    private final Meaning[] meanings;
    private final List<ColumnReader> open = new ArrayList<>();
    private final Assembler assembler;
    private final Run run = new Run();
    // The fields of the current run that are read a column at a time, and those that are read a cell at a time.
    private final int[] whole;
    private final int[] piecemeal;
    private int[] selected;
    private int nextGroup;
    private long leftInGroup;

    private ParquetReader(FileBytes file, ReadOptions options) throws IOException {
        this.file = file;
        this.options = options;
        footer = Footer.read(file, options);
        schema = footer.schema();
        budget = new PageBudget(options);
        supply = new PageSupply(file, footer, budget);
        readers = new ColumnReader[schema.leaves().size()];
        meanings = new Meaning[readers.length];
        assembler = new Assembler(readers, meanings, options.maxRowBytes());
        selected = new int[schema.fields().size()];
        whole = new int[selected.length];
        piecemeal = new int[selected.length];
        Arrays.setAll(selected, field -> field);
    }

    static TableReader open(Path path, ReadOptions options) throws IOException {
        FileBytes file = new FileBytes(path);
        try {
            return new ParquetReader(file, options);
        } catch (IOException | RuntimeException | Error e) {
            file.close();
            throw e;
        }
    }

    @Override
    public List<String> fields() {
        return schema.fields().stream().map(Node::name).toList();
    }

    @Override
    public void select(BitSet fields) {
        selected = fields.stream().toArray();
    }

    @Override
    public boolean next(RowSink row) throws IOException {
        if (!hasRow()) {
            return false;
        }
        leftInGroup--;
        giveRow(selected, selected.length, row);
        return true;
    }

    /** A run stays within one page of each column, so that its size is known before anything is copied. */
    @Override
    public int next(ColumnSink sink, int mostRows) throws IOException {
        if (!hasRow()) {
            return 0;
        }
        int rows = (int) Math.min(leftInGroup, Math.min(mostRows, Run.MOST_ROWS));
        long rowBytes = 1;
        int wholeCount = 0;
        int piecemealCount = 0;
        for (int field : selected) {
            Node column = schema.fields().get(field);
            ColumnReader reader = readers[column.firstLeaf()];
            int left = isFlat(column) ? reader.leftInPage() : 0;
            if (left > 0 && reader.longestInPage() != ColumnReader.UNKNOWN) {
                rows = Math.min(rows, left);
                rowBytes += reader.longestInPage();
                whole[wholeCount++] = field;
            } else {
                piecemeal[piecemealCount++] = field;
            }
        }
        rows = (int) Math.min(rows, Math.max(1, RUN_BYTES / rowBytes));
        // The other columns go first, since only reading them tells how large they are.
        for (int row = 0; piecemealCount > 0 && row < rows; row++) {
            giveRow(piecemeal, piecemealCount, sink.row(row));
            rows = sink.isFull() ? row + 1 : rows;
        }
        for (int i = 0; i < wholeCount; i++) {
            int leaf = schema.fields().get(whole[i]).firstLeaf();
            readers[leaf].nextFlat(run, rows);
            meanings[leaf].give(run, whole[i], sink);
        }
        run.clear();
        leftInGroup -= rows;
        return rows;
    }

    @Override
    public void prepare() {
        supply.unpackAhead();
    }

    private boolean hasRow() throws IOException {
        while (leftInGroup == 0) {
            endGroup();
            if (nextGroup == footer.groupCount()) {
                return false;
            }
            startGroup(nextGroup++);
        }
        return true;
    }

    private static boolean isFlat(Node column) {
        return column.repetition() == 0 && column.isLeaf();
    }

    private void giveRow(int[] fields, int count, RowSink row) throws IOException {
        assembler.startRow();
        for (int i = 0; i < count; i++) {
            Node column = schema.fields().get(fields[i]);
            if (isFlat(column)) {
                Value value = readers[column.firstLeaf()].nextFlat();
                if (value != null) {
                    meanings[column.firstLeaf()].give(value, fields[i], row);
                }
            } else {
                Object cell = assembler.cell(column);
                if (cell != null) {
                    Unreadable.give(cell, fields[i], row);
                }
            }
        }
    }

    private void startGroup(int number) throws IOException {
        int[] leaves = IntStream.of(selected)
                .mapToObj(schema.fields()::get)
                .flatMapToInt(column -> IntStream.range(column.firstLeaf(), column.endLeaf()))
                .toArray();
        Group group = supply.start(number, leaves);
        leftInGroup = group.rows();
        for (int field : selected) {
            Node column = schema.fields().get(field);
            for (int index = column.firstLeaf(); index < column.endLeaf(); index++) {
                Group.Chunk chunk = group.chunks().get(index);
                if (chunk.refusal() != null) {
                    throw new IOException("the Parquet column \"" + column.name() + "\" " + chunk.refusal()
                            + ", which is not supported");
                }
                Node leaf = schema.leaves().get(index);
                meanings[index] = footer.calendar().guard(leaf, Meanings.of(leaf, options));
                readers[index] = new ColumnReader(leaf, supply.pages(open.size()), budget, chunk.values());
                open.add(readers[index]);
            }
        }
    }

    private void endGroup() throws Damage {
        for (ColumnReader reader : open) {
            if (!reader.isDone()) {
                throw new Damage("a column has more rows than its row group");
            }
            reader.release();
        }
        open.clear();
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        for (int field : selected) {
            Node column = schema.fields().get(field);
            if (Meanings.isUnknown(column)) {
                notes.add(column.name() + ": its Parquet type is unknown, so it was read as it is stored");
            }
        }
        return notes;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
