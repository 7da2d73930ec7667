package dev.rowpact.internal.model;

import dev.rowpact.internal.types.NestedType;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Which of a schema's columns a run keeps out of all that it says. A column that holds a sensitive one is hidden whole. */
public final class Secrecy {
    public static final String HIDDEN = "(hidden)";

    private static final Secrecy NONE = new Secrecy(new BitSet());

    private final BitSet hidden;

    private Secrecy(BitSet hidden) {
        this.hidden = hidden;
    }

    public static Secrecy of(Schema schema, boolean hideAll) {
        BitSet hidden = new BitSet();
        for (BoundColumn column : schema.columns()) {
            hidden.set(column.index(), hideAll || holdsSensitive(column.spec(), new HashSet<>()));
        }
        return hidden.isEmpty() ? NONE : new Secrecy(hidden);
    }

    public static boolean holdsSensitive(ColumnSpec column) {
        return holdsSensitive(column, new HashSet<>());
    }

    private static boolean holdsSensitive(ColumnSpec column, Set<Schema> seen) {
        if (column.reading().sensitive() || !(column.type() instanceof NestedType nested)) {
            return column.reading().sensitive();
        }
        List<ColumnSpec> parts = nested.kind() != NestedType.Kind.RECORD
                ? nested.parts()
                : seen.add(nested.contract()) ? nested.contract().spec().columns() : List.of();
        for (ColumnSpec part : parts) {
            if (holdsSensitive(part, seen)) {
                return true;
            }
        }
        return false;
    }

    public boolean hidesAny() {
        return !hidden.isEmpty();
    }

    public boolean hides(int column) {
        return hidden.get(column);
    }

    /** Whether what a rule says may quote a hidden value. A built-in rule without columns sees whole rows. */
    public boolean hides(BoundRule rule) {
        if (hidden.isEmpty()
                || rule.needsRecords()
                || (rule.declared() == null && rule.judge().columns().isEmpty())) {
            return hidesAny();
        }
        for (BoundColumn column : rule.columnsRead()) {
            if (hides(column.index())) {
                return true;
            }
        }
        return false;
    }
}
