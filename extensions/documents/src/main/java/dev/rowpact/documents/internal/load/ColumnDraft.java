package dev.rowpact.documents.internal.load;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.tree.Place;
import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.model.DeclaredRule;
import dev.rowpact.internal.model.Gathering;
import dev.rowpact.internal.model.Reading;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.spelling.Cast;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.internal.types.ValueTypes;
import dev.rowpact.spi.RuleOptions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A column while its document is being read. */
public final class ColumnDraft {
    public final String name;
    public final Place place;
    public final Map<String, @Nullable Object> properties = new LinkedHashMap<>();

    /** What rules call the column. */
    public String component;

    public String description = "";
    public boolean mayBeAbsent;
    public boolean sensitive;
    public @Nullable String defaultText;
    public @Nullable String format;
    public @Nullable List<String> nullTokens;
    public @Nullable Gathering gathering;
    public @Nullable Cast cast;

    private final Draft table;
    private final List<DeclaredRule> rules = new ArrayList<>();
    private Class<?> javaType = String.class;
    private ValueType type = TextType.INSTANCE;

    ColumnDraft(Draft table, String name, Place place) {
        this.table = table;
        this.name = name;
        this.component = name;
        this.place = place;
    }

    /** Sets a built-in type. */
    public ColumnDraft type(Class<?> builtIn) {
        return type(builtIn, requireNonNull(ValueTypes.named(builtIn.getName()), builtIn.getName()));
    }

    public ColumnDraft type(Class<?> valuesClass, ValueType valueType) {
        this.javaType = valuesClass;
        this.type = valueType;
        return this;
    }

    public ValueType type() {
        return type;
    }

    public ColumnDraft rule(RuleDefinition rule, Place at) {
        return rule(rule, RuleOptions.DEFAULT, at);
    }

    public ColumnDraft rule(RuleDefinition rule, RuleOptions options, Place at) {
        rules.add(table.declare(rule, options, at));
        return this;
    }

    public ColumnSpec toSpec() {
        Reading reading = new Reading(mayBeAbsent, defaultText, format, nullTokens, gathering, sensitive, cast);
        return new ColumnSpec(component, name, description, javaType, type, reading, List.copyOf(rules));
    }
}
