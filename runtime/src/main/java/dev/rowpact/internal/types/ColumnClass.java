package dev.rowpact.internal.types;

import java.util.Locale;

/** The public class of a column. The runtime makes it and the processor declares it, so they choose it here. */
public enum ColumnClass {
    BOOLEAN("BooleanColumn", false),
    CHAR("CharColumn", false),
    BYTE("ByteColumn", false),
    SHORT("ShortColumn", false),
    INT("IntColumn", false),
    LONG("LongColumn", false),
    FLOAT("FloatColumn", false),
    DOUBLE("DoubleColumn", false),
    TEXT("TextColumn", false),
    NUMBER("NumberColumn", true),
    ORDERED("OrderedColumn", true),
    PLAIN("Column", true);

    private final String simpleName;
    private final boolean takesValueType;

    ColumnClass(String simpleName, boolean takesValueType) {
        this.simpleName = simpleName;
        this.takesValueType = takesValueType;
    }

    public static ColumnClass of(ValueType type, boolean primitive) {
        if (primitive) {
            return valueOf(type.name().toUpperCase(Locale.ROOT));
        }
        return type instanceof NumberType
                ? NUMBER
                : type instanceof TextType ? TEXT : type.isOrdered() ? ORDERED : PLAIN;
    }

    public String simpleName() {
        return simpleName;
    }

    /** Whether the class has a type parameter for its values, beside the one for its records. */
    public boolean takesValueType() {
        return takesValueType;
    }
}
