package dev.rowpact.parquet;

import dev.rowpact.ReadOptions;
import dev.rowpact.format.FormatInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import shaded.parquet.org.apache.thrift.TException;
import shaded.parquet.org.apache.thrift.protocol.TField;

/** The tree of fields, built while the footer is read so that a limit stops it early. */
final class Schema {
    private final ReadOptions options;
    private final List<Node> fields = new ArrayList<>();
    private final List<Node> leaves = new ArrayList<>();
    private int unread;
    private long groups;

    private Schema(ReadOptions options, int elements) {
        this.options = options;
        this.unread = elements;
    }

    static Schema read(ThriftReader in, TField list, ReadOptions options) throws IOException, TException {
        Schema schema = new Schema(options, in.beginStructs(list));
        for (int left = schema.element(in).num_children; left > 0; left--) {
            schema.fields.add(schema.node(in, 0, 0, 0, false));
        }
        if (schema.unread != 0) {
            throw new Damage("its schema has fields that belong nowhere");
        }
        in.readListEnd();
        return schema;
    }

    List<Node> fields() {
        return fields;
    }

    List<Node> leaves() {
        return leaves;
    }

    private SchemaElement element(ThriftReader in) throws Damage, TException {
        if (unread-- == 0) {
            throw new Damage("its schema is cut short");
        }
        SchemaElement element = new SchemaElement();
        element.read(in);
        return element;
    }

    /** The group inside a list or a map is a {@code wrapper}, which users do not see as a level. */
    private Node node(ThriftReader in, int outerDefinition, int outerRepetition, int outerDepth, boolean wrapper)
            throws IOException, TException {
        SchemaElement element = element(in);
        if (!element.isSetRepetition_type()) {
            throw new Damage("a field is neither required, optional nor repeated");
        }
        int definition = outerDefinition + (element.repetition_type == FieldRepetitionType.REQUIRED ? 0 : 1);
        int repetition = outerRepetition + (element.repetition_type == FieldRepetitionType.REPEATED ? 1 : 0);
        int first = leaves.size();
        if (element.num_children <= 0) {
            return leaf(new Node(element, List.of(), definition, repetition, first, first + 1));
        }
        int depth = wrapper ? outerDepth : outerDepth + 1;
        if (depth > options.maxDepth()) {
            throw FormatInput.pastLimit(
                    "the Parquet schema is nested deeper than", options.maxDepth(), "level", "--max-depth");
        }
        // Groups take memory as leaves do. A list has two, and one column may use all the depth allowed.
        if (++groups > 2L * options.maxColumns() + 2L * options.maxDepth()) {
            throw tooWide();
        }
        boolean wraps = !wrapper && (Node.isList(element) || Node.isMap(element));
        List<Node> children = new ArrayList<>(1);
        for (int i = 0; i < element.num_children; i++) {
            children.add(node(in, definition, repetition, depth, wraps));
        }
        return new Node(element, children, definition, repetition, first, leaves.size());
    }

    private Node leaf(Node leaf) throws IOException {
        if (!leaf.element().isSetType() || (leaf.element().type == Type.FIXED_LEN_BYTE_ARRAY && leaf.width() <= 0)) {
            throw new Damage("a field has no type");
        }
        if (leaves.size() == options.maxColumns()) {
            throw tooWide();
        }
        leaves.add(leaf);
        return leaf;
    }

    private IOException tooWide() {
        return FormatInput.pastLimit(
                "the Parquet schema is wider than", options.maxColumns(), "column", "--max-columns");
    }
}
