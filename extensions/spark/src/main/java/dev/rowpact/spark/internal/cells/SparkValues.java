package dev.rowpact.spark.internal.cells;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.text.Words;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.SpecializedGetters;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.MapData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.DayTimeIntervalType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.TimestampNTZType;
import org.apache.spark.sql.types.TimestampType;
import org.apache.spark.sql.types.YearMonthIntervalType;
import org.jspecify.annotations.Nullable;

/** Reads Spark's stored values as the plain ones of a typed source, with no session's time zone or calendar in between. */
public final class SparkValues {

    public interface Getter {
        @Nullable
        Object get(SpecializedGetters row, int at);
    }

    private SparkValues() {}

    /** Throws for a type that no contract can read. */
    public static Getter of(DataType type, String column) {
        Getter getter = ofPresent(type, column);
        return (row, at) -> row.isNullAt(at) ? null : getter.get(row, at);
    }

    private static Getter ofPresent(DataType type, String column) {
        if (type instanceof StringType) {
            // Bytes that are not UTF-8 must not become a replacement character.
            return (row, at) -> row.getUTF8String(at).isValid()
                    ? row.getUTF8String(at).toString()
                    : row.getUTF8String(at).getBytes().clone();
        } else if (type instanceof DecimalType decimal) {
            return (row, at) ->
                    row.getDecimal(at, decimal.precision(), decimal.scale()).toJavaBigDecimal();
        } else if (type instanceof NumericType
                || type instanceof BooleanType
                || type instanceof BinaryType
                || type instanceof NullType) {
            return (row, at) -> row.get(at, type);
        } else if (type instanceof DateType) {
            return (row, at) -> LocalDate.ofEpochDay(row.getInt(at));
        } else if (type instanceof TimestampType) {
            return (row, at) -> instant(row.getLong(at));
        } else if (type instanceof TimestampNTZType) {
            return (row, at) -> LocalDateTime.ofInstant(instant(row.getLong(at)), ZoneOffset.UTC);
        } else if (type instanceof DayTimeIntervalType) {
            return (row, at) -> Duration.of(row.getLong(at), ChronoUnit.MICROS);
        } else if (type instanceof YearMonthIntervalType) {
            return (row, at) -> Period.ofMonths(row.getInt(at)).normalized();
        } else if (type.typeName().startsWith("time(")) {
            // Spark 4.0 has no class for it.
            return (row, at) -> LocalTime.ofNanoOfDay(row.getLong(at));
        } else if (type instanceof ArrayType array) {
            Getter element = of(array.elementType(), column);
            return (row, at) -> list(row.getArray(at), element);
        } else if (type instanceof MapType map) {
            Getter key = of(map.keyType(), column);
            Getter value = of(map.valueType(), column);
            return (row, at) -> map(row.getMap(at), key, value, column);
        } else if (type instanceof StructType struct
                && Set.copyOf(List.of(struct.fieldNames())).size() == struct.size()) {
            List<Getter> fields = Stream.of(struct.fields())
                    .map(field -> of(field.dataType(), column))
                    .toList();
            return (row, at) -> object(row.getStruct(at, fields.size()), struct.fieldNames(), fields);
        }
        throw new IllegalArgumentException("the column " + Words.quoted(column) + " holds " + type.simpleString()
                + ", which cannot be checked; cast it first");
    }

    private static Instant instant(long micros) {
        return Instant.ofEpochSecond(Math.floorDiv(micros, 1_000_000), Math.floorMod(micros, 1_000_000) * 1000L);
    }

    private static List<@Nullable Object> list(ArrayData array, Getter element) {
        List<@Nullable Object> items = new ArrayList<>();
        for (int i = 0; i < array.numElements(); i++) {
            items.add(element.get(array, i));
        }
        return items;
    }

    private static Map<String, @Nullable Object> map(MapData map, Getter key, Getter value, String column) {
        Map<String, @Nullable Object> entries = new LinkedHashMap<>();
        for (int i = 0; i < map.numElements(); i++) {
            entries.put(
                    JsonValues.plainText(requireNonNull(key.get(map.keyArray(), i))), value.get(map.valueArray(), i));
        }
        if (entries.size() < map.numElements()) {
            throw new IllegalArgumentException("a map in the column " + Words.quoted(column) + " has a key twice");
        }
        return entries;
    }

    private static Map<String, @Nullable Object> object(InternalRow struct, String[] names, List<Getter> fields) {
        Map<String, @Nullable Object> entries = new LinkedHashMap<>();
        for (int i = 0; i < names.length; i++) {
            entries.put(names[i], fields.get(i).get(struct, i));
        }
        return entries;
    }
}
