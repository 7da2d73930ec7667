package dev.rowpact.internal.shapes;

import dev.rowpact.internal.block.LongVector;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.read.PackedCell;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.text.TextIndex;
import java.util.List;

/** The constants of an enum, or the two booleans. */
final class WordShape extends Shape {
    private final TextIndex words;
    private final boolean hasNoOtherWords;

    private WordShape(int field, int storedKinds, List<String> words, boolean hasNoOtherWords) {
        super(field, storedKinds);
        this.words = new TextIndex(words);
        this.hasNoOtherWords = hasNoOtherWords;
    }

    static WordShape ofEnum(int field, List<String> names) {
        return new WordShape(field, TextShape.STORED_KINDS, names, true);
    }

    static WordShape ofBoolean(int field) {
        return new WordShape(field, 1 << CellKind.BOOLEAN, List.of("false", "true"), false);
    }

    @Override
    public void read(RawRows rows, int from, int to, Vector out, Misses misses) {
        byte[] bytes = rows.bytes().array();
        long[] cells = rows.cells();
        long[] values = ((LongVector) out).values();
        for (int row = from, index = rows.cell(from, field), width = rows.width(); row < to; row++, index += width) {
            long cell = cells[index];
            int word = takesText(cell) ? words.indexOf(bytes, PackedCell.start(cell), PackedCell.end(cell)) : -1;
            if (word < 0) {
                misses.add(row);
            } else {
                values[row] = word;
            }
        }
    }

    @Override
    boolean fitsNoSpelling(byte[] bytes, int start, int end) {
        return hasNoOtherWords;
    }
}
