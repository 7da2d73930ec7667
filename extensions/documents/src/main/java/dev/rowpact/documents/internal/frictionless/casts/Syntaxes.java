package dev.rowpact.documents.internal.frictionless.casts;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.rules.Strptime;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.types.TimeKind;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the properties that say how a field's type is spelt, and remembers those that are not the defaults. */
final class Syntaxes {
    private static final List<String> TRUE = List.of("true", "True", "TRUE", "1");
    private static final List<String> FALSE = List.of("false", "False", "FALSE", "0");
    private static final List<String> ITEM_TYPES =
            List.of("string", "integer", "boolean", "number", "datetime", "date", "time");

    private final Fields field;
    private final Problems problems;
    private final Map<String, Object> descriptor = new LinkedHashMap<>();

    Syntaxes(Fields field, Problems problems) {
        this.field = field;
        this.problems = problems;
    }

    Map<String, Object> descriptor() {
        return Collections.unmodifiableMap(descriptor);
    }

    Syntax syntax(FieldType type) {
        descriptor.put("type", type.word());
        return switch (type) {
            case STRING -> string();
            case DATE -> time(TimeKind.DATE);
            case TIME -> time(TimeKind.TIME);
            case DATETIME -> time(TimeKind.DATE_TIME);
            case GEOPOINT -> new GeopointSyntax(format("array", "object"));
            case GEOJSON -> format("topojson").equals("topojson") ? JsonSyntax.TOPOJSON : JsonSyntax.GEOJSON;
            case NUMBER -> withoutFormat(number(Double.class));
            case INTEGER ->
                withoutFormat(number(exceedsLong(field.node("constraints")) ? BigInteger.class : Long.class));
            case BOOLEAN -> withoutFormat(words());
            case OBJECT -> withoutFormat(JsonSyntax.OBJECT);
            case ARRAY -> withoutFormat(JsonSyntax.ARRAY);
            case LIST -> withoutFormat(list());
            case YEAR -> withoutFormat(CalendarSyntax.YEAR);
            case YEARMONTH -> withoutFormat(CalendarSyntax.YEAR_MONTH);
            case DURATION -> withoutFormat(new DurationSyntax());
            case ANY -> withoutFormat(TextSyntax.ANY);
        };
    }

    private Syntax withoutFormat(Syntax syntax) {
        format();
        return syntax;
    }

    private String format(String... others) {
        List<String> choices =
                Stream.concat(Stream.of("default"), Stream.of(others)).toList();
        return noted("format", field.choice("format", choices), "default");
    }

    private Syntax string() {
        String format = format("email", "uri", "binary", "uuid");
        if (format.equals("binary") || format.equals("uuid")) {
            return format.equals("uuid") ? TextSyntax.UUID : TextSyntax.BASE64;
        }
        // The other formats are rules.
        descriptor.remove("format");
        return TextSyntax.STRING;
    }

    private Syntax time(TimeKind kind) {
        String format = noted("format", field.text("format", "default").replaceFirst("^fmt:", ""), "default");
        try {
            boolean isPattern = !format.equals("default") && !format.equals("any");
            return TimeSyntax.of(kind, isPattern ? Strptime.of(format) : null, format.equals("any"));
        } catch (DefinitionException e) {
            problems.invalid(field.place("format"), requireNonNull(e.getMessage()));
            return TimeSyntax.of(kind, null, true);
        }
    }

    private Syntax number(Class<?> javaType) {
        boolean whole = javaType != Double.class;
        String decimal = whole ? "." : noted("decimalChar", field.text("decimalChar"), ".");
        String group = noted("groupChar", field.text("groupChar"), "");
        if (decimal.isEmpty() || (!whole && decimal.equals(group)) || (decimal + group).matches("(?s).*[0-9+-].*")) {
            problems.invalid(
                    field.place(), "needs a decimalChar and a groupChar that differ, and are no digits or signs");
        }
        return new NumberSyntax(javaType, decimal, group, noted("bareNumber", field.flag("bareNumber", true), true));
    }

    private Syntax words() {
        List<String> yes = noted("trueValues", field.has("trueValues") ? field.texts("trueValues") : null, TRUE);
        List<String> no = noted("falseValues", field.has("falseValues") ? field.texts("falseValues") : null, FALSE);
        if (yes.isEmpty() || no.isEmpty() || !Collections.disjoint(yes, no)) {
            problems.invalid(field.place(), "needs trueValues and falseValues that are not empty and share no word");
            return new BooleanSyntax(TRUE, FALSE);
        }
        return new BooleanSyntax(yes, no);
    }

    private Syntax list() {
        String delimiter = noted("delimiter", field.text("delimiter"), ",");
        if (delimiter.isEmpty()) {
            problems.invalid(field.place("delimiter"), "is empty");
        }
        FieldType item = FieldType.named(noted("itemType", field.choice("itemType", ITEM_TYPES), "string"));
        Fields defaults = Fields.of(new Node.Entries(field.place(), Map.of()), problems);
        return new ListSyntax(delimiter, item, new Syntaxes(defaults, problems).syntax(item));
    }

    private <V> V noted(String key, @Nullable V value, V usual) {
        if (value == null || value.equals(usual)) {
            return usual;
        }
        descriptor.put(key, value);
        return value;
    }

    private static boolean exceedsLong(@Nullable Node node) {
        if (node instanceof Node.Scalar scalar) {
            return scalar.text().matches("[+-]?\\d{19,1000}") && new BigInteger(scalar.text()).bitLength() > 63;
        }
        Collection<Node> inner = node instanceof Node.Entries object
                ? object.entries().values()
                : node instanceof Node.Items list ? list.items() : List.of();
        return inner.stream().anyMatch(Syntaxes::exceedsLong);
    }
}
