package dev.rowpact.documents.internal.jsonschema;

import static dev.rowpact.documents.internal.jsonschema.Keywords.map;

import dev.rowpact.documents.internal.export.Exporter;
import dev.rowpact.documents.internal.export.Omissions;
import dev.rowpact.documents.internal.tree.JsonText;
import dev.rowpact.internal.model.Schema;
import java.util.Map;

/** Writes the JSON Schema of one row, as JSON Lines output has it. */
public final class JsonSchemaExporter implements Exporter {
    @Override
    public String write(Schema schema, Omissions omissions) {
        Map<String, Object> root = map(
                "$schema",
                "https://json-schema.org/draft/2020-12/schema",
                "title",
                schema.spec().name());
        RowSchemas rows = new RowSchemas(schema, omissions);
        root.putAll(rows.object(schema, ""));
        if (!rows.definitions().isEmpty()) {
            root.put("$defs", rows.definitions());
        }
        if (schema.spec().layout().ordered() || schema.spec().layout().byPosition()) {
            omissions.add(schema.spec().name(), "the keys of an object have no order");
        }
        return JsonText.of(root);
    }
}
