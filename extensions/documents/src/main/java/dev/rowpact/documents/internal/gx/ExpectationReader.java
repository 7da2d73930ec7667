package dev.rowpact.documents.internal.gx;

import dev.rowpact.annotations.Severity;
import dev.rowpact.documents.internal.load.ColumnDraft;
import dev.rowpact.documents.internal.load.Draft;
import dev.rowpact.documents.internal.rules.JsonSchemaSpelling;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Place;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.DynamicType;
import dev.rowpact.spi.Cells;
import dev.rowpact.spi.RuleOptions;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one expectation, with what all of them may have, and adds it to a draft. */
final class ExpectationReader {
    private static final List<String> DESCRIPTIVE = List.of(
            "id",
            "ge_cloud_id",
            "meta",
            "notes",
            "description",
            "rendered_content",
            "expectation_context",
            "success_on_last_run");
    private static final List<String> OF_THE_RUN = List.of(
            "catch_exceptions",
            "include_config",
            "batch_id",
            "result_format",
            "metadata",
            "library_metadata",
            "profiler_config",
            "auto");
    private static final List<String> OF_THE_RESULT = List.of(
            "include_unexpected_rows",
            "unexpected_index_column_names",
            "return_unexpected_index_query",
            "exclude_unexpected_values",
            "map_expectation_unexpected_rows_as_dict");
    private static final List<String> SEVERITIES = List.of("critical", "warning", "info");

    private final Node node;
    private final Fields outer;
    private final Parameters parameters;
    private final Problems problems;

    ExpectationReader(Node node, Parameters parameters, Problems problems) {
        this.node = node;
        this.outer = Fields.of(node, problems);
        this.parameters = parameters;
        this.problems = problems;
    }

    void addTo(Draft draft, int position) {
        String typeKey = outer.has("expectation_type") ? "expectation_type" : "type";
        String type = node instanceof Node.Entries && outer.require(typeKey) ? outer.text(typeKey) : null;
        Function<Kwargs, Meaning> reader = type == null ? null : Catalogue.named(type);
        if (type == null || reader == null) {
            refuseType(type, outer.place(typeKey));
            return;
        }
        int before = problems.count();
        Node given = parameters.fill(
                Objects.requireNonNullElse(outer.node("kwargs"), new Node.Entries(node.place(), Map.of())));
        if (problems.count() > before) {
            return;
        }
        Kwargs kwargs = new Kwargs(Fields.of(given, problems), problems);
        Meaning meaning = reader.apply(kwargs);
        RowCondition condition = RowCondition.read(kwargs.fields, problems);
        RuleOptions options = RuleOptions.DEFAULT
                .withMostly(meaning.shape().isOfRows() ? kwargs.share("mostly", 1) : 1)
                .withSeverity(severity(kwargs.fields))
                .withMeta(labels(kwargs.fields));
        boolean usable = problems.count() == before;
        readTheRest(kwargs);
        if (given instanceof Node.Entries arguments && arguments.get("json_schema") instanceof Node.Entries schema) {
            JsonSchemaSpelling.check(schema, problems);
        }
        if (usable && given instanceof Node.Entries arguments) {
            declare(draft, rule(type, meaning, arguments, position, options), options, condition);
        }
    }

    private void refuseType(@Nullable String type, Place place) {
        if (type != null) {
            problems.unsupported(
                    place,
                    '"'
                            + Words.shortened(type, 200)
                            + '"'
                            + (Catalogue.NEEDING_SQL.contains(type)
                                    ? " needs a database, and is not supported"
                                    : " is not a supported expectation" + Names.suggestion(type, Catalogue.types())));
        }
    }

    private Severity severity(Fields kwargs) {
        String inner = kwargs.choice("severity", SEVERITIES);
        String severity = Objects.requireNonNullElse(
                outer.choice("severity", SEVERITIES), Objects.requireNonNullElse(inner, "critical"));
        return severity.equals("critical") ? Severity.ERROR : Severity.WARNING;
    }

