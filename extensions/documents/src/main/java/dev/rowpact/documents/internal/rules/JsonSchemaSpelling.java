package dev.rowpact.documents.internal.rules;

import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.text.Names;
import java.util.List;
import java.util.stream.Stream;

/** Finds misspelt keywords in a JSON Schema, which a validator would take for annotations. */
public final class JsonSchemaSpelling {
    private static final List<String> OF_SCHEMAS = words("items prefixItems additionalItems unevaluatedItems contains"
            + " additionalProperties unevaluatedProperties propertyNames allOf anyOf oneOf not if then else");
    private static final List<String> OF_NAMED_SCHEMAS =
            words("properties patternProperties dependentSchemas dependencies $defs definitions");
    private static final List<String> OF_VALUES = words("$ref type enum const multipleOf minimum maximum"
            + " exclusiveMinimum exclusiveMaximum minLength maxLength pattern minItems maxItems uniqueItems"
            + " minContains maxContains minProperties maxProperties required dependentRequired");
    /** Too many words are near the shortest ones. */
    private static final List<String> SUGGESTED = Stream.of(OF_SCHEMAS, OF_NAMED_SCHEMAS, OF_VALUES)
            .flatMap(List::stream)
            .filter(word -> !word.matches("not|if|then|else"))
            .toList();

    private JsonSchemaSpelling() {}

    public static void check(Node schema, Problems problems) {
        if (schema instanceof Node.Items several) {
            several.items().forEach(one -> check(one, problems));
        } else if (schema instanceof Node.Entries object) {
            object.entries().forEach((key, value) -> check(key, value, problems));
        }
    }

    private static void check(String key, Node value, Problems problems) {
        if (OF_SCHEMAS.contains(key)) {
            check(value, problems);
        } else if (OF_NAMED_SCHEMAS.contains(key)) {
            if (value instanceof Node.Entries named) {
                named.entries().values().forEach(one -> check(one, problems));
            }
        } else if (!OF_VALUES.contains(key) && !key.startsWith("x-") && Names.nearest(key, SUGGESTED) != null) {
            problems.unsupported(value.place(), "is no keyword of JSON Schema" + Names.suggestion(key, SUGGESTED));
        }
    }

    private static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }
}
