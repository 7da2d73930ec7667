package dev.rowpact.documents.internal.source;

import dev.rowpact.annotations.AllOf;
import dev.rowpact.annotations.AlwaysNull;
import dev.rowpact.annotations.AnyOf;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.Containment;
import dev.rowpact.annotations.Contains;
import dev.rowpact.annotations.ConvertsTo;
import dev.rowpact.annotations.Digits;
import dev.rowpact.annotations.Email;
import dev.rowpact.annotations.Finite;
import dev.rowpact.annotations.Fresh;
import dev.rowpact.annotations.GreaterThan;
import dev.rowpact.annotations.InVocabulary;
import dev.rowpact.annotations.Length;
import dev.rowpact.annotations.LessThan;
import dev.rowpact.annotations.Matches;
import dev.rowpact.annotations.MultipleOf;
import dev.rowpact.annotations.Negative;
import dev.rowpact.annotations.NonNegative;
import dev.rowpact.annotations.NonPositive;
import dev.rowpact.annotations.NoneOf;
import dev.rowpact.annotations.Not;
import dev.rowpact.annotations.NotBlank;
import dev.rowpact.annotations.NotNaN;
import dev.rowpact.annotations.NotNull;
import dev.rowpact.annotations.OneOf;
import dev.rowpact.annotations.Outside;
import dev.rowpact.annotations.Positive;
import dev.rowpact.annotations.RowCount;
import dev.rowpact.annotations.Severity;
import dev.rowpact.annotations.Size;
import dev.rowpact.annotations.Statistic;
import dev.rowpact.annotations.Trimmed;
import dev.rowpact.annotations.Uri;
import dev.rowpact.annotations.WithinMads;
import dev.rowpact.annotations.WithinStdDevs;
import dev.rowpact.documents.internal.export.Inexpressible;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.text.Names;
import dev.rowpact.spi.RuleOptions;
import dev.rowpact.spi.rules.AlwaysNullRule;
import dev.rowpact.spi.rules.BetweenRule;
import dev.rowpact.spi.rules.CombinedRule;
import dev.rowpact.spi.rules.ContainsRule;
import dev.rowpact.spi.rules.ConvertsToRule;
import dev.rowpact.spi.rules.DigitsRule;
import dev.rowpact.spi.rules.EmailRule;
import dev.rowpact.spi.rules.FiniteRule;
import dev.rowpact.spi.rules.FreshRule;
import dev.rowpact.spi.rules.GreaterThanRule;
import dev.rowpact.spi.rules.InVocabularyRule;
import dev.rowpact.spi.rules.LengthRule;
import dev.rowpact.spi.rules.LessThanRule;
import dev.rowpact.spi.rules.MatchesRule;
import dev.rowpact.spi.rules.MultipleOfRule;
import dev.rowpact.spi.rules.NoneOfRule;
import dev.rowpact.spi.rules.NotBlankRule;
import dev.rowpact.spi.rules.NotNaNRule;
import dev.rowpact.spi.rules.NotNullRule;
import dev.rowpact.spi.rules.OneOfRule;
import dev.rowpact.spi.rules.OutsideRule;
import dev.rowpact.spi.rules.RowCountRule;
import dev.rowpact.spi.rules.SignRule;
import dev.rowpact.spi.rules.SizeRule;
import dev.rowpact.spi.rules.StatisticRule;
import dev.rowpact.spi.rules.TrimmedRule;
import dev.rowpact.spi.rules.UriRule;
import dev.rowpact.spi.rules.WithinMadsRule;
import dev.rowpact.spi.rules.WithinStdDevsRule;
import java.lang.annotation.Annotation;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The annotations for rules that name no column but their own. */
final class CellAnnotations {
    private static final Map<Class<?>, Class<? extends Annotation>> WITHOUT_SETTINGS = Map.of(
            NotNullRule.class, NotNull.class,
            AlwaysNullRule.class, AlwaysNull.class,
            TrimmedRule.class, Trimmed.class,
            NotBlankRule.class, NotBlank.class,
            FiniteRule.class, Finite.class,
            NotNaNRule.class, NotNaN.class,
            EmailRule.class, Email.class,
            UriRule.class, Uri.class);

    private final SourceFile file;
    private final Literals literals;

    CellAnnotations(SourceFile file, Literals literals) {
        this.file = file;
        this.literals = literals;
    }

