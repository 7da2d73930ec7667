package dev.rowpact.processor.read;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.types.BooleanType;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.spi.Literal;
import dev.rowpact.spi.rules.AlwaysNullRule;
import dev.rowpact.spi.rules.CombinedRule;
import dev.rowpact.spi.rules.JakartaEmailRule;
import dev.rowpact.spi.rules.JakartaNotBlankRule;
import dev.rowpact.spi.rules.JakartaSizeRule;
import dev.rowpact.spi.rules.JakartaTimeRule;
import dev.rowpact.spi.rules.MatchesRule;
import dev.rowpact.spi.rules.NotNullRule;
import dev.rowpact.spi.rules.OneOfRule;
import dev.rowpact.spi.rules.SignRule;
import dev.rowpact.spi.rules.SizeRule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns each of Jakarta's standard constraints into the rule that has its meaning for a type. */
final class JakartaCatalogue {
    @FunctionalInterface
    private interface Reader {
        @Nullable
        RuleDefinition read(AnnotationUse use, ValueType type) throws DefinitionException;
    }

    private static final String PACKAGE = "jakarta.validation.constraints.";
    static final String NOT_NULL = PACKAGE + "NotNull";
    static final String ASSERT_TRUE = PACKAGE + "AssertTrue";

    private static final Map<String, Reader> READERS = new HashMap<>();
    private static final Map<String, Integer> FLAGS = Map.of(
            "UNIX_LINES", Pattern.UNIX_LINES,
            "CASE_INSENSITIVE", Pattern.CASE_INSENSITIVE,
            "COMMENTS", Pattern.COMMENTS,
            "MULTILINE", Pattern.MULTILINE,
            "DOTALL", Pattern.DOTALL,
            "UNICODE_CASE", Pattern.UNICODE_CASE,
            "CANON_EQ", Pattern.CANON_EQ);

    static {
        add("Null", (use, type) -> new AlwaysNullRule());
        add("NotNull", (use, type) -> new NotNullRule());
        add("AssertTrue", (use, type) -> truth(type, true));
        add("AssertFalse", (use, type) -> truth(type, false));
        add("Min", (use, type) -> JakartaNumbers.wholeBound(use, type, true));
        add("Max", (use, type) -> JakartaNumbers.wholeBound(use, type, false));
        add("DecimalMin", (use, type) -> JakartaNumbers.decimalBound(use, type, true));
        add("DecimalMax", (use, type) -> JakartaNumbers.decimalBound(use, type, false));
        add("Positive", (use, type) -> JakartaNumbers.sign(type, new SignRule(true, false)));
        add("PositiveOrZero", (use, type) -> JakartaNumbers.sign(type, new SignRule(true, true)));
        add("Negative", (use, type) -> JakartaNumbers.sign(type, new SignRule(false, false)));
        add("NegativeOrZero", (use, type) -> JakartaNumbers.sign(type, new SignRule(false, true)));
        add("Digits", JakartaNumbers::digits);
        add(
                "Size",
                (use, type) -> size(
                        type, use.number("min").intValue(), use.number("max").intValue()));
        add("NotEmpty", (use, type) -> size(type, 1, Integer.MAX_VALUE));
        add("NotBlank", (use, type) -> new JakartaNotBlankRule());
        add("Pattern", (use, type) -> pattern(use));
        add("Email", (use, type) -> email(use));
        add("Past", (use, type) -> new JakartaTimeRule(true, false));
        add("PastOrPresent", (use, type) -> new JakartaTimeRule(true, true));
        add("Future", (use, type) -> new JakartaTimeRule(false, false));
        add("FutureOrPresent", (use, type) -> new JakartaTimeRule(false, true));
    }

    private JakartaCatalogue() {}

    static boolean knows(String annotation) {
        return READERS.containsKey(annotation);
    }

    /** Null for a constraint that every value meets. */
    static @Nullable RuleDefinition read(AnnotationUse use, ValueType type) throws DefinitionException {
        return requireNonNull(READERS.get(use.name())).read(use, type);
    }

    /** Whether null breaks a constraint whose rule, like every cell rule, skips it. */
    static boolean impliesNotNull(AnnotationUse use) {
        return use.name().equals(PACKAGE + "NotBlank") || use.name().equals(PACKAGE + "NotEmpty");
    }

    private static void add(String simpleName, Reader reader) {
        READERS.put(PACKAGE + simpleName, reader);
    }

    private static RuleDefinition truth(ValueType type, boolean wanted) throws DefinitionException {
        if (!(type instanceof BooleanType)) {
            throw DefinitionException.misfit(type, "boolean");
        }
        return new OneOfRule(List.of(Literal.of(String.valueOf(wanted))), false);
    }

    private static @Nullable RuleDefinition size(ValueType type, int min, int max) throws DefinitionException {
        boolean isCollection = type instanceof NestedType nested && nested.kind() != NestedType.Kind.RECORD;
        if (!isCollection && !(type instanceof TextType)) {
            throw DefinitionException.misfit(type, "String, lists, sets and maps");
        }
        if (min == 0 && max == Integer.MAX_VALUE) {
            return null;
        }
        return isCollection ? new SizeRule(min, max) : new JakartaSizeRule(min, max);
    }

    private static MatchesRule pattern(AnnotationUse use) throws DefinitionException {
        int flags = 0;
        for (String flag : use.constants("flags")) {
            Integer bit = FLAGS.get(flag);
            if (bit == null) {
                throw new DefinitionException("has the flag " + flag + ", which needs a newer rowpact-processor");
            }
            flags |= bit;
        }
        return new MatchesRule(use.text("regexp"), false, flags);
    }

    private static RuleDefinition email(AnnotationUse use) throws DefinitionException {
        MatchesRule also = pattern(use);
        return also.pattern().equals(".*") && also.flags() == 0
                ? new JakartaEmailRule()
                : new CombinedRule("email", CombinedRule.Mode.ALL, List.of(new JakartaEmailRule(), also));
    }
}
