package dev.rowpact.internal.fix;

import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.EnumType;
import java.util.List;

/** Finds the enum constant that a cell names with spaces around it, or in another letter case. */
final class ConstantNames implements Remedy {
    private final EnumType type;
    private final String typeRuleId;
    private final LetterCase names;

    ConstantNames(EnumType type, String typeRuleId) {
        this.type = type;
        this.typeRuleId = typeRuleId;
        this.names = new LetterCase(type.names());
    }

    /** One constant never becomes another. */
    @Override
    public List<Demand> triggers() {
        return List.of();
    }

    @Override
    public List<Step> mend(Object value) {
        return List.of();
    }

    @Override
    public List<Step> mendUnreadable(Object loose) {
        String text = Words.strip((String) loose);
        String name = type.names().contains(text) ? text : names.wordFor(text);
        return name == null
                ? List.of()
                : List.of(new Step(type.fromLong(type.names().indexOf(name)), typeRuleId));
    }
}
