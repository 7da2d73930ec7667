package dev.rowpact.processor.read;

import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.Compare;
import dev.rowpact.annotations.Finite;
import dev.rowpact.annotations.GreaterThan;
import dev.rowpact.annotations.Length;
import dev.rowpact.annotations.LessThan;
import dev.rowpact.annotations.Matches;
import dev.rowpact.annotations.NotNull;
import dev.rowpact.annotations.OneOf;
import dev.rowpact.annotations.Trimmed;
import dev.rowpact.annotations.Unique;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.spi.Literal;
import dev.rowpact.spi.rules.BetweenRule;
import dev.rowpact.spi.rules.CompareRule;
import dev.rowpact.spi.rules.FiniteRule;
import dev.rowpact.spi.rules.GreaterThanRule;
import dev.rowpact.spi.rules.LengthRule;
import dev.rowpact.spi.rules.LessThanRule;
import dev.rowpact.spi.rules.MatchesRule;
import dev.rowpact.spi.rules.NotNullRule;
import dev.rowpact.spi.rules.OneOfRule;
import dev.rowpact.spi.rules.TrimmedRule;
import dev.rowpact.spi.rules.UniqueRule;
import java.lang.annotation.Annotation;
import java.util.HashMap;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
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
        add(OneOf.class, use -> new OneOfRule(use.literals("numbers", "value")));
        add(Matches.class, use -> new MatchesRule(use.text("value"), use.flag("partial")));
        add(
                Length.class,
                use -> new LengthRule(
                        use.number("min").intValue(), use.number("max").intValue()));
        add(Trimmed.class, use -> new TrimmedRule());
        add(Finite.class, use -> new FiniteRule());
        add(Unique.class, use -> new UniqueRule(use.texts("columns")));
        add(Compare.class, use -> new CompareRule(use.text("value")));
    }

    private RuleCatalogue() {}

    static @Nullable Reader readerOf(AnnotationMirror mirror) {
        return READERS.get(Mirrors.nameOf(mirror));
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
