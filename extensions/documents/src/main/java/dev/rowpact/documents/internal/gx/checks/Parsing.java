package dev.rowpact.documents.internal.gx.checks;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.rowpact.documents.internal.rules.Strptime;
import dev.rowpact.internal.model.CellTest;
import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The tests that a value is text of some form. */
public final class Parsing {
    // Python's parser takes NaN and Infinity.
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private Parsing() {}

    public static ValueTest json() {
        return ofText(text -> isJson(text) ? null : "is not JSON");
    }

    public static ValueTest jsonSchema(CellTest schema) {
        return ofText(schema::complaint);
    }

    public static ValueTest time() {
        return (block, column, row) -> Times.of(block.vector(column).get(row)) != null ? null : "is not a date or time";
    }

    /** Digits such as 20240131 count as text here, as they would for someone who told pandas so. */
    public static ValueTest strptime(Strptime format) {
        String complaint = "is not a date or time in the format " + format;
        return (block, column, row) -> format.read(ValueTest.text(block, column, row)) != null ? null : complaint;
    }

    private static ValueTest ofText(Function<String, @Nullable String> test) {
        return (block, column, row) ->
                block.vector(column).get(row) instanceof String text ? test.apply(text) : "is not text";
    }

    private static boolean isJson(String text) {
        try (JsonParser json = JSON.createParser(text)) {
            boolean any = json.nextToken() != null;
            json.skipChildren();
            return any && json.nextToken() == null;
        } catch (IOException malformed) {
            return false;
        }
    }
}
