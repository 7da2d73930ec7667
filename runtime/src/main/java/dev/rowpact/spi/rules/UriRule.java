package dev.rowpact.spi.rules;

import dev.rowpact.internal.checks.BoxedTest;
import dev.rowpact.internal.checks.TextTests;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import java.net.URI;
import java.net.URISyntaxException;

/** {@code @Uri}. */
public record UriRule() implements CellRule {
    @Override
    public String name() {
        return "uri";
    }

    @Override
    public String describe() {
        return "a URI with a scheme";
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        TextTests.requireText(column);
        return new BoxedTest(column.type(), value -> {
            try {
                return new URI((String) value).isAbsolute();
            } catch (URISyntaxException e) {
                return false;
            }
        });
    }
}