    private String[] labels(Fields kwargs) {
        Map<String, @Nullable Object> labels = new LinkedHashMap<>();
        for (Fields holder : List.of(kwargs, outer)) {
            holder.object("meta").keepExtensions(labels, key -> true);
            holder.keep(labels, "notes", "description");
        }
        Map<String, String> texts = new LinkedHashMap<>();
        labels.forEach((key, value) -> texts.put(
                key.isEmpty() ? "_" : key.replace('=', '_'), value instanceof String text ? text : Kwargs.json(value)));
        return texts.entrySet().stream()
                .map(label -> label.getKey() + "=" + label.getValue())
                .toArray(String[]::new);
    }

    private void readTheRest(Kwargs kwargs) {
        Fields fields = kwargs.fields;
        DESCRIPTIVE.forEach(outer::node);
        DESCRIPTIVE.forEach(fields::node);
        OF_THE_RUN.forEach(fields::node);
        if (fields.flag("auto", false)) {
            problems.unsupported(
                    fields.place("auto"),
                    "asks for arguments that are estimated from the data, which is not supported");
        }
        if (!fields.list("windows").isEmpty()) {
            problems.unsupported(fields.place("windows"), "needs the results of earlier runs, and is not supported");
        }
        readResultFormat(fields);
        fields.refuseOthers();
        outer.refuseOthers();
    }

    private static void readResultFormat(Fields kwargs) {
        boolean isObject = kwargs.node("result_format") instanceof Node.Entries;
        Fields format = isObject ? kwargs.object("result_format") : kwargs;
        format.choice(
                "result_format",
                Stream.of(ResultLevel.values()).map(ResultLevel::name).toList());
        if (isObject) {
            format.count("partial_unexpected_count", Integer.MAX_VALUE);
            OF_THE_RESULT.forEach(format::node);
            format.refuseOthers();
        }
    }

    private ExpectationRule rule(
            String type, Meaning meaning, Node.Entries arguments, int position, RuleOptions options) {
        Map<String, String> settings = new LinkedHashMap<>(Map.of("expectation", type));
        new TreeMap<>(arguments.entries()).forEach((key, value) -> {
            boolean isOption = key.equals("severity")
                    || key.equals("row_condition")
                    || key.equals("condition_parser")
                    || (key.equals("mostly") && meaning.shape().isOfRows());
            if (!isOption && !DESCRIPTIVE.contains(key) && !OF_THE_RUN.contains(key)) {
                settings.put(key, Kwargs.json(value.plain()));
            }
        });
        Map<String, @Nullable Object> config = new LinkedHashMap<>(((Node.Entries) node).plain());
        config.put("kwargs", arguments.plain());
        Map<String, String> details = new TreeMap<>(Map.of(
                ExpectationRule.CONFIG, Kwargs.json(config),
                ExpectationRule.POSITION, Integer.toString(position),
                ExpectationRule.SHAPE, meaning.shape().name()));
        if (!parameters.used().isEmpty()) {
            details.put(ExpectationRule.PARAMETERS, Kwargs.json(parameters.used()));
        }
        // A column of the contract is required, which a warning must not bring about.
        boolean optional = meaning.shape() == ResultShape.EXISTENCE && options.severity() != Severity.ERROR;
        return new ExpectationRule(
                meaning.name(),
                meaning.description(),
                Collections.unmodifiableMap(settings),
                Collections.unmodifiableMap(details),
                optional ? List.of() : meaning.columns(),
                meaning.judge());
    }

    private void declare(
            Draft draft, ExpectationRule rule, RuleOptions unconditional, @Nullable RowCondition condition) {
        List<ColumnDraft> columns =
                rule.columns().stream().map(name -> column(draft, name)).toList();
        RuleOptions options = unconditional;
        if (condition != null) {
            int[] places = condition.columns().stream()
                    .map(name -> column(draft, name))
                    .mapToInt(column -> draft.columns().indexOf(column))
                    .toArray();
            Predicate<Cells> test = condition.test();
            options = options.withWhen(draft.method(
                    condition.text(), condition.columns(), cells -> test.test(own -> cells.get(places[own]))));
        }
        if (columns.size() == 1) {
            columns.get(0).rule(rule, options, node.place());
        } else {
            draft.rule(rule, options, node.place());
        }
    }

    private ColumnDraft column(Draft draft, String name) {
        ColumnDraft column = draft.column(name);
        return column != null ? column : draft.addColumn(name, node.place()).type(Object.class, DynamicType.INSTANCE);
    }
}
