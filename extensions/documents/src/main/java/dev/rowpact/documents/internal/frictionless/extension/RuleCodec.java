package dev.rowpact.documents.internal.frictionless.extension;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.frictionless.rules.DurationRangeRule;
import dev.rowpact.documents.internal.frictionless.rules.JsonLengthRule;
import dev.rowpact.documents.internal.frictionless.rules.UniqueWithNullsRule;
import dev.rowpact.documents.internal.rules.JsonSchemaRule;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import dev.rowpact.spi.Literal;
import dev.rowpact.spi.rules.AlwaysNullRule;
import dev.rowpact.spi.rules.BetweenRule;
import dev.rowpact.spi.rules.CombinedRule;
import dev.rowpact.spi.rules.CompareRule;
import dev.rowpact.spi.rules.ContainsRule;
import dev.rowpact.spi.rules.ConvertsToRule;
import dev.rowpact.spi.rules.DeterminesRule;
import dev.rowpact.spi.rules.DigitsRule;
import dev.rowpact.spi.rules.EmailRule;
import dev.rowpact.spi.rules.FiniteRule;
import dev.rowpact.spi.rules.FreshRule;
import dev.rowpact.spi.rules.GreaterThanRule;
import dev.rowpact.spi.rules.InVocabularyRule;
import dev.rowpact.spi.rules.JakartaBoundRule;
import dev.rowpact.spi.rules.JakartaDigitsRule;
import dev.rowpact.spi.rules.JakartaEmailRule;
import dev.rowpact.spi.rules.JakartaNotBlankRule;
import dev.rowpact.spi.rules.JakartaSignRule;
import dev.rowpact.spi.rules.JakartaSizeRule;
import dev.rowpact.spi.rules.JakartaTimeRule;
import dev.rowpact.spi.rules.LengthRule;
import dev.rowpact.spi.rules.LessThanRule;
import dev.rowpact.spi.rules.MahalanobisRule;
import dev.rowpact.spi.rules.MatchesRule;
import dev.rowpact.spi.rules.MaxGapRule;
import dev.rowpact.spi.rules.MultipleOfRule;
import dev.rowpact.spi.rules.NoneOfRule;
import dev.rowpact.spi.rules.NotBlankRule;
import dev.rowpact.spi.rules.NotNaNRule;
import dev.rowpact.spi.rules.NotNullRule;
import dev.rowpact.spi.rules.OneOfRule;
import dev.rowpact.spi.rules.OrderRule;
import dev.rowpact.spi.rules.OutsideRule;
import dev.rowpact.spi.rules.PrimaryKeyRule;
import dev.rowpact.spi.rules.ReferencesRule;
import dev.rowpact.spi.rules.RowCountRule;
import dev.rowpact.spi.rules.SignRule;
import dev.rowpact.spi.rules.SizeRule;
import dev.rowpact.spi.rules.StatisticRule;
import dev.rowpact.spi.rules.StepRule;
import dev.rowpact.spi.rules.TrimmedRule;
import dev.rowpact.spi.rules.UniqueRule;
import dev.rowpact.spi.rules.UriRule;
import dev.rowpact.spi.rules.WithinMadsRule;
import dev.rowpact.spi.rules.WithinStdDevsRule;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads the rules that are all data. A rule's word is its record's name, and its keys are the record's
 * components, so renaming either changes the stored format. Only the records listed here are ever made.
 */
public final class RuleCodec {
    private static final Map<String, Class<?>> BY_WORD = Stream.<Class<?>>of(
                    AlwaysNullRule.class,
                    BetweenRule.class,
                    CombinedRule.class,
                    CompareRule.class,
                    ContainsRule.class,
                    ConvertsToRule.class,
                    DeterminesRule.class,
                    DigitsRule.class,
                    EmailRule.class,
                    FiniteRule.class,
                    FreshRule.class,
                    GreaterThanRule.class,
                    InVocabularyRule.class,
                    JakartaBoundRule.class,
                    JakartaDigitsRule.class,
                    JakartaEmailRule.class,
                    JakartaNotBlankRule.class,
                    JakartaSignRule.class,
                    JakartaSizeRule.class,
                    JakartaTimeRule.class,
                    LengthRule.class,
                    LessThanRule.class,
                    MahalanobisRule.class,
                    MatchesRule.class,
                    MaxGapRule.class,
                    MultipleOfRule.class,
                    NoneOfRule.class,
                    NotBlankRule.class,
                    NotNaNRule.class,
                    NotNullRule.class,
                    OneOfRule.class,
                    OrderRule.class,
                    OutsideRule.class,
                    PrimaryKeyRule.class,
                    ReferencesRule.class,
                    RowCountRule.class,
                    SignRule.class,
                    SizeRule.class,
                    StatisticRule.class,
                    StepRule.class,
                    TrimmedRule.class,
                    UniqueRule.class,
                    UriRule.class,
                    WithinMadsRule.class,
                    WithinStdDevsRule.class,
                    JsonSchemaRule.class,
                    JsonLengthRule.class,
                    DurationRangeRule.class,
                    UniqueWithNullsRule.class)
            .collect(Collectors.toMap(RuleCodec::word, type -> type, (a, b) -> a, TreeMap::new));
    private static final List<String> UPPER_LIMITS = List.of("max", "integer", "fraction");
    private static final List<String> OPTIONAL_LITERALS = List.of("min", "max", "quantile");

    private RuleCodec() {}

