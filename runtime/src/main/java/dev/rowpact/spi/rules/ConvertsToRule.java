package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.BoxedTest;
import dev.rowpact.internal.checks.TextTests;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Settings;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.internal.types.ValueTypes;
import java.util.List;
import java.util.Map;

/** {@code @ConvertsTo}. It has constants only for an enum. */
public record ConvertsToRule(String className, List<String> constants) implements CellRule {
    @Override
    public String name() {
        return "converts-to";
    }

    @Override
    public String describe() {
        return "readable as " + className.substring(className.lastIndexOf('.') + 1);
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of("type", className);
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        TextTests.requireText(column);
        ValueType target = constants.isEmpty() ? ValueTypes.named(className) : new EnumType(className, constants);
        if (target == null || target instanceof TextType) {
            throw new DefinitionException(
                    "has " + className + ", and needs an enum or a built-in column type other than String");
        }
        return new BoxedTest(column.type(), value -> {
            try {
                target.parse((String) value);
                return true;
            } catch (Unreadable e) {
                return false;
            }
        });
    }
}
