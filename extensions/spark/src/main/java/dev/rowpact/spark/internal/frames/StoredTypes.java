package dev.rowpact.spark.internal.frames;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.model.DeclaredRule;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.types.BigNumberType;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.UserType;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.spi.rules.DigitsRule;
import java.math.BigDecimal;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The Spark types of a contract's columns, and records as rows of them. What Spark has no type for is its text. Nothing is rounded. */
public final class StoredTypes {
    private static final int MOST_DIGITS = 38;
    private static final int USUAL_SCALE = 18;
    private static final Map<String, DataType> BY_NAME = Map.of(
            "boolean",
            DataTypes.BooleanType,
            "byte",
            DataTypes.ByteType,
            "short",
            DataTypes.ShortType,
            "int",
            DataTypes.IntegerType,
            "long",
            DataTypes.LongType,
            "float",
            DataTypes.FloatType,
            "double",
            DataTypes.DoubleType,
            "LocalDate",
            DataTypes.DateType,
            "LocalDateTime",
            DataTypes.TimestampNTZType,
            "Instant",
            DataTypes.TimestampType);

    private record Stored(DataType type, UnaryOperator<Object> convert) {
        @Nullable
        Object of(@Nullable Object value) {
            return value == null ? null : convert.apply(value);
        }
    }

    private final Stored record;

    public StoredTypes(Schema schema) {
        this.record = ofRecord(schema, List.of());
    }

    public StructType type() {
        return (StructType) record.type();
    }

    public Row row(Object value) {
        return (Row) record.convert().apply(value);
    }

    private static Stored ofRecord(Schema schema, List<Schema> around) {
        if (around.contains(schema)) {
            throw new IllegalArgumentException(schema.spec().name() + " contains itself, which no Spark type can");
        }
        List<Schema> path = Stream.concat(around.stream(), Stream.of(schema)).toList();
        List<Stored> columns =
                schema.columns().stream().map(column -> of(column.spec(), path)).toList();
        StructType type = new StructType();
        for (BoundColumn column : schema.columns()) {
            // All are nullable: Spark trusts a schema that says otherwise, and would read a null as 0.
            type = type.add(column.name(), columns.get(column.index()).type());
        }
        return new Stored(
                type,
                value -> RowFactory.create(IntStream.range(0, columns.size())
                        .mapToObj(i -> columns.get(i).of(schema.binding().get(value, i)))
                        .toArray()));
    }

    private static Stored of(ColumnSpec column, List<Schema> around) {
        ValueType type = column.type();
        if (type instanceof NestedType nested) {
            return nested.kind() == NestedType.Kind.RECORD
                    ? ofRecord(nested.contract(), around)
                    : ofCollection(nested, around);
        } else if (type instanceof BigNumberType number) {
            DecimalType decimal = decimalType(column, number);
            return new Stored(decimal, value -> fitted(Decimals.of((Number) value), decimal, column));
        }
        DataType own = type instanceof UserType || type instanceof EnumType ? null : BY_NAME.get(type.name());
        return own == null
                ? new Stored(DataTypes.StringType, type::format)
                : new Stored(own, value -> {
                    if (value instanceof TemporalAccessor time
                            && time.isSupported(ChronoField.NANO_OF_SECOND)
                            && time.get(ChronoField.NANO_OF_SECOND) % 1000 != 0) {
                        throw misfit(column, own);
                    }
                    return value;
                });
    }

    private static Stored ofCollection(NestedType nested, List<Schema> around) {
        Stored element = of(nested.parts().get(0), around);
        if (nested.kind() != NestedType.Kind.MAP) {
            return new Stored(
                    DataTypes.createArrayType(element.type()),
                    items -> ((Collection<?>) items).stream().map(element::of).toArray());
        }
        Stored key = of(nested.parts().get(1), around);
        return new Stored(DataTypes.createMapType(key.type(), element.type()), map -> {
            Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
            ((Map<?, ?>) map).forEach((name, value) -> entries.put(key.of(name), element.of(value)));
            return entries;
        });
    }

    private static DecimalType decimalType(ColumnSpec column, BigNumberType number) {
        int scale = column.rules().stream()
                .map(DeclaredRule::definition)
                .filter(DigitsRule.class::isInstance)
                .mapToInt(rule -> ((DigitsRule) rule).fraction())
                .min()
                .orElse(USUAL_SCALE);
        return DataTypes.createDecimalType(MOST_DIGITS, number.isWhole() ? 0 : Math.min(scale, MOST_DIGITS));
    }

    private static BigDecimal fitted(BigDecimal value, DecimalType type, ColumnSpec column) {
        BigDecimal plain = value.stripTrailingZeros();
        if (value.signum() != 0
                && (plain.scale() > type.scale()
                        || (long) plain.precision() - plain.scale() > type.precision() - type.scale())) {
            throw misfit(column, type);
        }
        return value;
    }

    private static IllegalArgumentException misfit(ColumnSpec column, DataType type) {
        return new IllegalArgumentException(
                "a value of " + column.name() + " has more digits than Spark's " + type.simpleString() + " can hold");
    }
}
