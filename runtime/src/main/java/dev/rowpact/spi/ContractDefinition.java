package dev.rowpact.spi;

import dev.rowpact.Contract;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.model.ContractSpec;
import dev.rowpact.internal.model.DeclaredRule;
import dev.rowpact.internal.model.Layout;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.SchemaBinder;
import java.util.ArrayList;
import java.util.List;

/** Declares a contract, and binds it to its record. */
public final class ContractDefinition {
    private final String record;
    private final String name;
    private final List<ColumnSpec> columns = new ArrayList<>();
    private final List<DeclaredRule> rules = new ArrayList<>();
    private String version = "";
    private String description = "";
    private boolean rejectsExtraColumns;
    private boolean ordered;
    private boolean byPosition;
    private boolean explicitConstructor;

    /** Starts a contract for the record with this qualified name. */
    public ContractDefinition(String record, String name) {
        this.record = record;
        this.name = name;
    }

    /** Sets the version. */
    public ContractDefinition version(String version) {
        this.version = version;
        return this;
    }

    /** Sets the description. */
    public ContractDefinition description(String description) {
        this.description = description;
        return this;
    }

    /** Makes a column that the contract does not name a violation. */
    public ContractDefinition rejectExtraColumns() {
        this.rejectsExtraColumns = true;
        return this;
    }

    /** Demands the declared order of columns. */
    public ContractDefinition ordered() {
        this.ordered = true;
        return this;
    }

    /** Ignores the header's names. */
    public ContractDefinition byPosition() {
        this.byPosition = true;
        return this;
    }

    /** Says that the constructor may refuse a row, so that validating must call it. */
    public ContractDefinition explicitConstructor() {
        this.explicitConstructor = true;
        return this;
    }

    /** Adds the next column. */
    public ContractDefinition column(ColumnDefinition column) {
        columns.add(column.toSpec());
        return this;
    }

    /** Adds a rule of the record with the default options. */
    public ContractDefinition rule(RuleDeclaration rule) {
        return rule(rule, RuleOptions.DEFAULT);
    }

    /** Adds a rule of the record. */
    public ContractDefinition rule(RuleDeclaration rule, RuleOptions options) {
        rules.add(new DeclaredRule((RuleDefinition) rule, options));
        return this;
    }

    /**
     * Makes the contract.
     *
     * @throws IllegalStateException if the factory of a user's value type refuses a value that a rule names, which
     *     the compiler cannot know
     */
    public <T> Contract<T> bind(RecordBinding<T> binding) {
        Layout layout = new Layout(rejectsExtraColumns, ordered, byPosition);
        ContractSpec spec = new ContractSpec(
                record,
                name,
                version,
                description,
                layout,
                explicitConstructor,
                List.copyOf(columns),
                List.copyOf(rules));
        return Bridge.get().contract(SchemaBinder.bindOrThrow(spec, binding), binding);
    }
}
