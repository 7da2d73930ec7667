package dev.rowpact.documents.internal.rules;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.patterns.PatternTest;
import dev.rowpact.internal.text.Words;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs a JSON Schema. Only this class loads the validator, which is slow to start. */
final class JsonSchemaCheck implements CellTest {
    private static final ObjectMapper MAPPER = new ObjectMapper()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    // The validator's jar holds these.
    private static final Pattern META_SCHEMA = Pattern.compile(
            "(https?://json-schema\\.org/|classpath:)draft(-0[467]|/2019-09|/2020-12)/(schema|meta/[a-z-]+)#?");

    private final Schema schema;

    private JsonSchemaCheck(Schema schema) {
        this.schema = schema;
    }

    static JsonSchemaCheck of(String text) throws DefinitionException {
        try {
            JsonNode tree = MAPPER.readTree(text);
            SchemaRegistry registry = registry();
            String draft = tree.path("$schema").asText(SpecificationVersion.DRAFT_2020_12.getDialectId());
            String flaw = firstFlaw(registry.getSchema(SchemaLocation.of(draft)), tree);
            if (flaw != null) {
                throw new DefinitionException("has no valid JSON Schema: " + flaw);
            }
            Schema schema = registry.getSchema(tree);
            schema.initializeValidators();
            return new JsonSchemaCheck(schema);
        } catch (JsonProcessingException | RuntimeException | StackOverflowError e) {
            throw new DefinitionException("has a JSON Schema that cannot be used, and nothing outside it is fetched ("
                    + Words.describe(e) + ")");
        }
    }

    @Override
    public boolean test(Object value) {
        return complaint(value) == null;
    }

    @Override
    public @Nullable String complaint(Object value) {
        try {
            JsonNode tree = MAPPER.readTree((String) value);
            if (tree.isMissingNode()) {
                return "is not JSON";
            }
            String flaw = firstFlaw(schema, tree);
            return flaw == null ? null : "does not fit the JSON Schema: " + flaw;
        } catch (JsonProcessingException e) {
            return "is not JSON";
        } catch (RuntimeException | StackOverflowError e) {
            return "could not be checked against the JSON Schema (" + Words.describe(e) + ")";
        }
    }

    private static SchemaRegistry registry() {
        SchemaRegistryConfig config = SchemaRegistryConfig.builder()
                .locale(Locale.ENGLISH)
                .regularExpressionFactory(regex -> {
                    PatternTest bounded = PatternTest.of(regex, 0, true);
                    return text -> bounded.test(text);
                })
                .build();
        return SchemaRegistry.withDefaultDialect(
                SpecificationVersion.DRAFT_2020_12,
                registry -> registry.schemaRegistryConfig(config)
                        .schemaLoader(loader -> loader.fetchRemoteResources(false)
                                .allow(iri ->
                                        META_SCHEMA.matcher(iri.toString()).matches())));
    }

    private static @Nullable String firstFlaw(Schema schema, JsonNode tree) {
        return schema.validate(tree).stream()
                .map(error -> Words.shortened((error.getInstanceLocation() + " " + error.getMessage()).strip(), 200))
                .findFirst()
                .orElse(null);
    }
}
