package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.BoxedTest;
import dev.rowpact.internal.checks.ValueSets;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Settings;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.spi.Literal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** {@code @OneOf}. */
public record OneOfRule(List<Literal> values, boolean ignoreCase) implements CellRule {
    @Override
    public String name() {
        return "one-of";
    }

    @Override
    public String describe() {
        return "one of " + listed();
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of(
                values.get(0).isNumber() ? "numbers" : "value", values, "values", values, "ignoreCase", ignoreCase);
    }

    @Override
    public String complaint(Object value) {
        return "is not " + describe()
                + (value instanceof String text ? Names.suggestion(text, Settings.texts(values)) : "");
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        if (values.isEmpty()) {
            throw DefinitionException.impossible("lists nothing");
        }
        if (!ignoreCase) {
            return ValueSets.of(column, values);
        }
        if (!(column.type() instanceof TextType)) {
            throw new DefinitionException("ignores case, which only a String has");
        }
        Set<String> folded = ValueSets.read(column, values).stream()
                .map(value -> Names.folded((String) value))
                .collect(Collectors.toSet());
        return new BoxedTest(column.type(), value -> folded.contains(Names.folded((String) value)));
    }

    String listed() {
        return Words.list(Settings.texts(values)) + (ignoreCase ? ", in any case" : "");
    }
}
