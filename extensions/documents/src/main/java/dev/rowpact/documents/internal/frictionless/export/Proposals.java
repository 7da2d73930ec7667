package dev.rowpact.documents.internal.frictionless.export;

import dev.rowpact.documents.internal.frictionless.casts.FieldCast;
import dev.rowpact.documents.internal.frictionless.extension.Bounds;
import dev.rowpact.documents.internal.frictionless.rules.JsonLengthRule;
import dev.rowpact.documents.internal.frictionless.rules.XmlPatterns;
import dev.rowpact.documents.internal.rules.JsonSchemaRule;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Trees;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.DeclaredRule;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.spi.Literal;
import dev.rowpact.spi.rules.BetweenRule;
import dev.rowpact.spi.rules.EmailRule;
import dev.rowpact.spi.rules.LengthRule;
import dev.rowpact.spi.rules.MatchesRule;
import dev.rowpact.spi.rules.NotNullRule;
import dev.rowpact.spi.rules.OneOfRule;
import dev.rowpact.spi.rules.SizeRule;
import dev.rowpact.spi.rules.UniqueRule;
import dev.rowpact.spi.rules.UriRule;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The constraints that might state a rule, with values of the kinds that the profiles demand. */
record Proposals(BoundColumn column, FieldCast standard, boolean isCast) {
    /** Empty if the standard has none. */
    Map<String, Object> of(DeclaredRule declared) {
        RuleDefinition rule = declared.definition();
        BetweenRule range = Bounds.of(rule);
        if (range != null) {
            return bounds(range);
        }
        if (rule instanceof NotNullRule) {
            // Another tool would refuse the nulls that a default fills.
            return column.defaultValue() == null ? Map.of("required", true) : Map.of();
        }
        if (rule instanceof UniqueRule) {
            return Map.of("unique", true);
        }
        if (rule instanceof EmailRule || rule instanceof UriRule) {
            return standard.descriptor().containsKey("format") ? Map.of() : Map.of("format", rule.name());
        }
        if (rule instanceof LengthRule || rule instanceof SizeRule || rule instanceof JsonLengthRule) {
            Map<String, Object> lengths = new LinkedHashMap<>();
            rule.settings().forEach((side, length) -> lengths.put(side + "Length", Integer.valueOf(length)));
            lengths.remove("minLength", 0);
            return lengths;
        }
        if (rule instanceof JsonSchemaRule json) {
            return Trees.jsonOrText(json.schema()) instanceof Node.Entries object
                    ? Map.of("jsonSchema", object.plain())
                    : Map.of();
        }
        return rule instanceof MatchesRule matches
                ? pattern(matches.pattern(), declared.options().message())
                : rule instanceof OneOfRule listed ? listed(listed.values()) : Map.of();
    }

    private Map<String, Object> pattern(String java, String message) {
        if (isCast && message.startsWith(XmlPatterns.COMPLAINT)) {
            return Map.of("pattern", message.substring(XmlPatterns.COMPLAINT.length()));
        }
        return isCast || XmlPatterns.hasSharedSyntax(java) ? Map.of("pattern", java) : Map.of();
    }

    private Map<String, Object> bounds(BetweenRule range) {
        Map<String, Object> bounds = new LinkedHashMap<>();
        Object min = range.min() == null ? null : value(range.min());
        Object max = range.max() == null ? null : value(range.max());
        if (min != null) {
            bounds.put(range.minExclusive() ? "exclusiveMinimum" : "minimum", min);
        }
        if (max != null) {
            bounds.put(range.maxExclusive() ? "exclusiveMaximum" : "maximum", max);
        }
        return bounds;
    }

    private Map<String, Object> listed(List<Literal> literals) {
        List<Object> values =
                literals.stream().map(this::value).filter(Objects::nonNull).toList();
        boolean fits = values.stream().map(Object::getClass).distinct().count() == 1
                && values.stream()
                                .map(value -> value instanceof BigDecimal number ? number.stripTrailingZeros() : value)
                                .distinct()
                                .count()
                        == values.size();
        return fits ? Map.of("enum", values) : Map.of();
    }

    /** Null if another tool would not read the same value. */
    private @Nullable Object value(Literal literal) {
        if (literal.isNumber() && Decimals.isPlain(literal.text())) {
            BigDecimal number = new BigDecimal(literal.text());
            return column.type() instanceof NumberType type && (!type.isWhole() || number.scale() <= 0) ? number : null;
        }
        try {
            Object value = column.valueOf(literal);
            if (value instanceof Boolean) {
                return value;
            }
            if (isCast) {
                return standard.format(value);
            }
            Object theirs = standard.parse(literal.text());
            return !(value instanceof Number number) || Decimals.compare(number, (Number) theirs) == 0
                    ? literal.text()
                    : null;
        } catch (DefinitionException | Unreadable e) {
            return null;
        }
    }
}
