package dev.rowpact.documents.internal.frictionless.export;

import dev.rowpact.ReadOptions;
import dev.rowpact.documents.internal.export.Exporter;
import dev.rowpact.documents.internal.export.Omissions;
import dev.rowpact.documents.internal.frictionless.extension.Extension;
import dev.rowpact.documents.internal.tree.JsonText;
import dev.rowpact.internal.model.DocumentFacts;
import dev.rowpact.internal.model.Schema;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes a Table Schema that both versions' profiles accept, with all else in our extension. */
public final class TableSchemaExporter implements Exporter {
    @Override
    public String write(Schema schema, Omissions omissions) {
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("$schema", "https://datapackage.org/profiles/2.0/tableschema.json");
        Map<String, Object> extension = new LinkedHashMap<>();
        extension.put("version", Extension.VERSION);
        RecordTable records = new RecordTable(omissions);
        new SchemaWriter(schema, "", records, omissions).write(document, extension);
        SchemaWriter.putUnlessEmpty(extension, "records", records.written());
        DocumentFacts facts = schema.spec().document();
        if (facts != null) {
            DialectWriter.write(schema, facts.dialect().apply(ReadOptions.defaults()), extension, omissions);
            SchemaWriter.putUnlessEmpty(extension, "keepsEmptyRows", facts.keepsEmptyRows());
            SchemaWriter.putUnlessEmpty(extension, "notes", facts.notes());
        }
        if (schema.columns().isEmpty()) {
            omissions.add(schema.spec().name(), "has no column, and other tools demand a field");
        }
        document.put(Extension.KEY, extension);
        return JsonText.of(document);
    }
}
