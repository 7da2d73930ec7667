package dev.rowpact.documents.internal.odcs;

import dev.rowpact.documents.internal.load.Draft;
import dev.rowpact.documents.internal.load.Importer;
import dev.rowpact.documents.internal.load.LoadSettings;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a contract in the Open Data Contract Standard, 3.0 or 3.1. Each object of its schema is a table. */
public final class OdcsImporter implements Importer {
    static final String KIND = "odcs";

    @Override
    public String hallmark() {
        return "an ODCS contract has \"kind: DataContract\"";
    }

    @Override
    public boolean recognizes(Node.Entries root) {
        return root.has("apiVersion")
                || (root.get("kind") instanceof Node.Scalar kind && kind.text().equals("DataContract"));
    }

    @Override
    public List<Table> tables(Node.Entries root, String stem, LoadSettings settings, Problems problems) {
        Fields contract = Fields.of(root, problems);
        if (!isOdcs3(contract, problems)) {
            // The keys of another standard would only bury the reason.
            problems.throwOrSkip();
        }
        String version = contract.text("version", "");
        Map<String, @Nullable Object> kept = new LinkedHashMap<>();
        contract.keep(
                kept,
                "id",
                "name",
                "status",
                "tenant",
                "domain",
                "dataProduct",
                "description",
                "tags",
                "servers",
                "support",
                "price",
                "team",
                "roles",
                "slaDefaultElement",
                "slaProperties",
                "authoritativeDefinitions",
                "customProperties",
                "contractCreatedTs");
        List<Node> objects = contract.list("schema");
        contract.refuseOthers();
        List<Table> tables = new ArrayList<>();
        for (Node object : objects) {
            Fields names = Fields.of(object, problems);
            if (names.require("name")) {
                String name = names.text("name", "");
                tables.add(new Table(name, List.of(names.text("physicalName", name)), own -> {
                    Draft draft = new Draft(KIND, name);
                    draft.version = version;
                    draft.properties.putAll(kept);
                    read(Fields.of(object, own), draft, own);
                    new Relationships(objects, object, draft, own).read();
                    return draft;
                }));
            }
        }
        return tables;
    }

    private static boolean isOdcs3(Fields contract, Problems problems) {
        int before = problems.count();
        String kind = contract.text("kind", "DataContract");
        if (!kind.equals("DataContract")) {
            problems.invalid(contract.place("kind"), "must be \"DataContract\", not " + Words.quoted(kind));
        }
        String version = contract.require("apiVersion") ? contract.text("apiVersion") : null;
        if (version != null && !version.matches("v?3\\.[01](\\.\\d+)?")) {
            String message = "is " + Words.quoted(version) + ", and only ODCS v3.0 and v3.1 are known";
            if (version.matches("v?3\\..*")) {
                problems.unsupported(contract.place("apiVersion"), message);
            } else {
                problems.invalid(contract.place("apiVersion"), message);
            }
        }
        return problems.count() == before;
    }

    private static void read(Fields table, Draft draft, Problems problems) {
        Map<String, @Nullable Object> kept = new LinkedHashMap<>();
        table.keep(kept, PropertyReader.OF_ANY_ELEMENT);
        table.keep(kept, "physicalName", "dataGranularityDescription", "relationships");
        table.has("name");
        table.list("relationships");
        table.choice("logicalType", List.of("object"));
        draft.description = table.text("description", "");
        List<Node> properties = table.list("properties");
        if (properties.isEmpty()) {
            problems.invalid(table.place(), "lists no properties, so there is nothing to check");
        }
        new PropertyReader(draft, false, problems).readAll(properties);
        new QualityRules(draft, null, false, problems).read(table, kept);
        table.refuseOthers();
        draft.properties.put("schema", Collections.unmodifiableMap(kept));
    }
}
