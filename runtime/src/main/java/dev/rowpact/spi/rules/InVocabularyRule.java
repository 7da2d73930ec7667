package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.TextTests;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Settings;
import dev.rowpact.internal.vocabulary.VocabularyTest;
import java.util.Map;

/** {@code @InVocabulary}. */
public record InVocabularyRule(String vocabulary, boolean byId, String under) implements CellRule {
    @Override
    public String name() {
        return "in-vocabulary";
    }

    @Override
    public String describe() {
        return "in the vocabulary " + vocabulary + (under.isEmpty() ? "" : ", under " + under);
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of("value", vocabulary, "vocabulary", vocabulary, "byId", byId, "under", under);
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        TextTests.requireText(column);
        if (vocabulary.isBlank()) {
            throw new DefinitionException("needs a vocabulary's name");
        }
        return new VocabularyTest(this, null);
    }
}
