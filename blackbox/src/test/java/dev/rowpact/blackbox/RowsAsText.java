package dev.rowpact.blackbox;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes records as CSV and as JSON Lines, without the product's help. */
final class RowsAsText {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private RowsAsText() {}

    /** An extra first column keeps a row of nulls from being a blank line. */
    static String csv(List<String> header, List<? extends Record> rows) {
        StringBuilder text = new StringBuilder("extra," + String.join(",", header) + "\n");
        for (Record row : rows) {
            JsonNode cells = json(row);
            text.append(header.stream().map(name -> cell(cells.get(name))).collect(joining(",", "x,", "\n")));
        }
        return text.toString();
    }

    /** A null is at times left out, but not from the first row, since a key that no row has is a missing column. */
    static String jsonLines(List<? extends Record> rows, Dice dice) {
        StringBuilder text = new StringBuilder();
        for (Record row : rows) {
            JsonNode cells = json(row);
            if (!text.isEmpty() && dice.pick(true, false)) {
                cells.properties().removeIf(cell -> cell.getValue().isNull());
            }
            text.append(cells).append('\n');
        }
        return text.toString();
    }

    private static String cell(JsonNode value) {
        if (value.isNull()) {
            return "";
        }
        String text = value.isContainerNode() ? value.toString() : value.asText();
        return text.matches("[\\w.:+-]+") ? text : "\"" + text.replace("\"", "\"\"") + "\"";
    }

    private static JsonNode json(Object value) {
        if (value == null) {
            return NODES.nullNode();
        } else if (value instanceof Record row) {
            return json(components(row));
        } else if (value instanceof Map<?, ?> map) {
            ObjectNode object = NODES.objectNode();
            map.forEach((name, entry) -> object.set(name.toString(), json(entry)));
            return object;
        } else if (value instanceof Iterable<?> elements) {
            ArrayNode array = NODES.arrayNode();
            elements.forEach(element -> array.add(json(element)));
            return array;
        } else if (value instanceof Double number) {
            return NODES.numberNode(number);
        } else if (value instanceof Float number) {
            return NODES.numberNode(number);
        } else if (value instanceof Number number) {
            return NODES.numberNode(new BigDecimal(number.toString()));
        } else if (value instanceof Boolean flag) {
            return NODES.booleanNode(flag);
        }
        return NODES.textNode(value.toString());
    }

    private static Map<String, Object> components(Record row) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (RecordComponent component : row.getClass().getRecordComponents()) {
            try {
                values.put(component.getName(), component.getAccessor().invoke(row));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        return values;
    }
}
