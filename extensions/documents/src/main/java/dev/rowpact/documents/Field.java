package dev.rowpact.documents;

import static java.util.Objects.requireNonNull;

import dev.rowpact.Contract;
import dev.rowpact.documents.internal.load.ColumnDraft;
import dev.rowpact.documents.internal.load.Containers;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.model.Gathering;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.UserType;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link ContractBuilder}'s column, or an element of one, holds: its type, its rules and how it is read. It is
 * immutable and has no name, so one field can serve many columns.
 */
public final class Field {
    /** The type, or one setting. */
    interface Step {
        void apply(ColumnDraft column, Assembly assembly);
    }

    final List<Step> steps;
    final List<Constraint> rules;

    private Field(List<Step> steps, List<Constraint> rules) {
        this.steps = steps;
        this.rules = rules;
    }

    /** Values of a built-in type or an enum. A primitive is required. */
    public static Field of(Class<?> type, Constraint... rules) {
        requireNonNull(type);
        return start((column, assembly) -> assembly.setType(column, type)).with(rules);
    }

    /** Values of your own type. The factory refuses a cell by throwing or returning null, and any thread may call it. */
    public static <V> Field parsedBy(Class<V> type, Function<String, @Nullable V> factory) {
        requireNonNull(factory);
        UserType own =
                new UserType(type.getName().replace('$', '.'), Comparable.class.isAssignableFrom(type), factory::apply);
        return start((column, assembly) -> column.type(Assembly.boxed(type), own));
    }

    /** Rows of another contract, whose cell and row rules apply. */
    public static Field rowOf(Contract<?> contract) {
        Schema schema = Bridge.get().schema(contract);
        Class<?> type = schema.spec().document() == null ? Record.class : Row.class;
        return start((column, assembly) -> column.type(type, NestedType.ofRecord(contract.name(), () -> schema)));
    }

    /** Lists. */
    public static Field listOf(Field item) {
        requireNonNull(item);
        return start((column, assembly) -> Containers.list(column, assembly.part(column, Containers.ITEM, item)));
    }

    /** Sets. */
    public static Field setOf(Field item) {
        requireNonNull(item);
        return start((column, assembly) -> Containers.set(column, assembly.part(column, Containers.ITEM, item)));
    }

    /** Maps. */
    public static Field mapOf(Field key, Field value) {
        requireNonNull(key);
        requireNonNull(value);
        return start((column, assembly) -> Containers.map(
                column, assembly.part(column, Containers.KEY, key), assembly.part(column, Containers.VALUE, value)));
    }

    /** A map that gathers the columns whose names match a pattern, as {@code @ColumnsMatching} does. */
    public static Field columnsMatching(String pattern, Field value) {
        return gathering(new Gathering(requireNonNull(pattern), ""), value);
    }

    /** A map that gathers the columns whose names are terms of a vocabulary. */
    public static Field columnsIn(String vocabulary, Field value) {
        return gathering(new Gathering("", requireNonNull(vocabulary)), value);
    }

    /** This field with more rules. */
    public Field with(Constraint... rules) {
        return new Field(
                steps,
                Stream.concat(this.rules.stream(), List.of(rules).stream()).toList());
    }

    /** Sets what rules call the column in place of its name, which a comparison needs where that is no Java name. */
    public Field withAlias(String alias) {
        requireNonNull(alias);
        return then((column, assembly) -> column.component = alias);
    }

    /** Sets the description. */
    public Field withDescription(String description) {
        requireNonNull(description);
        return then((column, assembly) -> column.description = description);
    }

    /** Sets the one spelling that is accepted, as {@code @Format} does. */
    public Field withFormat(String format) {
        requireNonNull(format);
        return then((column, assembly) -> column.format = format);
    }

    /** Sets the value, or its text, that fills a null on reading. The column may then be absent. */
    public Field withDefault(Object value) {
        String text = JsonValues.plainText(value);
        return then((column, assembly) -> column.defaultText = text);
    }

    /** Sets the cells that mean null, in place of the usual ones. */
    public Field withNullTokens(String... tokens) {
        List<String> copy = List.of(tokens);
        return then((column, assembly) -> column.nullTokens = copy);
    }

    /** Lets the data lack the column. */
    public Field mayBeAbsent() {
        return then((column, assembly) -> column.mayBeAbsent = true);
    }

    /** Keeps the values out of all that a run says. */
    public Field sensitive() {
        return then((column, assembly) -> column.sensitive = true);
    }

    private static Field gathering(Gathering gathering, Field value) {
        return mapOf(of(String.class), value).then((column, assembly) -> column.gathering = gathering);
    }

    private static Field start(Step type) {
        return new Field(List.of(type), List.of());
    }

    private Field then(Step step) {
        return new Field(Stream.concat(steps.stream(), Stream.of(step)).toList(), rules);
    }
}
