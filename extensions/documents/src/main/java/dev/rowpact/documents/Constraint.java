package dev.rowpact.documents;

import static java.util.Objects.requireNonNull;

import dev.rowpact.annotations.Severity;
import dev.rowpact.documents.internal.load.ColumnDraft;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.spi.RuleOptions;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A rule for a {@link ContractBuilder}, from {@link Constraints}, with what every rule takes. It is immutable. */
public final class Constraint {
    /** Makes the rule for its column, which is null for a rule of the table. */
    interface Recipe {
        RuleDefinition make(Assembly assembly, @Nullable ColumnDraft owner) throws DefinitionException;
    }

    record Condition(String name, Predicate<Row> test, List<String> columns) {}

    final String name;
    final Recipe recipe;
    final RuleOptions options;
    final List<Condition> conditions;

    Constraint(RuleDefinition rule) {
        this(rule.name(), (assembly, owner) -> rule);
    }

    Constraint(String name, Recipe recipe) {
        this(requireNonNull(name), recipe, RuleOptions.DEFAULT, List.of());
    }

    private Constraint(String name, Recipe recipe, RuleOptions options, List<Condition> conditions) {
        this.name = name;
        this.recipe = recipe;
        this.options = options;
        this.conditions = conditions;
    }

    /** Replaces the message. It may hold <code>{value}</code>, <code>{column}</code> and the rule's own settings. */
    public Constraint withMessage(String message) {
        return with(options.withMessage(requireNonNull(message)));
    }

    /** Sets whether a violation fails the data or only warns. */
    public Constraint withSeverity(Severity severity) {
        return with(options.withSeverity(requireNonNull(severity)));
    }

    /** Sets the share of checked rows, from 0 to 1, that must pass. The others are still listed and rejected. */
    public Constraint withMostly(double share) {
        return with(options.withMostly(share));
    }

    /** Adds a label, which reports carry. */
    public Constraint withMeta(String key, String value) {
        String label = requireNonNull(key) + "=" + requireNonNull(value);
        return with(options.withMeta(
                Stream.concat(options.meta().stream(), Stream.of(label)).toArray(String[]::new)));
    }

    /**
     * Applies the rule only to the rows that a test accepts, and that all earlier conditions do.
     *
     * @param name what reports call the condition
     * @param columns those that the test sees, as for {@link Constraints#check}
     */
    public Constraint when(String name, Predicate<Row> test, String... columns) {
        Condition added = new Condition(requireNonNull(name), requireNonNull(test), List.of(columns));
        return new Constraint(
                this.name,
                recipe,
                options,
                Stream.concat(conditions.stream(), Stream.of(added)).toList());
    }

    private Constraint with(RuleOptions changed) {
        return new Constraint(name, recipe, changed, conditions);
    }
}
