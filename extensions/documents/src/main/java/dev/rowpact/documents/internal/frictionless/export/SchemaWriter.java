package dev.rowpact.documents.internal.frictionless.export;

import dev.rowpact.documents.internal.export.Omissions;
import dev.rowpact.internal.model.ContractSpec;
import dev.rowpact.internal.model.DocumentFacts;
import dev.rowpact.internal.model.Layout;
import dev.rowpact.internal.model.Schema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the schema of a table or of a nested record. The prefix leads the subjects of its omissions. */
record SchemaWriter(Schema schema, String prefix, RecordTable records, Omissions omissions) {
    private static final Layout EXACT = new Layout(true, true, false);

    void write(Map<String, Object> document, Map<String, Object> extension) {
        ContractSpec spec = schema.spec();
        DocumentFacts facts = spec.document();
        Map<String, @Nullable Object> properties = new LinkedHashMap<>(facts == null ? Map.of() : facts.properties());
        document.put("name", spec.name());
        moveText(properties, "title", document);
        putUnlessEmpty(document, "description", spec.description());
        if (!spec.record().equals(spec.name()) || !prefix.isEmpty()) {
            extension.put("record", spec.record());
        }
        putUnlessEmpty(extension, "contractVersion", spec.version());
        // No fieldsMatch is written, since version 2's text demands a string there and its profile a list.
        if (!spec.layout().equals(EXACT)) {
            Map<String, Object> layout = new LinkedHashMap<>();
            layout.put("rejectsExtraColumns", spec.layout().rejectsExtraColumns());
            layout.put("ordered", spec.layout().ordered());
            layout.put("byPosition", spec.layout().byPosition());
            extension.put("layout", layout);
        }
        if (spec.explicitConstructor()) {
            extension.put("explicitConstructor", true);
            omissions.add(spec.name(), "its constructor is Java code, which the schema only names");
        }
        RuleWriter rules = new RuleWriter(schema, prefix, omissions);
        document.put(
                "fields",
                schema.columns().stream()
                        .map(column -> new FieldWriter(column, this, rules).write())
                        .toList());
        putUnlessEmpty(extension, "rules", rules.ofTable());
        rules.addKeys(document);
        putUnlessEmpty(extension, "properties", properties);
    }

    static void putUnlessEmpty(Map<String, Object> into, String key, @Nullable Object value) {
        if (value != null && Stream.of("", false, List.of(), Map.of()).noneMatch(value::equals)) {
            into.put(key, value);
        }
    }

    /** Moves a descriptive property to the standard part, if it is the text that the profile demands there. */
    static void moveText(Map<String, @Nullable Object> properties, String key, Map<String, Object> into) {
        if (properties.get(key) instanceof String text) {
            into.put(key, text);
            properties.remove(key);
        }
    }
}
