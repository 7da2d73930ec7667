package dev.rowpact.documents.internal.odcs;

import static dev.rowpact.documents.internal.jsonschema.Keywords.map;

import dev.rowpact.documents.internal.export.Exporter;
import dev.rowpact.documents.internal.export.Omissions;
import dev.rowpact.documents.internal.tree.YamlText;
import dev.rowpact.internal.model.ContractSpec;
import dev.rowpact.internal.model.DocumentFacts;
import dev.rowpact.internal.model.Schema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a contract in ODCS 3.1. One that came from ODCS gets its descriptive properties back. */
public final class OdcsExporter implements Exporter {
    @Override
    public String write(Schema schema, Omissions omissions) {
        ContractSpec spec = schema.spec();
        Map<String, @Nullable Object> root = new LinkedHashMap<>(map(
                "apiVersion",
                "v3.1.0",
                "kind",
                "DataContract",
                "id",
                spec.name(),
                "name",
                spec.name(),
                "version",
                spec.version().isEmpty() ? "1.0.0" : spec.version(),
                "status",
                "active"));
        DocumentFacts facts = ObjectWriter.ownFacts(schema);
        root.putAll(facts == null ? Map.of() : facts.properties());
        Element table = new Element();
        table.keys.putAll(map("name", spec.name(), "logicalType", "object"));
        table.describe(spec.description(), root.remove("schema") instanceof Map<?, ?> kept ? kept : Map.of());
        new ObjectWriter(schema, "", List.of(), omissions).write(table);
        root.put("schema", List.of(table.toMap()));
        return YamlText.of(root);
    }
}
