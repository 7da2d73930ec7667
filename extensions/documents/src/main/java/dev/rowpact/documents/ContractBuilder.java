package dev.rowpact.documents;

import static java.util.Objects.requireNonNull;

import dev.rowpact.Contract;
import dev.rowpact.documents.internal.tree.Place;
import dev.rowpact.internal.model.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Makes a contract in code, for a schema that is known only at run time. It means what the equal record would.
 *
 * <pre>{@code
 * Contract<Row> contract = ContractBuilder.named("Order")
 *         .column("id", long.class, unique())
 *         .column("country", String.class, notNull(), oneOf("DE", "FR"))
 *         .rule(rowCount(1, 10_000))
 *         .build();
 * }</pre>
 *
 * <p>A builder is for one thread, and may go on after {@link #build}. Its contracts are immutable.
 */
public final class ContractBuilder {
    private final String name;
    private final List<Map.Entry<String, Field>> columns = new ArrayList<>();
    private final List<Constraint> rules = new ArrayList<>();
    private String version = "";
    private String description = "";
    private boolean rejectsExtraColumns;
    private boolean ordered;
    private boolean byPosition;

    private ContractBuilder(String name) {
        this.name = name;
    }

    /** Starts a contract with the name that reports, and other contracts' references, know it by. */
    public static ContractBuilder named(String name) {
        return new ContractBuilder(requireNonNull(name));
    }

    /** Sets the version. */
    public ContractBuilder version(String version) {
        this.version = requireNonNull(version);
        return this;
    }

    /** Sets the description. */
    public ContractBuilder description(String description) {
        this.description = requireNonNull(description);
        return this;
    }

    /** Makes a column that the contract does not name a violation. */
    public ContractBuilder rejectExtraColumns() {
        this.rejectsExtraColumns = true;
        return this;
    }

    /** Demands the columns in the order in which they were added. */
    public ContractBuilder ordered() {
        this.ordered = true;
        return this;
    }

    /** Matches columns by position, and ignores the header's names. */
    public ContractBuilder byPosition() {
        this.byPosition = true;
        return this;
    }

    /** Adds the next column, of a built-in type or an enum. A primitive is required. */
    public ContractBuilder column(String name, Class<?> type, Constraint... rules) {
        return column(name, Field.of(type, rules));
    }

    /** Adds the next column. */
    public ContractBuilder column(String name, Field field) {
        columns.add(Map.entry(name, field));
        return this;
    }

    /** Adds a rule over several columns, or over the whole table. */
    public ContractBuilder rule(Constraint rule) {
        rules.add(requireNonNull(rule));
        return this;
    }

    /**
     * Makes the contract.
     *
     * @throws DocumentException with all that is wrong with it
     */
    public Contract<Row> build() {
        Assembly assembly = new Assembly(name);
        assembly.draft.version = version;
        assembly.draft.description = description;
        assembly.draft.layout = new Layout(rejectsExtraColumns, ordered, byPosition);
        columns.forEach(column -> assembly.addColumn(column.getKey(), column.getValue()));
        rules.forEach(rule -> assembly.addRule(rule, null, Place.ROOT));
        return assembly.finish();
    }
}
