package dev.rowpact.documents.internal.frictionless.extension;

import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.types.TimeKind;
import dev.rowpact.internal.types.ValueTypes;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The built-in column types, by the simple names of their classes. */
public final class JavaTypes {
    private static final Map<String, Class<?>> BY_NAME = new LinkedHashMap<>();

    static {
        // Boxes come first, to be found for a type whose class is not known.
        Stream.concat(
                        Stream.<Class<?>>of(
                                String.class,
                                Boolean.class,
                                Character.class,
                                Byte.class,
                                Short.class,
                                Integer.class,
                                Long.class,
                                Float.class,
                                Double.class,
                                BigDecimal.class,
                                BigInteger.class,
                                UUID.class,
                                boolean.class,
                                char.class,
                                byte.class,
                                short.class,
                                int.class,
                                long.class,
                                float.class,
                                double.class),
                        Stream.of(TimeKind.values()).<Class<?>>map(TimeKind::javaType))
                .forEach(type -> BY_NAME.put(type.getSimpleName(), type));
    }

    private JavaTypes() {}

    public static @Nullable Class<?> named(String name) {
        return BY_NAME.get(name);
    }

    public static Set<String> names() {
        return Collections.unmodifiableSet(BY_NAME.keySet());
    }

    /** The name of a column's type, or null if it is not built in. */
    public static @Nullable String nameOf(ColumnSpec column) {
        return Stream.concat(Stream.of(column.javaType()), BY_NAME.values().stream())
                .filter(type -> column.type().equals(ValueTypes.named(type.getName())))
                .map(Class::getSimpleName)
                .findFirst()
                .orElse(null);
    }

    public static String simpleName(String qualified) {
        return qualified.substring(qualified.lastIndexOf('.') + 1);
    }
}
