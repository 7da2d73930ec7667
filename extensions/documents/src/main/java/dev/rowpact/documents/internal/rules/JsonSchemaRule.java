package dev.rowpact.documents.internal.rules;

import dev.rowpact.internal.checks.TextTests;
import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Settings;
import java.util.Map;

/** A cell of text must be JSON that fits a JSON Schema, which is given as JSON too. It can refer only to itself. */
public record JsonSchemaRule(String schema) implements CellRule {
    /** The rule for a schema of maps, lists and single values. */
    public static JsonSchemaRule of(Object schema) {
        return new JsonSchemaRule(JsonValues.write(schema, Integer.MAX_VALUE));
    }

    @Override
    public String name() {
        return "json-schema";
    }

    @Override
    public String describe() {
        return "JSON that fits the schema " + schema;
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of("schema", schema);
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        TextTests.requireText(column);
        return test();
    }

    /** The test of a text, wherever it comes from. */
    public CellTest test() throws DefinitionException {
        return JsonSchemaCheck.of(schema);
    }
}
