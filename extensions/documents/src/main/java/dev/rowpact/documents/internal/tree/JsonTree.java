package dev.rowpact.documents.internal.tree;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Parses JSON, with the {@code NaN} and {@code Infinity} that Python writes. */
final class JsonTree {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private JsonTree() {}

    static Node parse(String text) throws Malformed {
        try (JsonParser parser = FACTORY.createParser(text)) {
            if (parser.nextToken() == null) {
                throw new Malformed(Place.ROOT, "is empty");
            }
            Node root = read(parser, new Place("", line(parser)), 0);
            if (parser.nextToken() != null) {
                throw new Malformed(new Place("", line(parser)), "has more after the end of its JSON");
            }
            return root;
        } catch (JsonProcessingException e) {
            throw new Malformed(
                    new Place("", e.getLocation() == null ? 0 : e.getLocation().getLineNr()),
                    "is not valid JSON: "
                            + e.getOriginalMessage().replaceAll("(?s) \\((start marker|for \\w+ starting) at .*", ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Node read(JsonParser parser, Place place, int depth) throws IOException, Malformed {
        Malformed.checkDepth(place, depth);
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            Map<String, Node> entries = new LinkedHashMap<>();
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                Place inner = place.key(key, line(parser));
                parser.nextToken();
                Malformed.putOnce(entries, key, read(parser, inner, depth + 1));
            }
            return new Node.Entries(place, entries);
        }
        if (token == JsonToken.START_ARRAY) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(parser, place.item(items.size(), line(parser)), depth + 1));
            }
            return new Node.Items(place, items);
        }
        if (token.isNumeric()) {
            return Node.Scalar.ofNumber(place, parser.getText());
        }
        Node.Kind kind =
                token.isBoolean() ? Node.Kind.BOOLEAN : token == JsonToken.VALUE_NULL ? Node.Kind.NULL : Node.Kind.TEXT;
        return new Node.Scalar(place, kind, parser.getText());
    }

    private static int line(JsonParser parser) {
        return parser.currentTokenLocation().getLineNr();
    }
}
