package dev.rowpact.documents.internal.load;

import dev.rowpact.internal.types.NestedType;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes a column a list, a set or a map, with the names that a record's elements have. */
public final class Containers {
    public static final String ITEM = "item";
    public static final String KEY = "key";
    public static final String VALUE = "value";

    private Containers() {}

    public static void list(ColumnDraft column, ColumnDraft item) {
        column.type(List.class, NestedType.of(NestedType.Kind.LIST, List.of(item.toSpec())));
    }

    public static void set(ColumnDraft column, ColumnDraft item) {
        column.type(Set.class, NestedType.of(NestedType.Kind.SET, List.of(item.toSpec())));
    }

    public static void map(ColumnDraft column, ColumnDraft key, ColumnDraft value) {
        column.type(Map.class, NestedType.of(NestedType.Kind.MAP, List.of(value.toSpec(), key.toSpec())));
    }
}
