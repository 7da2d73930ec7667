package dev.rowpact.documents.internal.gx.checks;

import dev.rowpact.internal.block.DynamicVector;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types that pandas gives to a column, or to the values in a column of objects. */
public enum Dtype {
    INT("int64", "int", "int_", "long", "Int64", "Int64Dtype", "int8", "int16", "int32"),
    FLOAT("float64", "float", "float_", "double", "Float64Dtype", "float32"),
    BOOL("bool", "bool_", "BooleanDtype"),
    TIME("datetime64", "datetime64[ns]", "Timestamp", "datetime", "date"),
    TEXT("str", "str_", "string", "unicode", "StringDtype"),
    OBJECT("object", "object_", "O");

    private final String spellings;

    Dtype(String... spellings) {
        this.spellings = String.join(" ", spellings);
    }

    public static List<String> allNames() {
        return Stream.of(values()).flatMap(type -> type.names().stream()).toList();
    }

    public static @Nullable Dtype named(String name) {
        return Stream.of(values())
                .filter(type -> type.names().contains(name))
                .findFirst()
                .orElse(null);
    }

    static Dtype of(DynamicVector values, int row) {
        if (values.kind(row) != DynamicVector.OBJECT) {
            return values.isText(row) ? TEXT : values.isInteger(row) ? INT : FLOAT;
        }
        Object value = values.get(row);
        return value instanceof Boolean ? BOOL : value instanceof Number ? INT : TIME;
    }

    @Override
    public String toString() {
        return names().get(0);
    }

    private List<String> names() {
        return List.of(spellings.split(" ", -1));
    }
}
