package dev.rowpact.parquet;

import java.util.List;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;

/**
 * A field of the schema, at any depth. Its levels are those at which it is present and at which it repeats, and its
 * leaves are the range from {@code firstLeaf} to before {@code endLeaf}.
 */
record Node(SchemaElement element, List<Node> children, int definition, int repetition, int firstLeaf, int endLeaf) {
    String name() {
        return element.name;
    }

    boolean isLeaf() {
        return children.isEmpty();
    }

    boolean isRepeated() {
        return element.repetition_type == FieldRepetitionType.REPEATED;
    }

    boolean isOptional() {
        return element.repetition_type == FieldRepetitionType.OPTIONAL;
    }

    /** The bytes of one plain value, or -1 if that varies. */
    int width() {
        return switch (element.type) {
            case INT32, FLOAT -> 4;
            case INT64, DOUBLE -> 8;
            case INT96 -> 12;
            case FIXED_LEN_BYTE_ARRAY -> element.type_length;
            case BOOLEAN, BYTE_ARRAY -> -1;
        };
    }

    /** Whether values are decoded as numbers, rather than as bytes. */
    boolean isNumeric() {
        return element.type != Type.BYTE_ARRAY
                && element.type != Type.FIXED_LEN_BYTE_ARRAY
                && element.type != Type.INT96;
    }

    static boolean isList(SchemaElement group) {
        return group.converted_type == ConvertedType.LIST
                || (group.isSetLogicalType() && group.logicalType.isSetLIST());
    }

    static boolean isMap(SchemaElement group) {
        return group.converted_type == ConvertedType.MAP
                || group.converted_type == ConvertedType.MAP_KEY_VALUE
                || (group.isSetLogicalType() && group.logicalType.isSetMAP());
    }
}