    public static boolean knows(RuleDefinition rule) {
        return BY_WORD.containsValue(rule.getClass())
                && (!(rule instanceof CombinedRule combined)
                        || combined.parts().stream().allMatch(RuleCodec::knows));
    }

    /** The entry of a rule that is known. What is at its default is left out. */
    public static Map<String, Object> write(RuleDefinition rule) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("rule", word(rule.getClass()));
        for (RecordComponent component : rule.getClass().getRecordComponents()) {
            try {
                Object value = component.getAccessor().invoke(rule);
                if (value != null && !value.equals(usual(component))) {
                    entry.put(component.getName(), plain(value));
                }
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        return entry;
    }

    /** Null if the entry has a problem. The caller refuses the keys that are left. */
    public static @Nullable RuleDefinition read(Fields entry, Problems problems) {
        Class<?> type = entry.require("rule")
                ? BY_WORD.get(Objects.requireNonNullElse(entry.choice("rule", BY_WORD.keySet()), ""))
                : null;
        if (type == null) {
            return null;
        }
        RecordComponent[] components = type.getRecordComponents();
        @Nullable Object[] values = new Object[components.length];
        boolean isWhole = true;
        for (int i = 0; i < values.length; i++) {
            RecordComponent component = components[i];
            boolean isStated = entry.has(component.getName());
            values[i] = isStated ? read(entry, component, problems) : usual(component);
            boolean mayBeNull = !isStated
                    && component.getType() == Literal.class
                    && OPTIONAL_LITERALS.contains(component.getName());
            isWhole &= mayBeNull || values[i] != null;
            if (!mayBeNull && values[i] == null) {
                entry.require(component.getName());
            }
        }
        try {
            Class<?>[] types =
                    Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
            return isWhole
                    ? sound((RuleDefinition) type.getConstructor(types).newInstance(values), entry, problems)
                    : null;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Checks the numbers that the processor would have vouched for. */
    private static @Nullable RuleDefinition sound(RuleDefinition rule, Fields entry, Problems problems) {
        String number = rule instanceof JakartaBoundRule bound
                ? bound.bound()
                : rule instanceof StatisticRule statistic && statistic.quantile() != null
                        ? statistic.quantile().text()
                        : "0";
        if (!Literals.isNumber(number)) {
            problems.invalid(entry.place(), "has " + Words.quoted(number) + ", which is not a number");
            return null;
        }
        return rule;
    }

    private static @Nullable Object read(Fields entry, RecordComponent component, Problems problems) {
        String key = component.getName();
        Class<?> type = component.getType();
        Node node = requireNonNull(entry.node(key));
        if (component.getGenericType() instanceof ParameterizedType list) {
            return items(entry, key, (Class<?>) list.getActualTypeArguments()[0], problems);
        }
        if (type.isEnum()) {
            List<String> names = Stream.of(type.getEnumConstants())
                    .map(constant -> (String) plain(constant))
                    .toList();
            String name = entry.choice(key, names);
            return name == null ? null : type.getEnumConstants()[names.indexOf(name)];
        }
        if (type == Literal.class) {
            return Literals.read(node, true, problems);
        }
        if (type == String.class || type == boolean.class) {
            return type == String.class ? entry.text(key) : (Object) entry.flag(key, false);
        }
        BigDecimal number = entry.number(key);
        try {
            return number == null
                    ? null
                    : type == double.class
                            ? (Object) number.doubleValue()
                            : type == long.class ? (Object) number.longValueExact() : (Object) number.intValueExact();
        } catch (ArithmeticException e) {
            Fields.misfit(node, "a whole number that fits " + type, problems);
            return null;
        }
    }

    private static @Nullable List<?> items(Fields entry, String key, Class<?> type, Problems problems) {
        if (type == String.class) {
            return List.copyOf(entry.texts(key));
        }
        List<@Nullable Object> items = new ArrayList<>();
        for (Node item : entry.list(key)) {
            items.add(
                    type == Literal.class
                            ? Literals.read(item, true, problems)
                            : part(Fields.of(item, problems), problems));
        }
        return items.contains(null) ? null : List.copyOf(items);
    }

    private static @Nullable CellRule part(Fields entry, Problems problems) {
        RuleDefinition rule = read(entry, problems);
        entry.refuseOthers();
        if (rule != null && !(rule instanceof CellRule)) {
            problems.invalid(entry.place(), "is no rule on one value");
        }
        return rule instanceof CellRule cell ? cell : null;
    }

    /** The value of a component that is left out, or null if there is none. */
    private static @Nullable Object usual(RecordComponent component) {
        Class<?> type = component.getType();
        boolean isLimit = UPPER_LIMITS.contains(component.getName());
        if (type == int.class) {
            return isLimit ? Integer.MAX_VALUE : 0;
        }
        if (type == long.class) {
            return isLimit ? Long.MAX_VALUE : 0;
        }
        if (type == boolean.class) {
            return false;
        }
        return type == List.class ? List.of() : component.getName().equals("under") ? "" : null;
    }

    private static Object plain(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(RuleCodec::plain).toList();
        }
        if (value instanceof Enum<?> constant) {
            return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
        return value instanceof Literal literal
                ? Literals.write(literal)
                : value instanceof RuleDefinition part ? write(part) : value;
    }

    private static String word(Class<?> type) {
        return Names.kebab(type.getSimpleName().replaceFirst("Rule$", "").replace("NaN", "Nan"));
    }
}
