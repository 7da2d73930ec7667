package dev.rowpact.documents;

import dev.rowpact.Contract;
import dev.rowpact.documents.internal.load.ColumnDraft;
import dev.rowpact.documents.internal.load.Draft;
import dev.rowpact.documents.internal.tree.Place;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.internal.types.ValueTypes;
import dev.rowpact.spi.RuleOptions;
import dev.rowpact.spi.rules.AlwaysNullRule;
import dev.rowpact.spi.rules.ContainsRule;
import dev.rowpact.spi.rules.FreshRule;
import dev.rowpact.spi.rules.NotNullRule;
import dev.rowpact.spi.rules.RowCountRule;
import dev.rowpact.spi.rules.StatisticRule;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of {@link ContractBuilder#build}. It gathers the mistakes that the compiler would find in a record. */
final class Assembly {
    final Draft draft;
    final RowLambdas lambdas;
    final BuiltKeys keys;

    private final Problems problems;

    Assembly(String name) {
        this.draft = new Draft("builder", name);
        this.problems = new Problems(name.isEmpty() ? "the contract" : name, false);
        this.lambdas = new RowLambdas(draft);
        this.keys = new BuiltKeys(draft);
    }

    static Class<?> boxed(Class<?> type) {
        return MethodType.methodType(type).wrap().returnType();
    }

    static @Nullable EnumType enumType(Class<?> type) {
        return type.isEnum()
                ? new EnumType(type.getName().replace('$', '.'), Arrays.asList(type.getEnumConstants()))
                : null;
    }

    void addColumn(String name, Field field) {
        fill(draft.addColumn(name, Place.ROOT.key(name, 0)), field);
    }

    ColumnDraft part(ColumnDraft whole, String name, Field field) {
        ColumnDraft part = fill(draft.part(name, whole.place.key(name, 0)), field);
        if (part.mayBeAbsent || part.gathering != null || !part.component.equals(name)) {
            problems.invalid(part.place, "is an element, and only a column can be absent, gather or have an alias");
        }
        // Elements are always boxed.
        Class<?> type = part.toSpec().javaType();
        return type.isPrimitive() ? part.type(boxed(type)).rule(new NotNullRule(), part.place) : part;
    }

    void setType(ColumnDraft column, Class<?> type) {
        ValueType known = type.isEnum() ? enumType(type) : ValueTypes.named(type.getName());
        if (known == null) {
            problems.invalid(
                    column.place,
                    type.getSimpleName()
                            + " is no built-in type or enum; see Field's parsedBy, listOf, setOf, mapOf and rowOf");
        } else {
            column.type(type, known);
        }
    }

    void addRule(Constraint constraint, @Nullable ColumnDraft owner, Place place) {
        try {
            RuleDefinition rule = constraint.recipe.make(this, owner);
            RuleOptions options = constraint.conditions.isEmpty()
                    ? constraint.options
                    : constraint.options.withWhen(lambdas.condition(constraint.conditions));
            if (constraint.name.isBlank()) {
                throw new DefinitionException("needs a name");
            }
            if (options.mostly() != 1 && judgesWholeTable(rule)) {
                throw new DefinitionException("judges the whole table, so it takes no mostly");
            }
            keys.note(rule, options, owner);
            if (owner == null) {
                draft.rule(rule, options, place);
            } else {
                owner.rule(rule, options, place);
            }
        } catch (DefinitionException e) {
            problems.invalid(place, "the rule " + constraint.name + " " + e.getMessage());
        }
    }

    List<CellRule> cellRules(List<Constraint> parts, @Nullable ColumnDraft owner) throws DefinitionException {
        if (parts.isEmpty()) {
            throw new DefinitionException("has no parts");
        }
        List<CellRule> rules = new ArrayList<>();
        for (Constraint part : parts) {
            if (!(part.recipe.make(this, owner) instanceof CellRule rule) || rule instanceof AlwaysNullRule) {
                throw new DefinitionException("has the part " + part.name + ", which is no test of one value");
            }
            if (!part.options.equals(RuleOptions.DEFAULT) || !part.conditions.isEmpty()) {
                throw new DefinitionException("has the part " + part.name + ", whose options belong on the whole");
            }
            rules.add(rule);
        }
        return List.copyOf(rules);
    }

    Contract<Row> finish() {
        if (draft.columns().isEmpty()) {
            problems.invalid(Place.ROOT, "has no columns");
        }
        keys.check(problems);
        return draft.toContract(problems);
    }

    private ColumnDraft fill(ColumnDraft column, Field field) {
        field.steps.forEach(step -> step.apply(column, this));
        field.rules.forEach(rule -> addRule(rule, column, column.place));
        return column;
    }

    private static boolean judgesWholeTable(RuleDefinition rule) {
        return rule instanceof RowCountRule
                || rule instanceof StatisticRule
                || rule instanceof ContainsRule
                || rule instanceof FreshRule;
    }
}
