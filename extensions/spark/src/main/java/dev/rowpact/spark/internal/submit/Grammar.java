package dev.rowpact.spark.internal.submit;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import dev.rowpact.internal.json.JsonValues;
import java.io.IOException;
import java.io.Reader;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Finds the faults in a text that Spark's readers pass over even when told to fail, and by which they lose rows or change cells. */
sealed interface Grammar extends Serializable {
    /** What is wrong, or null. It quotes nothing, since a cell may be hidden. */
    @Nullable
    String fault(Reader text) throws IOException;

    /** Spark reads the first value and drops the rest. */
    record Json() implements Grammar {
        private static final JsonFactory JSON = JsonValues.factory(Integer.MAX_VALUE, Integer.MAX_VALUE);

        @Override
        public @Nullable String fault(Reader text) throws IOException {
            try (JsonParser parser = JSON.createParser(text).enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)) {
                parser.nextToken();
                parser.skipChildren();
                return parser.nextToken() == null ? null : "has a second JSON value where Spark reads only one";
            } catch (JsonProcessingException e) {
                return "has malformed JSON, or an object with a key twice";
            }
        }
    }

    /** Spark takes all that follows an open quote for one cell, and ends rows only at the kind of line break that it met first. */
    record Csv(char separator) implements Grammar {
        @Override
        public @Nullable String fault(Reader text) throws IOException {
            String firstBreak = null;
            long line = 1;
            boolean quoted = false;
            boolean mayOpen = true;
            for (int letter = text.read(), next; letter >= 0; letter = next) {
                next = text.read();
                if (letter == '\r' || letter == '\n') {
                    String lineBreak = letter == '\n' ? "LF" : next == '\n' ? "CRLF" : "CR";
                    next = lineBreak.equals("CRLF") ? text.read() : next;
                    firstBreak = firstBreak == null ? lineBreak : firstBreak;
                    if (!quoted && !lineBreak.equals(firstBreak)) {
                        return "ends its first line in " + firstBreak + " and line " + line + " in " + lineBreak
                                + "; if no cell holds a line break, add --option multiLine=false";
                    }
                    line++;
                    mayOpen = true;
                } else if (letter == '"' && (quoted || mayOpen)) {
                    // A doubled quote closes the cell and opens it again.
                    quoted = !quoted;
                    mayOpen = true;
                } else {
                    mayOpen = letter == separator;
                }
            }
            return quoted ? "has a quote that is never closed" : null;
        }
    }
}
