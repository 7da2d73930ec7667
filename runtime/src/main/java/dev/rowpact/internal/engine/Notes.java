package dev.rowpact.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.text.Words;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What reading forgave, gathered over many blocks into one line for each kind. */
public final class Notes implements Serializable {
    private static final long serialVersionUID = 1;

    private final TreeMap<String, BitSet> columnsByKind = new TreeMap<>();
    private long blankRows;

    /** The kind starts a sentence that ends with the columns, such as {@code dropped spaces around cells}. */
    public void add(String kind, int column) {
        columnsByKind.putIfAbsent(kind, new BitSet());
        requireNonNull(columnsByKind.get(kind)).set(column);
    }

    void addAll(Notes other) {
        blankRows += other.blankRows;
        other.columnsByKind.forEach((kind, columns) -> columns.stream().forEach(column -> add(kind, column)));
    }

    public void addBlankRows(long count) {
        blankRows += count;
    }

    List<String> lines(Schema schema) {
        List<String> lines = new ArrayList<>();
        if (blankRows > 0) {
            lines.add("skipped " + Words.count(blankRows, "blank row"));
        }
        for (Map.Entry<String, BitSet> kind : columnsByKind.entrySet()) {
            List<String> names = new ArrayList<>();
            for (int i = kind.getValue().nextSetBit(0);
                    i >= 0;
                    i = kind.getValue().nextSetBit(i + 1)) {
                names.add(schema.columns().get(i).name());
            }
            lines.add(kind.getKey() + " in " + Words.list(names));
        }
        return lines;
    }
}
