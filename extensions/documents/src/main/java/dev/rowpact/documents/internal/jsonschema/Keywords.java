package dev.rowpact.documents.internal.jsonschema;

import dev.rowpact.documents.internal.rules.JsonSchemaRule;
import dev.rowpact.documents.internal.rules.NestedJsonRule;
import dev.rowpact.documents.internal.rules.UniqueItemsRule;
import dev.rowpact.documents.internal.tree.Trees;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.patterns.PatternTest;
import dev.rowpact.internal.spelling.Cast;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.internal.types.UserType;
import dev.rowpact.spi.Literal;
import dev.rowpact.spi.rules.BetweenRule;
import dev.rowpact.spi.rules.CombinedRule;
import dev.rowpact.spi.rules.DigitsRule;
import dev.rowpact.spi.rules.FiniteRule;
import dev.rowpact.spi.rules.GreaterThanRule;
import dev.rowpact.spi.rules.JakartaBoundRule;
import dev.rowpact.spi.rules.LengthRule;
import dev.rowpact.spi.rules.LessThanRule;
import dev.rowpact.spi.rules.MatchesRule;
import dev.rowpact.spi.rules.MultipleOfRule;
import dev.rowpact.spi.rules.NoneOfRule;
import dev.rowpact.spi.rules.NotBlankRule;
import dev.rowpact.spi.rules.NotNaNRule;
import dev.rowpact.spi.rules.OneOfRule;
import dev.rowpact.spi.rules.OutsideRule;
import dev.rowpact.spi.rules.SignRule;
import dev.rowpact.spi.rules.SizeRule;
import dev.rowpact.spi.rules.TrimmedRule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says a cell rule in JSON Schema's keywords. Numbers are {@link BigDecimal}s, and other values are of the column's type. */
public final class Keywords {
    private static final int MOST_DIGITS = 400;

    private final EcmaWriter patterns;

    /** Whether the target's patterns have Unicode categories. */
    public Keywords(boolean knowsCategories) {
        this.patterns = new EcmaWriter(knowsCategories);
    }

    public static Map<String, Object> map(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }

    /** Whether {@link #of} gives keywords of this name for the ends of a range. */
    public static boolean isBound(String keyword) {
        return keyword.matches("(m|exclusiveM)(in|ax)imum");
    }

    /** The keywords hold for finite numbers. What becomes of NaN and the infinities is left to the caller. */
    public Map<String, Object> of(CellRule rule, BoundColumn column) throws Inexpressible {
        try {
            Map<String, Object> found = ofOrder(rule, column);
            found = found != null ? found : ofText(rule, column);
            return found != null ? found : ofOthers(rule, column);
        } catch (DefinitionException e) {
            throw new IllegalStateException("the rule was bound, so its values are sound", e);
        }
    }

    String covering(String pattern) throws Inexpressible {
        return patterns.pattern(pattern, 0, false);
    }

    private @Nullable Map<String, Object> ofOrder(CellRule rule, BoundColumn column)
            throws DefinitionException, Inexpressible {
        if (rule instanceof BetweenRule between) {
            Map<String, Object> ends = end(column, between.min(), true, between.minExclusive());
            ends.putAll(end(column, between.max(), false, between.maxExclusive()));
            return ends;
        }
        if (rule instanceof JakartaBoundRule bound && column.type() instanceof NumberType) {
            return end(column, Literal.number(bound.bound()), bound.lower(), !bound.inclusive());
        }
        if (rule instanceof GreaterThanRule greater) {
            return end(column, greater.bound(), true, true);
        }
        if (rule instanceof LessThanRule less) {
            return end(column, less.bound(), false, true);
        }
        if (rule instanceof SignRule sign && column.type() instanceof NumberType) {
            return end(column, Literal.number("0"), sign.positive(), !sign.zeroPasses());
        }
        return rule instanceof OutsideRule outside
                ? map("not", of(new BetweenRule(outside.min(), false, outside.max(), false), column))
                : null;
    }

    private @Nullable Map<String, Object> ofText(CellRule rule, BoundColumn column)
            throws DefinitionException, Inexpressible {
        if (rule instanceof LengthRule length) {
            return counts("Length", length.min(), length.max());
        }
        if (rule instanceof NotBlankRule || rule instanceof TrimmedRule) {
            String solid = EcmaWriter.characters(point -> !Words.isSpace(point));
            return map(
                    "pattern",
                    rule instanceof NotBlankRule ? solid : "^(?:" + solid + "(?:[\\s\\S]*" + solid + ")?)?$");
        }
        return rule.test(column) instanceof PatternTest test
                ? map("pattern", patterns.pattern(test.pattern().pattern(), flagsOf(rule, test), test.partial()))
                : null;
    }

