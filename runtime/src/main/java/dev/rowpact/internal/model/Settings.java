package dev.rowpact.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds a rule's settings in a fixed order. */
public final class Settings {
    private Settings() {}

    /** Takes names and values in turn, and leaves out a value that is null. */
    public static Map<String, String> of(@Nullable Object... namesAndValues) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            Object value = namesAndValues[i + 1];
            if (value != null) {
                settings.put(
                        String.valueOf(namesAndValues[i]),
                        value instanceof List<?> list ? String.join(", ", texts(list)) : value.toString());
            }
        }
        return Collections.unmodifiableMap(settings);
    }

    public static List<String> texts(List<?> values) {
        List<String> texts = new ArrayList<>();
        for (Object value : values) {
            texts.add(value.toString());
        }
        return texts;
    }
}
