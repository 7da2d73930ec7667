package dev.rowpact.documents.internal.source;

import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.ValueTypes;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.stream.Collectors;

/** What Java has for a column's type. */
public final class TypeText {
    private TypeText() {}

    /** Whether a record can declare the type. Any other column becomes text. */
    static boolean isExpressible(ColumnSpec column) {
        if (column.type() instanceof NestedType nested) {
            return nested.kind() != NestedType.Kind.RECORD
                    || !nested.contract().columns().isEmpty();
        }
        return column.type() instanceof EnumType constants
                ? canBeEnum(constants.names())
                : ValueTypes.named(column.javaType().getName()) != null;
    }

    /** Whether a component of the column's class reads its cells as the column does. */
    static boolean isReadAlike(ColumnSpec column) {
        return column.type() instanceof NestedType
                || column.type() instanceof EnumType
                || column.type().equals(ValueTypes.named(column.javaType().getName()));
    }

    static Class<?> boxed(Class<?> type) {
        return MethodType.methodType(type).wrap().returnType();
    }

    public static Class<?> unboxed(Class<?> type) {
        return MethodType.methodType(type).unwrap().returnType();
    }

    static boolean canBeEnum(List<String> constants) {
        return constants.size() <= 1_000 && constants.stream().allMatch(JavaNames::isIdentifier);
    }

    static String declareEnum(SourceFile file, String wantedName, List<String> constants) {
        return file.declare(
                List.of(wantedName, constants),
                wantedName,
                "Value",
                name -> List.of(
                        SourceFile.INDENT + "public enum " + name + " {",
                        constants.stream()
                                .map(constant -> SourceFile.INDENT.repeat(2) + constant)
                                .collect(Collectors.joining(",\n")),
                        SourceFile.INDENT + "}"));
    }
}