    AnnotationText of(RuleDefinition rule) throws Inexpressible {
        if (WITHOUT_SETTINGS.containsKey(rule.getClass())) {
            return use(WITHOUT_SETTINGS.get(rule.getClass()));
        } else if (rule instanceof BetweenRule between) {
            return literals.bounds(use(Between.class), between.min(), between.max())
                    .flag("minExclusive", between.minExclusive())
                    .flag("maxExclusive", between.maxExclusive());
        } else if (rule instanceof OutsideRule outside) {
            return literals.bounds(use(Outside.class), outside.min(), outside.max());
        } else if (rule instanceof GreaterThanRule above) {
            return literals.one(use(GreaterThan.class), "value", "text", above.bound());
        } else if (rule instanceof LessThanRule below) {
            return literals.one(use(LessThan.class), "value", "text", below.bound());
        } else if (rule instanceof MultipleOfRule multiple) {
            return literals.one(use(MultipleOf.class), "value", "text", multiple.factor());
        } else if (rule instanceof SignRule sign) {
            return sign.positive()
                    ? use(sign.zeroPasses() ? NonNegative.class : Positive.class)
                    : use(sign.zeroPasses() ? NonPositive.class : Negative.class);
        } else if (rule instanceof OneOfRule allowed) {
            return literals.list(use(OneOf.class), allowed.values()).flag("ignoreCase", allowed.ignoreCase());
        } else if (rule instanceof NoneOfRule forbidden) {
            return literals.list(use(NoneOf.class), forbidden.values()).flag("ignoreCase", forbidden.ignoreCase());
        } else if (rule instanceof MatchesRule matches) {
            return use(Matches.class)
                    .text("value", matches.pattern())
                    .flag("partial", matches.partial())
                    .whole("flags", matches.flags(), 0);
        } else if (rule instanceof LengthRule length) {
            return use(Length.class).whole("min", length.min(), 0).whole("max", length.max(), Integer.MAX_VALUE);
        } else if (rule instanceof SizeRule size) {
            return use(Size.class).whole("min", size.min(), 0).whole("max", size.max(), Integer.MAX_VALUE);
        } else if (rule instanceof DigitsRule digits) {
            return use(Digits.class)
                    .whole("integer", digits.integer(), Integer.MAX_VALUE)
                    .whole("fraction", digits.fraction(), Integer.MAX_VALUE);
        } else if (rule instanceof InVocabularyRule term) {
            return use(InVocabulary.class)
                    .text("value", term.vocabulary())
                    .flag("byId", term.byId())
                    .textUnlessEmpty("under", term.under());
        } else if (rule instanceof ConvertsToRule converts) {
            return convertsTo(converts);
        }
        return rule instanceof CombinedRule combined ? combined(combined, RuleOptions.DEFAULT) : ofWholeColumn(rule);
    }

    private AnnotationText ofWholeColumn(RuleDefinition rule) throws Inexpressible {
        if (rule instanceof StatisticRule statistic) {
            AnnotationText text = use(Statistic.class).constant("of", statistic.of(), null);
            if (statistic.quantile() != null) {
                text.number("quantile", Double.parseDouble(statistic.quantile().text()));
            }
            return literals.bounds(text, statistic.min(), statistic.max());
        } else if (rule instanceof ContainsRule contains) {
            return literals.list(use(Contains.class), contains.values())
                    .constant("mode", contains.mode(), Containment.ALL);
        } else if (rule instanceof FreshRule fresh) {
            return use(Fresh.class).text("value", fresh.age());
        } else if (rule instanceof WithinStdDevsRule within) {
            return use(WithinStdDevs.class).number("value", within.limit());
        } else if (rule instanceof WithinMadsRule within) {
            return use(WithinMads.class).number("value", within.limit());
        } else if (rule instanceof RowCountRule rows) {
            return use(RowCount.class).whole("min", rows.min(), 0).whole("max", rows.max(), Long.MAX_VALUE);
        }
        throw new Inexpressible("no annotation has this meaning; write it as a @Check method");
    }

    /** Declares an annotation that carries the parts. */
    AnnotationText combined(CombinedRule rule, RuleOptions options) throws Inexpressible {
        List<AnnotationText> carried = new ArrayList<>();
        carried.add(withOptions(
                use(
                        switch (rule.mode()) {
                            case ALL -> AllOf.class;
                            case ANY -> AnyOf.class;
                            case NOT -> Not.class;
                        }),
                options));
        for (CellRule part : rule.parts()) {
            AnnotationText text = of(part);
            if (text.hasTooLongText() || carried.stream().anyMatch(text::clashesWith)) {
                throw new Inexpressible("its part " + part.name() + " cannot stand on an annotation");
            }
            carried.add(text);
        }
        // On a declaration, javac would warn that no processor claims it.
        carried.add(use(Target.class).constant("value", ElementType.TYPE_USE, null));
        return new AnnotationText(
                file,
                () -> file.declare(List.of(rule, options), rule.name(), "Rule", name -> {
                    if (!Names.kebab(name).equals(rule.name())) {
                        file.omissions.add(rule.name(), "reports call this rule " + Names.kebab(name));
                    }
                    List<String> lines = new ArrayList<>();
                    carried.forEach(part -> lines.addAll(part.lines(SourceFile.INDENT)));
                    lines.add(SourceFile.INDENT + "public @interface " + name + " {}");
                    return lines;
                }));
    }

    static AnnotationText withOptions(AnnotationText text, RuleOptions options) {
        if (options.mostly() != 1 && text.takes("mostly")) {
            text.number("mostly", options.mostly());
        }
        return text.constant("severity", options.severity(), Severity.ERROR)
                .textUnlessEmpty("message", options.message())
                .textsUnlessEmpty("meta", options.meta());
    }

    private AnnotationText convertsTo(ConvertsToRule rule) throws Inexpressible {
        if (!rule.constants().isEmpty()) {
            if (!TypeText.canBeEnum(rule.constants())) {
                throw new Inexpressible("its values are no Java names");
            }
            String simpleName = rule.className().substring(rule.className().lastIndexOf('.') + 1);
            return use(ConvertsTo.class)
                    .code("value", () -> TypeText.declareEnum(file, simpleName, rule.constants()) + ".class");
        }
        try {
            Class<?> type = rule.className().contains(".") ? Class.forName(rule.className()) : null;
            return use(ConvertsTo.class)
                    .code("value", () -> (type == null ? rule.className() : file.nameOf(type)) + ".class");
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("the rule was bound, so its type is a built-in one", e);
        }
    }

    private AnnotationText use(Class<? extends Annotation> type) {
        return new AnnotationText(file, type);
    }
}
