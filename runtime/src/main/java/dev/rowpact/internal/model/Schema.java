package dev.rowpact.internal.model;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.spelling.Cast;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.spi.RecordBinding;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A contract that is ready to run. Its rules, the built-in ones among them, stand in the report's order. */
public final class Schema {
    private final ContractSpec spec;
    private final List<BoundColumn> columns;
    private final List<BoundRule> rules;
    private final @Nullable RecordBinding<?> binding;
    private final Map<String, BoundRule> byId = new HashMap<>();
    private final Set<String> takenIds;
    private final int[] typeRules;
    private final boolean buildsRecords;
    private final boolean needsSurvey;

    Schema(
            ContractSpec spec,
            List<BoundColumn> columns,
            List<BoundRule> rules,
            Set<String> takenIds,
            int[] typeRules,
            @Nullable RecordBinding<?> binding) {
        this.spec = spec;
        this.columns = List.copyOf(columns);
        this.rules = List.copyOf(rules);
        this.takenIds = takenIds;
        this.typeRules = typeRules;
        this.binding = binding;
        boolean builds = spec.explicitConstructor();
        boolean surveys = false;
        for (BoundRule rule : rules) {
            byId.put(rule.info().id(), rule);
            builds |= rule.needsRecords();
            surveys |= rule.judge() instanceof SpanningJudge spanning && spanning.needsSurvey();
        }
        this.needsSurvey = surveys;
        this.buildsRecords = builds;
    }

    /** This schema with other rules in the places of its own. */
    public Schema withRules(UnaryOperator<BoundRule> replace) {
        return new Schema(spec, columns, rules.stream().map(replace).toList(), takenIds, typeRules, binding);
    }

    public ContractSpec spec() {
        return spec;
    }

    public List<BoundColumn> columns() {
        return columns;
    }

    /** Whether a row whose cells are all empty is data, not a blank to skip. */
    public boolean keepsEmptyRows() {
        DocumentFacts document = spec.document();
        return (document != null && document.keepsEmptyRows()) || keepsEmptyLines();
    }

    /** Whether even an empty line is such a row, in a table of one column. */
    public boolean keepsEmptyLines() {
        return columns.stream().anyMatch(column -> column.format() instanceof Cast cast && cast.keepsEmptyRows());
    }

    public List<BoundRule> rules() {
        return rules;
    }

    public BoundRule rule(String id) {
        return requireNonNull(byId.get(id), id);
    }

    /**
     * A rule of a nested column's content, as this contract reports it. Results are kept by id, so the column stands in
     * parentheses wherever the plain id could be another rule's.
     */
    public RuleInfo ruleWithin(BoundColumn column, RuleInfo inner) {
        String plain = RuleInfo.id(inner.id(), column.name());
        boolean ambiguous = takenIds.contains(plain)
                || (column.name().contains(".")
                        && columns.stream()
                                .anyMatch(other -> other.type() instanceof NestedType
                                        && column.name().startsWith(other.name() + ".")));
        return inner.placed(ambiguous ? RuleInfo.id(inner.id(), "(" + column.name() + ")") : plain, column.name());
    }

    public int malformedRowRule() {
        return 0;
    }

    public int constructorRule() {
        return 1;
    }

    public int typeRule(int column) {
        return typeRules[column];
    }

    /** Whether validating a file has to build each row's record. */
    public boolean buildsRecords() {
        return buildsRecords;
    }

    @SuppressWarnings("unchecked")
    public RecordBinding<Object> binding() {
        return (RecordBinding<Object>) requireNonNull(binding);
    }

    public boolean needsSurvey() {
        return needsSurvey;
    }

    /** Whether the rows are the elements of a list, set or map. */
    public boolean isOfElements() {
        return spec.isOfElements();
    }
}
