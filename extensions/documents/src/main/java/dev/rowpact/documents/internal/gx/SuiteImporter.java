package dev.rowpact.documents.internal.gx;

import dev.rowpact.documents.internal.load.Draft;
import dev.rowpact.documents.internal.load.Importer;
import dev.rowpact.documents.internal.load.LoadSettings;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Problems;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a Great Expectations suite, of 0.18 or of 1.x. */
public final class SuiteImporter implements Importer {
    @Override
    public String hallmark() {
        return "a Great Expectations suite has \"expectations\"";
    }

    @Override
    public boolean recognises(Node.Entries root) {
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
        Draft draft = new Draft("Great Expectations", name);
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
        for (int position = 0; position < expectations.size(); position++) {
            new ExpectationReader(expectations.get(position), new Parameters(given, problems), problems)
                    .addTo(draft, position);
        }
        if (expectations.isEmpty()) {
            draft.notes.add("the suite has no expectations, so any data passes");
        }
        suite.refuseOthers();
        return draft;
    }
}
