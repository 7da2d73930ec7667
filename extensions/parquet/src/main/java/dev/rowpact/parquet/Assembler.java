package dev.rowpact.parquet;

import dev.rowpact.format.FormatInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts the entries of nested leaves back together as lists and maps, and checks that the leaves agree. */
final class Assembler {
    // What an entry and a container count towards the row's size, as a few bytes of levels can stand for millions.
    private static final int ENTRY_BYTES = 8;
    private static final int CONTAINER_BYTES = 32;

    private final ColumnReader[] readers;
    private final Meaning[] meanings;
    private final int maxRowBytes;
    private long rowBytes;
    private @Nullable Unreadable problem;

    Assembler(ColumnReader[] readers, Meaning[] meanings, int maxRowBytes) {
        this.readers = readers;
        this.meanings = meanings;
        this.maxRowBytes = maxRowBytes;
    }

    void startRow() {
        rowBytes = 0;
    }

    /** The next cell of a column. One part that is unreadable makes the whole so. */
    @Nullable
    Object cell(Node column) throws IOException {
        problem = null;
        Object cell = field(column, 0);
        return problem != null ? problem : cell;
    }

    /** Reads a field whose parent is present. Its first entries repeat at {@code level}. */
    private @Nullable Object field(Node node, int level) throws IOException {
        if (node.isRepeated()) {
            return repeat(node, level, at -> content(node, at));
        }
        return node.isOptional() && skipAbsent(node, level) ? null : content(node, level);
    }

    private Object content(Node node, int level) throws IOException {
        if (node.isLeaf()) {
            Value value = readers[node.firstLeaf()].take(level, node.definition());
            count((long) ENTRY_BYTES + value.length());
            Object boxed = meanings[node.firstLeaf()].box(value);
            if (boxed instanceof Unreadable bad) {
                complain(bad);
            }
            return boxed;
        }
        count(CONTAINER_BYTES);
        Node inner = node.children().get(0);
        if (node.children().size() == 1 && inner.isRepeated()) {
            if (Node.isList(node.element())) {
                return isElement(inner, node) ? repeat(inner, level, at -> content(inner, at)) : unwrap(inner, level);
            }
            if (Node.isMap(node.element()) && inner.children().size() == 1) {
                return unwrap(inner, level);
            }
            if (Node.isMap(node.element()) && inner.children().size() == 2) {
                return map(inner, level);
            }
        }
        return struct(node, level);
    }

    /** The format's rules for old lists, whose repeated field is the element and not a wrapper around it. */
    private static boolean isElement(Node repeated, Node list) {
        return repeated.children().size() != 1
                || repeated.children().get(0).isRepeated()
                || repeated.name().equals("array")
                || repeated.name().equals(list.name() + "_tuple");
    }

    private Object unwrap(Node wrapper, int level) throws IOException {
        return repeat(wrapper, level, at -> field(wrapper.children().get(0), at));
    }

    private Object map(Node pairs, int level) throws IOException {
        Map<Object, @Nullable Object> map = new LinkedHashMap<>();
        repeat(pairs, level, at -> {
            count(ENTRY_BYTES);
            put(map, field(pairs.children().get(0), at), field(pairs.children().get(1), at));
            return null;
        });
        return map;
    }

    private Object struct(Node node, int level) throws IOException {
        if (node.element().isSetLogicalType() && node.element().logicalType.isSetVARIANT()) {
            complain(new Unreadable("(variant)", "is Parquet VARIANT, which is not supported"));
        }
        Map<Object, @Nullable Object> struct = new LinkedHashMap<>();
        for (Node child : node.children()) {
            put(struct, child.name(), field(child, level));
        }
        return struct;
    }

    private void put(Map<Object, @Nullable Object> map, @Nullable Object key, @Nullable Object value) {
        if (key == null) {
            complain(new Unreadable("null", "is the key of a map"));
        } else if (map.containsKey(key)) {
            complain(new Unreadable(key.toString(), "is a repeated key"));
        } else {
            map.put(key, value);
        }
    }

    private List<@Nullable Object> repeat(Node node, int level, Element element) throws IOException {
        List<@Nullable Object> list = new ArrayList<>();
        if (!skipAbsent(node, level)) {
            list.add(element.read(level));
            while (readers[node.firstLeaf()].repetition() == node.repetition()) {
                list.add(element.read(node.repetition()));
            }
        }
        return list;
    }

    /** An absent field still has one entry in each of its leaves. */
    private boolean skipAbsent(Node node, int level) throws IOException {
        if (readers[node.firstLeaf()].definition() >= node.definition()) {
            return false;
        }
        for (int leaf = node.firstLeaf(); leaf < node.endLeaf(); leaf++) {
            readers[leaf].take(level, node.definition() - 1);
        }
        count(ENTRY_BYTES);
        return true;
    }

    private void complain(Unreadable bad) {
        if (problem == null) {
            problem = bad;
        }
    }

    private void count(long bytes) throws IOException {
        rowBytes += bytes;
        if (rowBytes > maxRowBytes) {
            throw FormatInput.pastLimit("a row is larger than", maxRowBytes, "byte", "--max-row-bytes");
        }
    }

    private interface Element {
        @Nullable
        Object read(int level) throws IOException;
    }
}
