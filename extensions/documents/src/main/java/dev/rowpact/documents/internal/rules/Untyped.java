package dev.rowpact.documents.internal.rules;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.rowpact.internal.types.Unreadable;
import java.io.IOException;

/** Reads a column whose document does not say what is in it. The values are text, and for lists and objects JSON. */
public enum Untyped implements PlainCast {
    ANY("any value"),
    LIST("a list"),
    OBJECT("an object");

    private static final JsonFactory JSON = new JsonFactory();

    private final String noun;

    Untyped(String noun) {
        this.noun = noun;
    }

    /** JSON is put on one line, as JSON Lines output needs it. */
    @Override
    public Object parse(String text) throws Unreadable {
        if (this == ANY) {
            return text;
        }
        try (JsonParser parser = JSON.createParser(text)) {
            if (parser.nextToken() == (this == LIST ? JsonToken.START_ARRAY : JsonToken.START_OBJECT)
                    && parser.skipChildren().nextToken() == null) {
                return text.replace('\n', ' ').replace('\r', ' ');
            }
        } catch (IOException notJson) {
            throw new Unreadable("is not " + noun + " in JSON");
        }
        throw new Unreadable("is not " + noun);
    }

    @Override
    public boolean allowsShortcuts() {
        return this == ANY;
    }

    @Override
    public boolean givesJson() {
        return this != ANY;
    }

    @Override
    public String toString() {
        return noun;
    }
}
