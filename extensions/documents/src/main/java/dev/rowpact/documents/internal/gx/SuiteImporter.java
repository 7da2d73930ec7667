package dev.rowpact.documents.internal.gx;

import dev.rowpact.documents.internal.load.Draft;
import dev.rowpact.documents.internal.load.Importer;
import dev.rowpact.documents.internal.load.Importer.Table;
import dev.rowpact.documents.internal.load.LoadSettings;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Place;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a Great Expectations suite, of 0.18 or of 1.x. */
public final class SuiteImporter implements Importer {
    public static final String KIND = "Great Expectations";

    @Override
    public String hallmark() {
        return "a Great Expectations suite has \"expectations\"";
    }

    @Override
    public boolean recognizes(Node.Entries root) {
        return root.has("expectations") || root.has("expectation_suite_name");
    }

    @Override
    public List<Table> tables(Node.Entries root, String stem, LoadSettings settings, Problems problems) {
        Fields suite = Fields.of(root, problems);
        String name = suite.text("name", suite.text("expectation_suite_name", stem));
        return List.of(new Table(name, List.of(), own -> read(root, name, settings, own)));
    }

    private static Draft read(Node.Entries root, String name, LoadSettings settings, Problems problems) {
        Fields suite = Fields.of(root, problems);
        Draft draft = new Draft(KIND, name);
        draft.keepsEmptyRows = true;
        // To pandas the first row is the header, whatever it holds.
        draft.dialect = options -> options.headerLine() == null ? options.withHeaderLine(1) : options;
        suite.node("name");
        suite.node("expectation_suite_name");
        suite.keep(
                draft.properties,
                "id",
                "ge_cloud_id",
                "meta",
                "notes",
                "data_asset_type",
                "data_asset_name",
                "execution_engine_type");
        draft.description = suite.node("notes") instanceof Node.Scalar notes ? notes.text() : "";
        Map<String, Node> given = new HashMap<>();
        for (String key : List.of("evaluation_parameters", "suite_parameters")) {
            if (suite.node(key) instanceof Node.Entries own) {
                given.putAll(own.entries());
            } else {
                suite.object(key);
            }
        }
        given.putAll(settings.parameters());
        suite.require("expectations");
        List<Node> expectations = suite.list("expectations");
        Set<String> used = new LinkedHashSet<>();
        for (int position = 0; position < expectations.size(); position++) {
            Parameters parameters = new Parameters(given, problems);
            new ExpectationReader(expectations.get(position), parameters, problems).addTo(draft, position);
            used.addAll(parameters.used().keySet());
        }
        reportUnused(settings.parameters().keySet(), used, draft, problems);
        if (expectations.isEmpty()) {
            draft.notes.add("the suite has no expectations, so any data passes");
        }
        suite.refuseOthers();
        return draft;
    }

    /** One set of parameters may serve several suites, so only one that seems meant to replace a default is refused. */
    private static void reportUnused(Set<String> given, Set<String> used, Draft draft, Problems problems) {
        List<String> defaulted =
                used.stream().filter(name -> !given.contains(name)).toList();
        given.stream().filter(name -> !used.contains(name)).forEach(name -> {
            String suggestion = Names.suggestion(name, defaulted);
            if (suggestion.isEmpty()) {
                draft.notes.add("no expectation uses the parameter " + Words.quoted(name));
            } else {
                problems.unsupported(Place.ROOT, "has no parameter " + Words.quoted(name) + suggestion);
            }
        });
    }
}
