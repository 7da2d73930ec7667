package dev.rowpact.internal.types;

import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An enum, ordered as declared. At build time its class does not exist yet, and the names stand in for constants. */
public final class EnumType extends LongBacked {
    private final String qualifiedName;
    private final List<?> constants;
    private final List<String> names;
    private final Map<String, Integer> ordinals = new HashMap<>();

    public EnumType(String qualifiedName, List<?> constants) {
        super(qualifiedName.substring(qualifiedName.lastIndexOf('.') + 1), 0, constants.size() - 1);
        this.qualifiedName = qualifiedName;
        this.constants = List.copyOf(constants);
        List<String> constantNames = new ArrayList<>();
        for (Object constant : constants) {
            ordinals.put(nameOf(constant), constantNames.size());
            constantNames.add(nameOf(constant));
        }
        this.names = List.copyOf(constantNames);
    }

    public List<String> names() {
        return names;
    }

    public String qualifiedName() {
        return qualifiedName;
    }

    @Override
    public Object parse(String text) throws Unreadable {
        Integer ordinal = ordinals.get(text);
        if (ordinal == null) {
            throw new Unreadable("is not one of " + Words.list(names) + Names.suggestion(text, names));
        }
        return constants.get(ordinal);
    }

    @Override
    public String format(Object value) {
        return nameOf(value);
    }

    @Override
    public boolean isSameAs(ValueType other) {
        return other instanceof EnumType that && qualifiedName.equals(that.qualifiedName);
    }

    @Override
    public long toLong(Object value) {
        return value instanceof Enum<?> constant ? ordinal(constant) : names.indexOf(value);
    }

    @Override
    public Object fromLong(long value) {
        return constants.get((int) value);
    }

    @SuppressWarnings("EnumOrdinal")
    private static int ordinal(Enum<?> constant) {
        return constant.ordinal();
    }

    private static String nameOf(Object constant) {
        return constant instanceof Enum<?> real ? real.name() : constant.toString();
    }
}
