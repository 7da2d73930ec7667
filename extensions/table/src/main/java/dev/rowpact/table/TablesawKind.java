package dev.rowpact.table;

import dev.rowpact.internal.formats.DeclaredFormat;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.internal.types.ValueTypes;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.ColumnType;

/** How a type is kept in Tablesaw: the column's type there, and the conversions of a value to it and back. */
record TablesawKind(ColumnType columnType, UnaryOperator<Object> there, Back back) {
    interface Back {
        Object apply(Object stored) throws Unreadable;
    }

    static TablesawKind of(BoundColumn column) {
        ValueType type = column.type();
        // An enum or a class of the user's may have the simple name of a built-in type.
        return switch (ValueTypes.named(column.spec().javaType().getName()) == null ? "" : type.name()) {
            case "boolean" -> same(ColumnType.BOOLEAN);
            case "byte" ->
                new TablesawKind(
                        ColumnType.SHORT, value -> ((Byte) value).shortValue(), stored -> ((Short) stored).byteValue());
            case "short" -> same(ColumnType.SHORT);
            case "int" -> same(ColumnType.INTEGER);
            case "long" -> same(ColumnType.LONG);
            case "float" -> same(ColumnType.FLOAT);
            case "double" -> same(ColumnType.DOUBLE);
            case "BigInteger" ->
                new TablesawKind(
                        ColumnType.LONG,
                        value -> ((BigInteger) value).longValue(),
                        stored -> BigInteger.valueOf((Long) stored));
            case "BigDecimal" ->
                new TablesawKind(
                        ColumnType.DOUBLE,
                        value -> ((BigDecimal) value).doubleValue(),
                        stored -> type.parse(stored.toString()));
            case "String" -> same(ColumnType.STRING);
            case "LocalDate" -> same(ColumnType.LOCAL_DATE);
            case "LocalTime" -> same(ColumnType.LOCAL_TIME);
            case "LocalDateTime" -> same(ColumnType.LOCAL_DATE_TIME);
            case "Instant" -> same(ColumnType.INSTANT);
            default -> text(type, column.format());
        };
    }

    private static TablesawKind same(ColumnType columnType) {
        return new TablesawKind(columnType, value -> value, stored -> stored);
    }

    /** In the declared format, if there is one, since reading the text back will demand it. */
    private static TablesawKind text(ValueType type, @Nullable DeclaredFormat format) {
        return format == null
                ? new TablesawKind(ColumnType.STRING, type::format, stored -> type.parse((String) stored))
                : new TablesawKind(ColumnType.STRING, format::format, stored -> format.parse((String) stored));
    }
}
