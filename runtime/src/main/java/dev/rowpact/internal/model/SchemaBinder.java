package dev.rowpact.internal.model;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.checks.BoundMethod;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.spi.RecordBinding;
import dev.rowpact.spi.RuleOptions;
import dev.rowpact.spi.rules.NotNullRule;
import dev.rowpact.spi.rules.RecordMethod;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a contract's spec into its schema. The processor runs it too, so a rule's checks are written once. */
public final class SchemaBinder {
    /** Hears of each part that cannot work. The part is left out, and binding goes on. */
    public interface Problems {
        void inRule(@Nullable ColumnSpec column, DeclaredRule rule, String problem);

        /** A problem with one of a column's reading annotations, given by its simple name. */
        void inColumn(ColumnSpec column, String annotation, String problem);
    }

    private record Pending(
            DeclaredRule declared, Judge judge, @Nullable BoundMethod condition, Map<String, String> meta) {}

    private static final DeclaredRule REQUIRED = new DeclaredRule(new NotNullRule(), RuleOptions.DEFAULT);

    private final ContractSpec spec;
    private final @Nullable RecordBinding<?> binding;
    private final Problems problems;
    // Where conditions are looked up: this record, or for elements the one around them.
    private final Scope conditions;
    private final Map<String, BoundColumn> columns = new LinkedHashMap<>();
    // By the index of the rule's first column; -1 for a rule with none.
    private final Map<Integer, List<Pending>> placed = new HashMap<>();
    private final List<BoundRule> rules = new ArrayList<>();
    private final Set<String> ids = new HashSet<>(List.of("extra-column", "column-order"));

    private SchemaBinder(
            ContractSpec spec, @Nullable RecordBinding<?> binding, Problems problems, @Nullable Scope outer) {
        this.conditions = outer != null ? outer : new Scope(columns, null, binding);
        this.spec = spec;
        this.binding = binding;
        this.problems = problems;
    }

    public static Schema bind(ContractSpec spec, @Nullable RecordBinding<?> binding, Problems problems) {
        return new SchemaBinder(spec, binding, problems, null).bind();
    }

    public static Schema bindOrThrow(ContractSpec spec, @Nullable RecordBinding<?> binding) {
        return bind(spec, binding, new Problems() {
            @Override
            public void inRule(@Nullable ColumnSpec column, DeclaredRule rule, String problem) {
                String place = column == null ? spec.name() : spec.name() + "." + column.component();
                throw new IllegalStateException(
                        place + ": the rule " + rule.definition().name() + " " + problem);
            }

            @Override
            public void inColumn(ColumnSpec column, String annotation, String problem) {
                throw new IllegalStateException(
                        spec.name() + "." + column.component() + ": @" + annotation + " " + problem);
            }
        });
    }

    private Schema bind() {
        for (ColumnSpec column : spec.columns()) {
            columns.put(column.component(), ColumnBinder.bind(columns.size(), column, problems));
        }
        // Only now, since the condition of a rule on elements may name any column.
        for (BoundColumn column : List.copyOf(columns.values())) {
            if (column.type() instanceof NestedType nested && nested.kind() != NestedType.Kind.RECORD) {
                ContractSpec elements = ContractSpec.ofElements(
                        spec.name() + "." + column.spec().component(), nested.parts());
                Schema bound = new SchemaBinder(
                                elements, new ElementBinding(nested.parts().size()), problems, conditions)
                        .bind();
                columns.put(
                        column.spec().component(), new BoundColumn(column.index(), column.spec(), null, null, bound));
            }
        }
        for (BoundColumn column : columns.values()) {
            if (column.spec().isPrimitive() && !declaresNotNull(column.spec())) {
                bindRule(REQUIRED, column);
            }
            for (DeclaredRule rule : column.spec().rules()) {
                bindRule(rule, column);
            }
        }
        for (DeclaredRule rule : spec.rules()) {
            bindRule(rule, null);
        }

        addBuiltIn(RuleInfo.builtIn("malformed-row", null, "a well-formed row"), List.of());
        addBuiltIn(RuleInfo.builtIn("constructor", null, "accepted by the record's constructor"), List.of());
        int[] typeRules = new int[columns.size()];
        for (BoundColumn column : columns.values()) {
            typeRules[column.index()] = rules.size();
            addBuiltIn(
                    RuleInfo.builtIn(
                            "type",
                            column.name(),
                            "readable as " + column.type().name()),
                    List.of(column));
            ids.add(RuleInfo.id("missing-column", column.name()));
            ids.add(RuleInfo.id("duplicate-column", column.name()));
            addPlaced(column.index(), column.name());
        }
        addPlaced(-1, null);
        return new Schema(spec, new ArrayList<>(columns.values()), rules, ids, typeRules, binding);
    }