    private Map<String, Object> ofOthers(CellRule rule, BoundColumn column) throws DefinitionException, Inexpressible {
        if (rule instanceof OneOfRule oneOf && !oneOf.ignoreCase()) {
            return listed(column, oneOf.values());
        }
        if (rule instanceof NoneOfRule noneOf && !noneOf.ignoreCase()) {
            return map("not", listed(column, noneOf.values()));
        }
        if (rule instanceof MultipleOfRule multiple) {
            return map("multipleOf", new BigDecimal(multiple.factor().text()));
        }
        if (rule instanceof DigitsRule digits) {
            return digits(digits);
        }
        if (rule instanceof SizeRule size && column.spec().reading().gathering() == null) {
            return counts(
                    ((NestedType) column.type()).kind() == NestedType.Kind.MAP ? "Properties" : "Items",
                    size.min(),
                    size.max());
        }
        if (rule instanceof UniqueItemsRule) {
            return map("uniqueItems", true);
        }
        if (rule instanceof NestedJsonRule nested) {
            return embedded(nested.rule());
        }
        if (rule instanceof JsonSchemaRule json && column.format() instanceof Cast cast && cast.givesJson()) {
            return embedded(json);
        }
        if (rule instanceof FiniteRule || rule instanceof NotNaNRule) {
            return map();
        }
        if (rule instanceof CombinedRule combined) {
            List<Map<String, Object>> parts = new ArrayList<>();
            for (CellRule part : combined.parts()) {
                parts.add(of(part, column));
            }
            Map<String, Object> joined = map(combined.mode() == CombinedRule.Mode.ANY ? "anyOf" : "allOf", parts);
            return combined.mode() == CombinedRule.Mode.NOT ? map("not", joined) : joined;
        }
        throw new Inexpressible("the standard has no such rule");
    }

    private static Map<String, Object> end(
            BoundColumn column, @Nullable Literal bound, boolean lower, boolean exclusive)
            throws DefinitionException, Inexpressible {
        if (bound == null) {
            return map();
        }
        if (!(column.type() instanceof NumberType || column.type() instanceof TemporalType)) {
            throw new Inexpressible(
                    "the standard has no bounds for " + column.type().name());
        }
        String keyword = (exclusive ? "exclusiveM" : "m") + (lower ? "inimum" : "aximum");
        boolean isExact = bound.isNumber() && !(column.type() instanceof FloatingType);
        return map(keyword, isExact ? new BigDecimal(bound.text()) : value(column, bound));
    }

    private static Map<String, Object> listed(BoundColumn column, List<Literal> literals)
            throws DefinitionException, Inexpressible {
        Set<Object> values = new LinkedHashSet<>();
        for (Literal literal : literals) {
            values.add(value(column, literal));
        }
        return map("enum", List.copyOf(values));
    }

    private static Object value(BoundColumn column, Literal literal) throws DefinitionException, Inexpressible {
        if (column.type() instanceof UserType) {
            throw new Inexpressible("only " + column.type().name() + " can compare its values");
        }
        Object value = column.valueOf(literal);
        if (value instanceof Number && !Decimals.isFinite(value)) {
            throw new Inexpressible("JSON has no number " + value);
        }
        return value instanceof Number ? new BigDecimal(value.toString()).stripTrailingZeros() : value;
    }

    /** A schema with a draft or references of its own would mean something else inside another. */
    private static Map<String, Object> embedded(JsonSchemaRule rule) throws Inexpressible {
        if (rule.schema().contains("\"$") || !(Trees.jsonOrText(rule.schema()).plain() instanceof Map<?, ?> schema)) {
            throw new Inexpressible("its schema cannot stand inside another");
        }
        Map<String, Object> keywords = map();
        schema.forEach((key, value) -> keywords.put((String) key, value));
        return keywords;
    }

    private static Map<String, Object> digits(DigitsRule rule) throws Inexpressible {
        if (IntStream.of(rule.integer(), rule.fraction()).anyMatch(n -> n > MOST_DIGITS && n < Integer.MAX_VALUE)) {
            throw new Inexpressible("its bounds would be too long to write");
        }
        Map<String, Object> keywords = map();
        if (rule.integer() < Integer.MAX_VALUE) {
            BigDecimal limit = BigDecimal.TEN.pow(rule.integer());
            keywords.putAll(map("exclusiveMinimum", limit.negate(), "exclusiveMaximum", limit));
        }
        if (rule.fraction() < Integer.MAX_VALUE) {
            keywords.put("multipleOf", BigDecimal.ONE.movePointLeft(rule.fraction()));
        }
        return keywords;
    }

    private static Map<String, Object> counts(String of, int min, int max) {
        Map<String, Object> keywords = min > 0 ? map("min" + of, BigDecimal.valueOf(min)) : map();
        if (max < Integer.MAX_VALUE) {
            keywords.put("max" + of, BigDecimal.valueOf(max));
        }
        return keywords;
    }

    /** A compiled pattern's own flags include those that it sets on its way. */
    private static int flagsOf(CellRule rule, PatternTest test) throws Inexpressible {
        if (rule instanceof MatchesRule matches) {
            return matches.flags();
        }
        if (test.pattern().flags() != 0) {
            throw new Inexpressible("the flags of its pattern are not known");
        }
        return 0;
    }

    /** Adds keywords to others, keeping the tighter of two bounds. It changes nothing, and returns false, if they clash. */
    public static boolean merge(Map<String, Object> into, Map<String, Object> more) {
        Map<String, Object> merged = new LinkedHashMap<>(into);
        for (Map.Entry<String, Object> entry : more.entrySet()) {
            String key = entry.getKey();
            Object old = merged.put(key, entry.getValue());
            if (old instanceof BigDecimal first
                    && entry.getValue() instanceof BigDecimal second
                    && !key.equals("multipleOf")) {
                merged.put(key, key.matches("min.*|exclusiveMin.*") ? first.max(second) : first.min(second));
            } else if (old != null && !old.equals(entry.getValue())) {
                return false;
            }
        }
        into.putAll(merged);
        return true;
    }
}
