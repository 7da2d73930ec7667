package dev.rowpact.processor.read;

import dev.rowpact.annotations.AlwaysNull;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.Compare;
import dev.rowpact.annotations.Containment;
import dev.rowpact.annotations.Contains;
import dev.rowpact.annotations.ConvertsTo;
import dev.rowpact.annotations.Decreasing;
import dev.rowpact.annotations.Determines;
import dev.rowpact.annotations.Digits;
import dev.rowpact.annotations.Email;
import dev.rowpact.annotations.Finite;
import dev.rowpact.annotations.Fresh;
import dev.rowpact.annotations.GreaterThan;
import dev.rowpact.annotations.InVocabulary;
import dev.rowpact.annotations.Increasing;
import dev.rowpact.annotations.Length;
import dev.rowpact.annotations.LessThan;
import dev.rowpact.annotations.Mahalanobis;
import dev.rowpact.annotations.Matches;
import dev.rowpact.annotations.MaxGap;
import dev.rowpact.annotations.Monotonic;
import dev.rowpact.annotations.MultipleOf;
import dev.rowpact.annotations.Negative;
import dev.rowpact.annotations.NonNegative;
import dev.rowpact.annotations.NonPositive;
import dev.rowpact.annotations.NoneOf;
import dev.rowpact.annotations.NotBlank;
import dev.rowpact.annotations.NotNaN;
import dev.rowpact.annotations.NotNull;
import dev.rowpact.annotations.OneOf;
import dev.rowpact.annotations.Outside;
import dev.rowpact.annotations.Positive;
import dev.rowpact.annotations.PrimaryKey;
import dev.rowpact.annotations.References;
import dev.rowpact.annotations.RowCount;
import dev.rowpact.annotations.Size;
import dev.rowpact.annotations.Stat;
import dev.rowpact.annotations.Statistic;
import dev.rowpact.annotations.Step;
import dev.rowpact.annotations.Trimmed;
import dev.rowpact.annotations.Unique;
import dev.rowpact.annotations.Uri;
import dev.rowpact.annotations.WithinMads;
import dev.rowpact.annotations.WithinStdDevs;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.spi.Literal;
import dev.rowpact.spi.rules.AlwaysNullRule;
import dev.rowpact.spi.rules.BetweenRule;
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
import java.lang.annotation.Annotation;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns each constraint annotation into the runtime's rule, which then checks its own settings. */
final class RuleCatalogue {
    @FunctionalInterface
    interface Reader {
        RuleDefinition read(AnnotationUse use) throws DefinitionException;
    }

    private static final Map<String, Reader> READERS = new HashMap<>();

    static {
        add(NotNull.class, use -> new NotNullRule());
        add(Between.class, RuleCatalogue::between);
        add(GreaterThan.class, use -> new GreaterThanRule(use.requiredLiteral("value", "text")));
        add(LessThan.class, use -> new LessThanRule(use.requiredLiteral("value", "text")));
        add(Outside.class, use -> new OutsideRule(use.literal("min", "from"), use.literal("max", "to")));
        add(Positive.class, use -> new SignRule(true, false));
        add(Negative.class, use -> new SignRule(false, false));
        add(NonNegative.class, use -> new SignRule(true, true));
        add(NonPositive.class, use -> new SignRule(false, true));
        add(OneOf.class, use -> new OneOfRule(use.literals("numbers", "value"), use.flag("ignoreCase")));
        add(NoneOf.class, use -> new NoneOfRule(use.literals("numbers", "value"), use.flag("ignoreCase")));
        add(
                Matches.class,
                use -> new MatchesRule(
                        use.text("value"),
                        use.flag("partial"),
                        use.number("flags").intValue()));
        add(
                Length.class,
                use -> new LengthRule(
                        use.number("min").intValue(), use.number("max").intValue()));
        add(Trimmed.class, use -> new TrimmedRule());
        add(Finite.class, use -> new FiniteRule());
        add(Unique.class, use -> new UniqueRule(use.texts("columns")));
        add(Compare.class, use -> new CompareRule(use.text("value")));
        add(AlwaysNull.class, use -> new AlwaysNullRule());
        add(
                Size.class,
                use -> new SizeRule(
                        use.number("min").intValue(), use.number("max").intValue()));
        add(NotBlank.class, use -> new NotBlankRule());
        add(NotNaN.class, use -> new NotNaNRule());
        add(MultipleOf.class, use -> new MultipleOfRule(use.requiredLiteral("value", "text")));
        add(
                Digits.class,
                use -> new DigitsRule(
                        use.number("integer").intValue(), use.number("fraction").intValue()));
        add(Email.class, use -> new EmailRule());
        add(Uri.class, use -> new UriRule());
        add(
                ConvertsTo.class,
                use -> new ConvertsToRule(
                        TypeReader.nameOf(use.typeValue("value")), TypeReader.constantsOf(use.typeValue("value"))));
        add(InVocabulary.class, use -> new InVocabularyRule(use.text("value"), use.flag("byId"), use.text("under")));
        add(PrimaryKey.class, use -> new PrimaryKeyRule(use.texts("value")));
        add(Determines.class, use -> new DeterminesRule(use.texts("key"), use.texts("columns")));
        add(
                References.class,
                use -> new ReferencesRule(
                        use.texts("from"),
                        use.has("contract") ? TypeReader.nameOf(use.typeValue("contract")) : use.record(),
                        use.texts("column")));
        add(Increasing.class, use -> new OrderRule(1, use.flag("strict"), use.texts("by")));
        add(Decreasing.class, use -> new OrderRule(-1, use.flag("strict"), use.texts("by")));
        add(Monotonic.class, use -> new OrderRule(0, use.flag("strict"), use.texts("by")));
        add(Step.class, use -> new StepRule(use.text("value"), use.texts("by")));
        add(MaxGap.class, use -> new MaxGapRule(use.text("value"), use.texts("by")));
        add(
                RowCount.class,
                use -> new RowCountRule(
                        use.number("min").longValue(), use.number("max").longValue()));
        add(
                Statistic.class,
                use -> new StatisticRule(
                        Stat.valueOf(use.constant("of")),
                        use.literal("min", "from"),
                        use.literal("max", "to"),
                        use.literal("quantile", "")));
        add(
                Contains.class,
                use -> new ContainsRule(use.literals("numbers", "value"), Containment.valueOf(use.constant("mode"))));
        add(Fresh.class, use -> new FreshRule(use.text("value")));
        add(
                WithinStdDevs.class,
                use -> new WithinStdDevsRule(use.number("value").doubleValue()));
        add(WithinMads.class, use -> new WithinMadsRule(use.number("value").doubleValue()));
        add(
                Mahalanobis.class,
                use -> new MahalanobisRule(
                        use.texts("columns"), use.number("max").doubleValue()));
    }

    private RuleCatalogue() {}

    static @Nullable Reader readerOf(AnnotationUse use) {
        return READERS.get(use.name());
    }

    private static void add(Class<? extends Annotation> annotation, Reader reader) {
        READERS.put(annotation.getName(), reader);
    }

    private static RuleDefinition between(AnnotationUse use) throws DefinitionException {
        Literal min = use.literal("min", "from");
        Literal max = use.literal("max", "to");
        boolean minExclusive = use.flag("minExclusive");
        boolean maxExclusive = use.flag("maxExclusive");
        // Spelling out the default is no bound.
        return new BetweenRule(
                !minExclusive && Literal.number("-Infinity").equals(min) ? null : min,
                minExclusive,
                !maxExclusive && Literal.number("Infinity").equals(max) ? null : max,
                maxExclusive);
    }
}
