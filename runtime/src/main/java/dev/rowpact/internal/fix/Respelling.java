package dev.rowpact.internal.fix;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Settings;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.CharType;
import dev.rowpact.internal.vocabulary.VocabularyTest;
import dev.rowpact.spi.rules.OneOfRule;
import dev.rowpact.spi.rules.TrimmedRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Trims text, and then mends the case of a listed value or replaces a synonym. For a char, only the case applies. */
final class Respelling implements Remedy {
    private record Speller(Demand demand, Function<String, @Nullable String> spelling) {}

    private final boolean isChar;
    private final List<String> nullTokens;
    private final List<Demand> triggers = new ArrayList<>();
    private final List<Speller> spellers = new ArrayList<>();

    Respelling(BoundColumn column, List<Demand> demands) {
        this.isChar = column.type() instanceof CharType;
        this.nullTokens = Objects.requireNonNullElse(column.spec().reading().nullTokens(), List.of());
        for (Demand demand : demands.stream().filter(Demand::isAbsolute).toList()) {
            // Where several rules fail for spaces, the log names the one that is about them.
            triggers.add(demand.rule() instanceof TrimmedRule ? 0 : triggers.size(), demand);
            if (demand.rule() instanceof OneOfRule listed) {
                spellers.add(new Speller(demand, new LetterCase(Settings.texts(listed.values()))::wordFor));
            } else if (demand.test() instanceof VocabularyTest vocabulary) {
                spellers.add(new Speller(demand, vocabulary::termForSynonym));
            }
        }
    }

    @Override
    public List<Demand> triggers() {
        return triggers;
    }

    @Override
    public List<Step> mend(Object value) {
        String text = Words.strip(value.toString());
        // Such a cell is a gap that reading did not take for one.
        if (text.isEmpty() || nullTokens.contains(text)) {
            return List.of();
        }
        List<Step> steps = new ArrayList<>();
        Demand broken = text.equals(value.toString()) ? null : Demand.firstBroken(triggers, value);
        if (broken != null) {
            steps.add(new Step(text, broken.ruleId()));
        }
        for (Speller speller : spellers) {
            String spelt = speller.demand().test().test(valueOf(text))
                    ? null
                    : speller.spelling().apply(text);
            if (spelt != null) {
                steps.add(new Step(valueOf(spelt), speller.demand().ruleId()));
                break;
            }
        }
        return steps;
    }

    private Object valueOf(String text) {
        return isChar ? (Object) text.charAt(0) : text;
    }
}
