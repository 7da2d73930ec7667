package dev.rowpact.internal.report;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object of a saved report. Each accessor says where the document is not as it should be. */
final class JsonObject {
    private final Map<?, ?> fields;
    private final String path;

    private JsonObject(Map<?, ?> fields, String path) {
        this.fields = fields;
        this.path = path;
    }

    static JsonObject parse(InputStream in) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(com.fasterxml.jackson.core.StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(Integer.MAX_VALUE)
                        .maxNameLength(Integer.MAX_VALUE)
                        .maxNestingDepth(64)
                        .build())
                .build();
        try (JsonParser json = factory.createParser(in)) {
            if (!startsObject(json) || !(valueAt(json) instanceof Map<?, ?> fields) || json.nextToken() != null) {
                throw new IOException("it is not a saved report, which is one JSON object, as --format json writes");
            }
            return new JsonObject(fields, "");
        } catch (JsonProcessingException e) {
            throw new IOException("it is not a saved report, since its JSON is damaged or cut short"
                    + (e.getLocation() == null
                            ? ""
                            : " on line " + e.getLocation().getLineNr()));
        }
    }

    /** A report in another format, such as HTML, is not damaged JSON. */
    private static boolean startsObject(JsonParser json) throws IOException {
        try {
            return json.nextToken() == JsonToken.START_OBJECT;
        } catch (JsonProcessingException e) {
            return false;
        }
    }

    private static @Nullable Object valueAt(JsonParser json) throws IOException {
        JsonToken token = json.currentToken();
        if (token == JsonToken.START_OBJECT) {
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                json.nextToken();
                fields.put(name, valueAt(json));
            }
            return fields;
        }
        if (token == JsonToken.START_ARRAY) {
            List<@Nullable Object> items = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(valueAt(json));
            }
            return items;
        }
        if (token.isNumeric()) {
            return json.getNumberValue();
        }
        return token.isBoolean()
                ? (Object) json.getBooleanValue()
                : token == JsonToken.VALUE_NULL ? null : json.getText();
    }

    boolean has(String name) {
        return fields.get(name) != null;
    }

    String text(String name) throws IOException {
        return as(String.class, fields.get(name), name, "text");
    }

    @Nullable
    String textOrNull(String name) throws IOException {
        return has(name) ? text(name) : null;
    }

    boolean flag(String name) throws IOException {
        return as(Boolean.class, fields.get(name), name, "true or false");
    }

    long count(String name) throws IOException {
        return countOf(fields.get(name), name);
    }

    /** A row or a line, with 0 for none. */
    long place(String name) throws IOException {
        return has(name) ? count(name) : 0;
    }

    @Nullable
    Double numberOrNull(String name) throws IOException {
        return has(name) ? as(Number.class, fields.get(name), name, "a number").doubleValue() : null;
    }

    /** The constant that a field names in kebab case. */
    <E extends Enum<E>> E constant(String name, E[] constants) throws IOException {
        for (E constant : constants) {
            if (JsonReport.nameOf(constant).equals(text(name))) {
                return constant;
            }
        }
        throw wrong(name, "is not known");
    }

    JsonObject object(String name) throws IOException {
        return new JsonObject(
                has(name) ? as(Map.class, fields.get(name), name, "an object") : Map.of(), path + name + ".");
    }

    List<String> names() {
        return fields.keySet().stream().map(String::valueOf).toList();
    }

    Map<String, String> textMap(String name) throws IOException {
        JsonObject object = object(name);
        Map<String, String> texts = new LinkedHashMap<>();
        for (String key : object.names()) {
            texts.put(key, object.text(key));
        }
        return Collections.unmodifiableMap(texts);
    }

    interface Item<T> {
        T of(JsonObject object) throws IOException;
    }

    <T> List<T> objects(String name, Item<T> item) throws IOException {
        List<T> items = new ArrayList<>();
        for (Object value : list(name)) {
            items.add(item.of(new JsonObject(
                    as(Map.class, value, name, "a list of objects"), path + name + "[" + items.size() + "].")));
        }
        return List.copyOf(items);
    }

    List<String> texts(String name) throws IOException {
        List<String> texts = new ArrayList<>();
        for (Object value : list(name)) {
            texts.add(as(String.class, value, name, "a list of texts"));
        }
        return List.copyOf(texts);
    }

    List<@Nullable String> cells(String name) throws IOException {
        List<@Nullable String> cells = new ArrayList<>();
        for (Object value : list(name)) {
            cells.add(value == null ? null : as(String.class, value, name, "a list of texts"));
        }
        return Collections.unmodifiableList(cells);
    }

    List<Long> counts(String name) throws IOException {
        List<Long> counts = new ArrayList<>();
        for (Object value : list(name)) {
            counts.add(countOf(value, name));
        }
        return List.copyOf(counts);
    }

    IOException wrong(String name, String complaint) {
        return new IOException("it is not a sound report: " + path + name + " " + complaint);
    }

    /** A list that is left out is empty. */
    private List<?> list(String name) throws IOException {
        return has(name) ? as(List.class, fields.get(name), name, "a list") : List.of();
    }

    private long countOf(@Nullable Object value, String name) throws IOException {
        if ((value instanceof Integer || value instanceof Long) && ((Number) value).longValue() >= 0) {
            return ((Number) value).longValue();
        }
        throw wrong(name, value == null ? "is missing" : "must be a count");
    }

    private <T> T as(Class<T> type, @Nullable Object value, String name, String wanted) throws IOException {
        if (!type.isInstance(value)) {
            throw wrong(name, value == null ? "is missing" : "must be " + wanted);
        }
        return requireNonNull(type.cast(value));
    }
}