    private static boolean declaresNotNull(ColumnSpec column) {
        for (DeclaredRule rule : column.rules()) {
            if (rule.definition() instanceof NotNullRule
                    && (column.isPrimitive() || rule.options().isAbsolute())) {
                return true;
            }
        }
        return false;
    }

    private void bindRule(DeclaredRule rule, @Nullable BoundColumn owner) {
        Map<String, String> meta = Map.of();
        try {
            meta = OptionChecks.check(rule, owner);
        } catch (DefinitionException e) {
            report(owner, rule, e);
        }
        try {
            Judge judge = rule.definition().bind(new Scope(columns, owner, binding));
            if (judge instanceof SpanningJudge && spec.isOfElements()) {
                throw new DefinitionException("spans rows, so it would never run on the elements of one cell");
            }
            RecordMethod when = rule.options().when();
            BoundMethod condition = when == null ? null : BoundMethod.of(when, conditions);
            if (condition != null && condition.isInstanceMethod() && spec.isOfElements()) {
                throw new DefinitionException(
                        "on elements needs a static method for when, since the record is built after them");
            }
            for (BoundColumn part : rule.definition().requiresValues() ? judge.columns() : List.<BoundColumn>of()) {
                if (!part.spec().isPrimitive() && !declaresNotNull(part.spec())) {
                    bindRule(new DeclaredRule(new NotNullRule(), rule.options().withMessage("")), part);
                }
            }
            int place = judge.columns().isEmpty() ? -1 : judge.columns().get(0).index();
            placed.putIfAbsent(place, new ArrayList<>());
            requireNonNull(placed.get(place)).add(new Pending(rule, judge, condition, meta));
        } catch (DefinitionException e) {
            report(owner, rule, e);
        }
    }

    private void report(@Nullable BoundColumn owner, DeclaredRule rule, DefinitionException problem) {
        problems.inRule(owner == null ? null : owner.spec(), rule, requireNonNull(problem.getMessage()));
    }

    private void addBuiltIn(RuleInfo info, List<BoundColumn> on) {
        ids.add(info.id());
        rules.add(new BoundRule(rules.size(), info, new ReportedJudge(on), null, null, false, false));
    }

    private void addPlaced(int place, @Nullable String column) {
        for (Pending rule : placed.getOrDefault(place, List.of())) {
            RuleDefinition definition = rule.declared().definition();
            RuleOptions options = rule.declared().options();
            String id = RuleInfo.id(definition.name(), column);
            for (int copy = 2; !ids.add(id); copy++) {
                id = RuleInfo.id(definition.name() + "-" + copy, column);
            }
            RuleInfo info = new RuleInfo(
                    id,
                    definition.name(),
                    column,
                    definition.describe()
                            + (rule.condition() == null
                                    ? ""
                                    : ", when " + rule.condition().method().name()),
                    options.severity(),
                    options.mostly(),
                    definition.settings(),
                    rule.meta());
            rules.add(new BoundRule(
                    rules.size(),
                    info,
                    rule.judge(),
                    rule.declared(),
                    rule.condition(),
                    spec.isOfElements(),
                    !spec.isOfElements()
                            && spec.document() == null
                            && rule.judge().isGenerated()));
        }
    }
}
