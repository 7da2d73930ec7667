package dev.rowpact.parquet;

import dev.rowpact.ReadOptions;
import dev.rowpact.format.RowSink;
import dev.rowpact.format.TableReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Reads the selected columns of a file, row by row. */
final class ParquetReader implements TableReader {
    private final FileBytes file;
    private final Footer footer;
    private final Schema schema;
    private final ReadOptions options;
    private final Codecs codecs = new Codecs();
    private final PageBudget budget;
    // By leaf, and filled only for the selected columns.
    private final ColumnReader[] readers;
    private final Meaning[] meanings;
    private final List<ColumnReader> open = new ArrayList<>();
    private final Assembler assembler;
    private int[] selected;
    private int nextGroup;
    private long leftInGroup;

    private ParquetReader(FileBytes file, ReadOptions options) throws IOException {
        this.file = file;
        this.options = options;
        footer = Footer.read(file, options);
        schema = footer.schema();
        budget = new PageBudget(options);
        readers = new ColumnReader[schema.leaves().size()];
        meanings = new Meaning[readers.length];
        assembler = new Assembler(readers, meanings, options.maxRowBytes());
        selected = new int[schema.fields().size()];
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
        while (leftInGroup == 0) {
            endGroup();
            if (nextGroup == footer.groupCount()) {
                return false;
            }
            startGroup(footer.group(nextGroup++));
        }
        leftInGroup--;
        assembler.startRow();
        for (int field : selected) {
            Node column = schema.fields().get(field);
            if (column.repetition() == 0 && column.isLeaf()) {
                Value value = readers[column.firstLeaf()].nextFlat();
                if (value != null) {
                    meanings[column.firstLeaf()].give(value, field, row);
                }
            } else {
                Object cell = assembler.cell(column);
                if (cell != null) {
                    Unreadable.give(cell, field, row);
                }
            }
        }
        return true;
    }

    private void startGroup(Group group) throws IOException {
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
                readers[index] = new ColumnReader(leaf, new Pages(file, codecs, budget, chunk), budget, chunk.values());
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
            if (schema.leaves().subList(column.firstLeaf(), column.endLeaf()).stream()
                    .anyMatch(Meanings::isUnknown)) {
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
