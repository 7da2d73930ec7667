package dev.rowpact.internal.types;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.model.Schema;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A record, list, set or map in a cell. Its content is checked as a table of its own. */
public final class NestedType extends ValueType {
    public enum Kind {
        RECORD,
        LIST,
        SET,
        MAP
    }

    private final Kind kind;
    private final List<ColumnSpec> parts;
    private final @Nullable Supplier<Schema> contract;

    private NestedType(String name, Kind kind, List<ColumnSpec> parts, @Nullable Supplier<Schema> contract) {
        super(name, Storage.OBJECT);
        this.kind = kind;
        this.parts = parts;
        this.contract = contract;
    }

    /** The contract is asked for only when data is checked, since a record may contain itself. At build time it is null. */
    public static NestedType ofRecord(String simpleName, @Nullable Supplier<Schema> contract) {
        return new NestedType(simpleName, Kind.RECORD, List.of(), contract);
    }

    /** The parts are the element, or a map's value and then its key. */
    public static NestedType of(Kind kind, List<ColumnSpec> parts) {
        return new NestedType(kind == Kind.LIST ? "List" : kind == Kind.SET ? "Set" : "Map", kind, parts, null);
    }

    public Kind kind() {
        return kind;
    }

    public List<ColumnSpec> parts() {
        return parts;
    }

    public Schema contract() {
        return requireNonNull(contract).get();
    }

    @Override
    public Object parse(String text) throws Unreadable {
        throw new Unreadable("cannot stand for a " + name());
    }

    @Override
    public boolean isOrdered() {
        return false;
    }

    @Override
    public String format(Object value) {
        try {
            return JsonValues.write(toPlain(value), Integer.MAX_VALUE);
        } catch (StackOverflowError containsItself) {
            return name();
        }
    }

    /** The value as lists, maps and single values. */
    private Object toPlain(Object value) {
        if (value instanceof Collection<?> items) {
            return items.stream().map(item -> plain(parts.get(0).type(), item)).toList();
        }
        Map<Object, @Nullable Object> entries = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, item) -> entries.put(
                    String.valueOf(plain(parts.get(1).type(), key)),
                    plain(parts.get(0).type(), item)));
        } else {
            Schema schema = contract();
            schema.columns()
                    .forEach(column -> entries.put(
                            column.name(), plain(column.type(), schema.binding().get(value, column.index()))));
        }
        return entries;
    }

    private static @Nullable Object plain(ValueType type, @Nullable Object value) {
        if (value == null || !(type instanceof NestedType || type instanceof UserType)) {
            return value;
        }
        return type instanceof NestedType nested ? nested.toPlain(value) : type.format(value);
    }
}
