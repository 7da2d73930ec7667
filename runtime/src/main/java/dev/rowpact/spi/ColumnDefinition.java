package dev.rowpact.spi;

import static java.util.Objects.requireNonNull;

import dev.rowpact.Contract;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.model.DeclaredRule;
import dev.rowpact.internal.model.Gathering;
import dev.rowpact.internal.model.Reading;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.OpaqueType;
import dev.rowpact.internal.types.UserType;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.internal.types.ValueTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Declares one column. */
public final class ColumnDefinition {
    private final String component;
    private final Class<?> javaType;
    private final ValueType type;
    private final List<DeclaredRule> rules = new ArrayList<>();
    private String name;
    private String description = "";
    private boolean mayBeAbsent;
    private boolean sensitive;
    private @Nullable String defaultText;
    private @Nullable String format;
    private @Nullable Gathering gathering;
    private @Nullable List<String> nullTokens;

    private ColumnDefinition(String component, Class<?> javaType, ValueType type) {
        this.component = component;
        this.name = component;
        this.javaType = javaType;
        this.type = type;
    }

    /** A column of a built-in type. For an {@code Optional}, give the type inside. */
    public static ColumnDefinition of(String component, Class<?> type) {
        return new ColumnDefinition(component, type, requireNonNull(ValueTypes.named(type.getName()), type.getName()));
    }

    /** A column of an enum. */
    public static <E extends Enum<E>> ColumnDefinition ofEnum(String component, Class<E> type, E[] constants) {
        return new ColumnDefinition(
                component, type, new EnumType(type.getName().replace('$', '.'), List.of(constants)));
    }

    /** A column of a user's value type. */
    public static <V> ColumnDefinition ofValue(String component, Class<V> type, ValueFactory<V> factory) {
        boolean comparable = Comparable.class.isAssignableFrom(type);
        return new ColumnDefinition(
                component, type, new UserType(type.getName().replace('$', '.'), comparable, factory));
    }

    /** A column of another contract's records. */
    public static <R> ColumnDefinition ofRecord(String component, Class<R> type, Supplier<Contract<R>> contract) {
        return new ColumnDefinition(
                component,
                type,
                NestedType.ofRecord(type.getSimpleName(), () -> Bridge.get().schema(contract.get())));
    }

    /** A method's parameter, or a part of one, that is no column type. Messages show the type's name for its values. */
    public static ColumnDefinition ofOpaque(String component, String typeName) {
        return new ColumnDefinition(component, Object.class, new OpaqueType(typeName));
    }

    /** A column of lists. */
    public static ColumnDefinition ofList(String component, ColumnDefinition element) {
        return new ColumnDefinition(
                component, List.class, NestedType.of(NestedType.Kind.LIST, List.of(element.toSpec())));
    }

    /** A column of sets. */
    public static ColumnDefinition ofSet(String component, ColumnDefinition element) {
        return new ColumnDefinition(
                component, Set.class, NestedType.of(NestedType.Kind.SET, List.of(element.toSpec())));
    }

    /** A column of maps. */
    public static ColumnDefinition ofMap(String component, ColumnDefinition value, ColumnDefinition key) {
        return new ColumnDefinition(
                component, Map.class, NestedType.of(NestedType.Kind.MAP, List.of(value.toSpec(), key.toSpec())));
    }

    /** Makes a map gather the columns that match a pattern or else belong to a vocabulary. */
    public ColumnDefinition gathering(String pattern, String vocabulary) {
        this.gathering = new Gathering(pattern, vocabulary);
        return this;
    }

    /** Sets the name in the data. */
    public ColumnDefinition named(String name) {
        this.name = name;
        return this;
    }

    /** Sets the description. */
    public ColumnDefinition description(String description) {
        this.description = description;
        return this;
    }

    /** Lets the data lack the column. */
    public ColumnDefinition mayBeAbsent() {
        this.mayBeAbsent = true;
        return this;
    }

    /** Keeps the column's values out of all that a run says. */
    public ColumnDefinition sensitive() {
        this.sensitive = true;
        return this;
    }

    /** Sets the value that fills a null on reading. */
    public ColumnDefinition defaultValue(String text) {
        this.defaultText = text;
        return this;
    }

    /** Sets the one spelling of the column's values. */
    public ColumnDefinition format(String format) {
        this.format = format;
        return this;
    }

    /** Sets the cells that mean null. */
    public ColumnDefinition nullTokens(String... tokens) {
        this.nullTokens = List.of(tokens);
        return this;
    }

    /** Adds a rule with the default options. */
    public ColumnDefinition rule(RuleDeclaration rule) {
        return rule(rule, RuleOptions.DEFAULT);
    }

    /** Adds a rule. */
    public ColumnDefinition rule(RuleDeclaration rule, RuleOptions options) {
        rules.add(new DeclaredRule((RuleDefinition) rule, options));
        return this;
    }

    ColumnSpec toSpec() {
        Reading reading = new Reading(mayBeAbsent, defaultText, format, nullTokens, gathering, sensitive);
        return new ColumnSpec(component, name, description, javaType, type, reading, List.copyOf(rules));
    }
}
