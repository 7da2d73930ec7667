package dev.rowpact.catalog.internal.model;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;

/** This package's records as JSON. Their components' names are part of the stored formats. */
public final class Json {
    public static final String VERSION = "formatVersion";
    public static final int FORMAT_VERSION = 1;

    private static final ObjectMapper MAPPER = new ObjectMapper()
            .enable(
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);

    private Json() {}

    public static String write(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    public static ObjectNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }

    public static <T> T read(String json, TypeReference<T> type) throws IOException {
        return MAPPER.readValue(json, type);
    }

    public static String writeVersioned(Object value) {
        return write(MAPPER.createObjectNode().put(VERSION, FORMAT_VERSION).setAll(tree(value)));
    }

    public static <T> T readVersioned(String json, Class<T> type, String what) {
        try {
            if (!(MAPPER.readTree(json) instanceof ObjectNode object)
                    || !object.path(VERSION).isInt()) {
                throw new IllegalArgumentException("the text is not " + what);
            }
            JsonNode version = object.remove(VERSION);
            if (version.intValue() != FORMAT_VERSION) {
                throw new IllegalArgumentException(
                        what + " of the format version " + version + " need a newer Rowpact");
            }
            return MAPPER.treeToValue(object, type);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("the text is not " + what + ", or is damaged", e);
        }
    }
}
