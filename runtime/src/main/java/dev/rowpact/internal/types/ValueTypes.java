package dev.rowpact.internal.types;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The built-in column types, by the name of their class. */
public final class ValueTypes {
    private static final Map<String, ValueType> BY_NAME = new HashMap<>();

    static {
        add(BooleanType.INSTANCE, boolean.class, Boolean.class);
        add(CharType.INSTANCE, char.class, Character.class);
        add(IntegerType.BYTE, byte.class, Byte.class);
        add(IntegerType.SHORT, short.class, Short.class);
        add(IntegerType.INT, int.class, Integer.class);
        add(IntegerType.LONG, long.class, Long.class);
        add(FloatingType.FLOAT, float.class, Float.class);
        add(FloatingType.DOUBLE, double.class, Double.class);
        add(BigNumberType.DECIMAL, BigDecimal.class);
        add(BigNumberType.INTEGER, BigInteger.class);
        add(TextType.INSTANCE, String.class);
        add(UuidType.INSTANCE, UUID.class);
        for (TimeKind kind : TimeKind.values()) {
            add(kind == TimeKind.DATE ? DateType.INSTANCE : new TimeType(kind), kind.javaType());
        }
    }

    private ValueTypes() {}

    public static @Nullable ValueType named(String className) {
        return BY_NAME.get(className);
    }

    private static void add(ValueType type, Class<?>... classes) {
        for (Class<?> javaType : classes) {
            BY_NAME.put(javaType.getName(), type);
        }
    }
}
