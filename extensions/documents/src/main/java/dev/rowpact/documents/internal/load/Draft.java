package dev.rowpact.documents.internal.load;

import dev.rowpact.Contract;
import dev.rowpact.ReadOptions;
import dev.rowpact.documents.Row;
import dev.rowpact.documents.internal.tree.Place;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.model.ContractOrigin;
import dev.rowpact.internal.model.ContractSpec;
import dev.rowpact.internal.model.DeclaredRule;
import dev.rowpact.internal.model.DocumentFacts;
import dev.rowpact.internal.model.Layout;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.SchemaBinder;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.spi.Cells;
import dev.rowpact.spi.RuleOptions;
import dev.rowpact.spi.rules.RecordMethod;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A contract while its document is being read. It binds as a record does, and puts what cannot work at its place. */
public final class Draft {
    public final Map<String, @Nullable Object> properties = new LinkedHashMap<>();

    /** Lines for every report. */
    public final List<String> notes = new ArrayList<>();

    public String name;

    /** What other contracts' references call this one. */
    public String reference;

    public String version = "";
    public String description = "";
    public Layout layout = new Layout(false, false, false);

    /** Only in a snapshot, where it stands for the code. */
    public boolean explicitConstructor;
    /** Whether a row of empty cells is data. */
    public boolean keepsEmptyRows;

    /** It must leave alone what the user's options have set. */
    public UnaryOperator<ReadOptions> dialect = UnaryOperator.identity();

    @Nullable
    ContractOrigin origin;

    private final String kind;
    private final List<ColumnDraft> columns = new ArrayList<>();
    private final Map<String, ColumnDraft> byName = new HashMap<>();
    private final List<DeclaredRule> rules = new ArrayList<>();
    private final IdentityHashMap<DeclaredRule, Place> places = new IdentityHashMap<>();
    private final List<Function<Cells, @Nullable Object>> methods = new ArrayList<>();

    public Draft(String kind, String name) {
        this.kind = kind;
        this.name = name;
        this.reference = name;
    }

    /** Adds the next column, of text until it is given a type. */
    public ColumnDraft addColumn(String columnName, Place place) {
        ColumnDraft column = new ColumnDraft(this, columnName, place);
        columns.add(column);
        byName.putIfAbsent(columnName, column);
        return column;
    }

    /** Starts the elements of a list, or the keys or values of a map. */
    public ColumnDraft part(String partName, Place place) {
        return new ColumnDraft(this, partName, place);
    }

    public @Nullable ColumnDraft column(String columnName) {
        return byName.get(columnName);
    }

    public List<ColumnDraft> columns() {
        return Collections.unmodifiableList(columns);
    }

    public void rule(RuleDefinition rule, RuleOptions options, Place at) {
        rules.add(declare(rule, options, at));
    }

    /** A test of some components of a row, for a rule's condition or for a check. Its text says all that it does. */
    public RecordMethod method(String text, List<String> components, Predicate<Cells> test) {
        return check(text, components, test::test);
    }

    /** The same for a check that may answer with a message, or with null for a row that passes. */
    public RecordMethod check(String text, List<String> components, Function<Cells, @Nullable Object> test) {
        methods.add(test);
        return new RecordMethod(methods.size() - 1, text, List.copyOf(components), List.of());
    }

    /** Throws with all the problems, those that were found before among them. */
    public Contract<Row> toContract(Problems problems) {
        return bind(problems, problems::throwOrSkip);
    }

    /** The type of a column that holds such rows. Its problems wait for those of the table around it. */
    public NestedType toNestedType(Problems problems) {
        Schema schema = Bridge.get().schema(bind(problems, List::of));
        return NestedType.ofRecord("object", () -> schema);
    }

    private Contract<Row> bind(Problems problems, Supplier<List<String>> skipped) {
        List<ColumnSpec> specs = distinctColumns(problems);
        RowBinding binding = new RowBinding(name, specs, List.copyOf(methods));
        // The notes on what was skipped are known only after binding.
        List<String> allNotes = new ArrayList<>(notes);
        Map<String, Map<String, @Nullable Object>> columnProperties = new HashMap<>();
        columns.forEach(column ->
                columnProperties.put(column.name, Collections.unmodifiableMap(new LinkedHashMap<>(column.properties))));
        DocumentFacts facts = new DocumentFacts(
                kind,
                dialect,
                keepsEmptyRows,
                Collections.unmodifiableList(allNotes),
                Collections.unmodifiableMap(new LinkedHashMap<>(properties)),
                columnProperties,
                origin);
        ContractSpec spec = new ContractSpec(
                reference, name, version, description, layout, explicitConstructor, specs, List.copyOf(rules), facts);
        Schema schema = SchemaBinder.bind(spec, binding, new SchemaBinder.Problems() {
            @Override
            public void inRule(@Nullable ColumnSpec column, DeclaredRule rule, String problem) {
                problems.invalid(
                        places.getOrDefault(rule, placeOf(column)),
                        "the rule " + rule.definition().name() + " " + problem);
            }

            @Override
            public void inColumn(ColumnSpec column, String annotation, String problem) {
                problems.invalid(
                        placeOf(column), "the " + Names.kebab(annotation).replace('-', ' ') + " " + problem);
            }
        });
        allNotes.addAll(skipped.get());
        return Bridge.get().contract(schema, binding);
    }

    DeclaredRule declare(RuleDefinition rule, RuleOptions options, Place at) {
        DeclaredRule declared = new DeclaredRule(rule, options);
        places.put(declared, at);
        return declared;
    }

    private Place placeOf(@Nullable ColumnSpec spec) {
        ColumnDraft column = spec == null ? null : byName.get(spec.name());
        return column == null ? Place.ROOT : column.place;
    }

    private List<ColumnSpec> distinctColumns(Problems problems) {
        if (reference.isEmpty()) {
            problems.invalid(Place.ROOT, "has an empty name");
        }
        Set<String> names = new HashSet<>();
        Set<String> components = new HashSet<>();
        List<ColumnSpec> specs = new ArrayList<>();
        for (ColumnDraft column : columns) {
            if (names.add(column.name) && components.add(column.component)) {
                specs.add(column.toSpec());
            } else {
                problems.invalid(column.place, "is a second column named " + Words.quoted(column.name));
            }
        }
        return List.copyOf(specs);
    }
}
