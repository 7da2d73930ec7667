package dev.rowpact.documents.internal.gx.typed;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.export.Inexpressible;
import dev.rowpact.documents.internal.export.Omissions;
import dev.rowpact.documents.internal.gx.ExpectationRule;
import dev.rowpact.documents.internal.gx.checks.Dtype;
import dev.rowpact.documents.internal.load.Draft;
import dev.rowpact.documents.internal.source.JavaWriter;
import dev.rowpact.documents.internal.tree.Place;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Layout;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.Scope;
import dev.rowpact.spi.RuleOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A suite as a contract with types and our own rules, which is what other standards can be written from. */
public final class TypedSuite {
    private final List<Call> calls;
    private final Draft draft;
    private final Map<String, BoundColumn> columns = new LinkedHashMap<>();
    private final Map<String, Class<?>> types = new HashMap<>();

    private TypedSuite(Schema suite, List<Call> calls) {
        this.calls = calls;
        this.draft = new Draft("typed suite", suite.spec().name());
        draft.description = suite.spec().description();
        draft.notes.addAll(requireNonNull(suite.spec().document()).notes());
        Set<String> names = new LinkedHashSet<>();
        for (String key : List.of("column_list", "column_set")) {
            calls.stream().filter(TypedSuite::isLayout).forEach(call -> names.addAll(call.texts(key)));
        }
        suite.columns().forEach(column -> names.add(column.name()));
        Map<List<String>, List<Call>> byColumns = calls.stream().collect(Collectors.groupingBy(Call::columns));
        for (String name : names) {
            Class<?> type = SuggestedTypes.of(byColumns.getOrDefault(List.of(name), List.of()));
            types.put(name, type);
            ColumnSpec column = draft.addColumn(name, Place.ROOT).type(type).toSpec();
            columns.put(name, new BoundColumn(columns.size(), column, null, null, null));
        }
    }

    /** Any contract that is no suite is returned as it is. */
    public static Schema of(Schema schema, Omissions omissions) {
        List<Call> calls = new ArrayList<>();
        for (BoundRule rule : schema.rules()) {
            if (rule.declared() != null && rule.declared().definition() instanceof ExpectationRule expectation) {
                calls.add(Call.of(rule, expectation));
            }
        }
        if (calls.isEmpty()) {
            return schema;
        }
        omissions.add(
                schema.spec().name(),
                JavaWriter.OTHER_SPELLINGS
                        + "pandas would, so NA in a column of text is a value; the types are those that the expectations suggest");
        TypedSuite typed = new TypedSuite(schema, calls);
        for (Call call : calls) {
            try {
                typed.add(call);
            } catch (Inexpressible e) {
                omissions.add(call.rule(), e.why());
            } catch (DefinitionException e) {
                omissions.add(call.rule(), "outside a suite, the rule " + e.getMessage());
            }
        }
        return Bridge.get()
                .schema(typed.draft.toContract(new Problems(schema.spec().name(), false)));
    }

    private void add(Call call) throws Inexpressible, DefinitionException {
        if (call.rule().condition() != null) {
            throw new Inexpressible("only a suite has such a row condition");
        }
        if (isLayout(call)) {
            addLayout(call);
            return;
        }
        List<BoundColumn> on = call.columns().stream().map(columns::get).toList();
        boolean isImplied = call.type().equals("column_to_exist")
                ? !on.isEmpty() && call.values("column_index").isEmpty()
                : on.size() == 1 && isTypeOf(on.get(0), call);
        if (isImplied) {
            return;
        }
        RuleDefinition rule = new OwnRules(
                        call,
                        on.stream().map(BoundColumn::type).toList(),
                        on.size() > 1 && call.columns().stream().allMatch(this::isNeverNull))
                .rule();
        BoundColumn owner = on.size() == 1 ? on.get(0) : null;
        // Binding finds a rule that does not fit the suggested type.
        rule.bind(new Scope(columns, owner, null));
        RuleOptions options = requireNonNull(call.rule().declared()).options();
        if (owner == null) {
            draft.rule(rule, options, Place.ROOT);
        } else {
            requireNonNull(draft.column(owner.name())).rule(rule, options, Place.ROOT);
        }
    }

    /** A narrow integer's name asks for more than the type says. */
    private boolean isTypeOf(BoundColumn column, Call call) {
        List<String> names = call.texts("type_", "type_list");
        boolean narrow =
                names.stream().filter(name -> Dtype.named(name) != null).allMatch(name -> name.matches("int(8|16|32)"));
        return !narrow && requireNonNull(types.get(column.name())).equals(SuggestedTypes.stated(call));
    }

    private void addLayout(Call call) throws Inexpressible {
        boolean ordered = call.type().endsWith("ordered_list");
        boolean exact = ordered || !call.arguments().containsKey("exact_match") || call.flag("exact_match");
        List<String> listed = call.texts("column_list", "column_set");
        if (exact && !(ordered ? listed.equals(List.copyOf(columns.keySet())) : listed.containsAll(columns.keySet()))) {
            throw new Inexpressible("other expectations name other columns");
        }
        draft.layout =
                new Layout(exact || draft.layout.rejectsExtraColumns(), ordered || draft.layout.ordered(), false);
    }

    private boolean isNeverNull(String column) {
        return calls.stream()
                .anyMatch(call -> call.type().equals("column_values_to_not_be_null")
                        && call.columns().contains(column)
                        && call.rule().holdsAlways());
    }

    private static boolean isLayout(Call call) {
        List<String> listed = call.texts("column_list", "column_set");
        return call.type().startsWith("table_columns_to_match")
                && call.rule().holdsAlways()
                && !listed.isEmpty()
                && listed.stream().noneMatch(String::isBlank);
    }
}
