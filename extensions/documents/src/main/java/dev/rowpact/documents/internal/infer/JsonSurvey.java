package dev.rowpact.documents.internal.infer;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.rowpact.documents.internal.source.JavaWriter;
import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.read.RawRows;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Surveys lists and objects, which every format delivers as JSON. */
final class JsonSurvey {
    /** Bounds the memory for keys that are data. */
    private static final int MOST_NESTED_KEYS = 20_000;

    private final JsonFactory factory = JsonValues.factory(Integer.MAX_VALUE, Integer.MAX_VALUE);
    private final Set<List<@Nullable String>> maps;
    private final Habits habits;
    private final List<@Nullable String> path = new ArrayList<>();
    private boolean mayBeBroken;
    private int nestedKeys;

    /** The objects at the given paths are maps. */
    JsonSurvey(Set<List<@Nullable String>> maps, Habits habits) {
        this.maps = maps;
        this.habits = habits;
    }

    /** Takes a cell that holds a whole row. */
    void addRow(RawRows rows, int cell, Function<String, ValueSurvey> columns) {
        try (JsonParser parser = open(rows, cell)) {
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                parser.nextToken();
                add(parser, key, columns.apply(key));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void addCell(RawRows rows, int cell, String column, ValueSurvey survey) {
        try (JsonParser parser = open(rows, cell)) {
            add(parser, column, survey);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private JsonParser open(RawRows rows, int cell) throws IOException {
        mayBeBroken = !rows.isUtf8(cell);
        JsonParser parser = factory.createParser(new String(
                rows.bytes().array(), rows.start(cell), rows.end(cell) - rows.start(cell), StandardCharsets.UTF_8));
        parser.nextToken();
        return parser;
    }

    private void add(JsonParser parser, @Nullable String step, ValueSurvey survey) throws IOException {
        JsonToken token = parser.currentToken();
        if (token.isStructStart()) {
            survey.filled++;
            path.add(step);
            if (token == JsonToken.START_ARRAY) {
                ValueSurvey elements = survey.elements != null ? survey.elements : new ValueSurvey();
                survey.elements = elements;
                for (; parser.nextToken() != JsonToken.END_ARRAY; survey.elementCount++) {
                    add(parser, null, elements);
                }
            } else {
                survey.objects = survey.objects != null
                        ? survey.objects
                        : new ObjectSurvey(new ArrayList<>(path), maps.contains(path));
                addObject(parser, survey.objects);
            }
            path.remove(path.size() - 1);
        } else if (mayBeBroken && parser.getText().indexOf('\uFFFD') >= 0) {
            survey.addBroken();
        } else if (token != JsonToken.VALUE_NULL) {
            byte kind = token.isNumeric() ? CellKind.NUMBER : token.isBoolean() ? CellKind.BOOLEAN : CellKind.JSON_TEXT;
            survey.addScalar(parser.getText(), kind, habits);
        }
    }

    private void addObject(JsonParser parser, ObjectSurvey objects) throws IOException {
        objects.count++;
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            parser.nextToken();
            objects.entries++;
            ValueSurvey survey = objects.values != null ? objects.values : objects.fields.get(key);
            if (survey == null
                    && objects.fields.size() < JavaWriter.MOST_COMPONENTS
                    && nestedKeys++ < MOST_NESTED_KEYS) {
                survey = new ValueSurvey();
                objects.fields.put(key, survey);
            }
            if (survey == null) {
                objects.overflowed = true;
                parser.skipChildren();
            } else {
                add(parser, objects.values != null ? null : key, survey);
            }
        }
    }
}
