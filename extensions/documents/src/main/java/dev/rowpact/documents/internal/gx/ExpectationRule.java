package dev.rowpact.documents.internal.gx;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Scope;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One expectation of a suite. Its settings are its type and all the arguments that bear on its meaning.
 *
 * @param details what a result in Great Expectations' format needs, under the names given here
 */
public record ExpectationRule(
        String name,
        String describe,
        Map<String, String> settings,
        Map<String, String> details,
        List<String> columns,
        Function<List<BoundColumn>, Judge> judge)
        implements RuleDefinition {
    /** The expectation as JSON, with its parameters filled in. */
    public static final String CONFIG = "expectation";

    /** Its place in the suite, from 0. */
    public static final String POSITION = "position";

    /** The name of its {@link ResultShape}. */
    public static final String SHAPE = "resultShape";

    /** The run-time parameters that it used, as JSON. */
    public static final String PARAMETERS = "parameters";

    @Override
    public Judge bind(Scope scope) throws DefinitionException {
        return judge.apply(scope.columns(columns));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ExpectationRule that && settings.equals(that.settings);
    }

    @Override
    public int hashCode() {
        return settings.hashCode();
    }
}
