package dev.rowpact.internal.read;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.spelling.Conventions;

/** The cells of many columns as one long column, so that a wide table costs what a narrow one does for each cell. */
final class GatheredNesting extends SourceNesting {
    private final Decoding.Gathered gathered;
    private final RawRows content;
    private int[] nameOffsets = new int[0];

    GatheredNesting(DecodedBatch outer, BoundColumn column, Decoding.Gathered gathered, ReadRequest request) {
        super(outer, column, request);
        this.gathered = gathered;
        // The names become cells only if there are rules on them.
        this.content = new RawRows(type.parts().get(1).rules().isEmpty() ? 1 : 2);
    }

    @Override
    void startContent(RawRows rows) {
        content.clearOnto(rows.bytes(), rows.size() * gathered.fields().length);
        nameOffsets = new int[content.width() == 1 ? 1 : gathered.names().size() + 1];
        nameOffsets[0] = rows.bytes().size();
        for (int i = 1; i < nameOffsets.length; i++) {
            rows.bytes().append(gathered.names().get(i - 1));
            nameOffsets[i] = rows.bytes().size();
        }
    }

    @Override
    boolean addContent(RawRows rows, int row) {
        int[] fields = gathered.fields();
        int first = content.cell(content.size(), 0);
        int width = content.width();
        for (int i = 0; i < fields.length; i++) {
            int cell = rows.cell(row, fields[i]);
            content.set(first + i * width, rows.start(cell), rows.end(cell), rows.kind(cell));
        }
        for (int i = 1; i < nameOffsets.length; i++) {
            content.set(first + i * 2 - 1, nameOffsets[i - 1], nameOffsets[i], CellKind.TEXT);
        }
        content.endRows(fields.length);
        return true;
    }

    @Override
    RawRows content() {
        return content;
    }

    @Override
    Conventions conventions() {
        return gathered.conventions();
    }

    @Override
    Object key(ContentBatch inner, int innerRow) {
        return label(innerRow);
    }

    @Override
    protected String label(int innerRow) {
        return gathered.names().get(innerRow % gathered.names().size());
    }
}
