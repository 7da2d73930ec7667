package dev.rowpact.documents.internal.gx.export;

import dev.rowpact.internal.model.BoundColumn;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An expectation that is being written. */
record Expected(String type, Map<String, @Nullable Object> kwargs) {
    /** Takes the arguments' names and values in turn, and leaves out a value that is null. */
    static Expected of(String type, @Nullable Object... namesAndValues) {
        return new Expected(type, new LinkedHashMap<>()).with(namesAndValues);
    }

    static Expected ofValues(String demand, BoundColumn column, @Nullable Object... namesAndValues) {
        return of("expect_column_values_to_" + demand, "column", column.name()).with(namesAndValues);
    }

    Expected with(@Nullable Object... namesAndValues) {
        for (int i = 0; i < namesAndValues.length; i += 2) {
            if (namesAndValues[i + 1] != null) {
                kwargs.put(String.valueOf(namesAndValues[i]), namesAndValues[i + 1]);
            }
        }
        return this;
    }

    Map<String, @Nullable Object> toJson() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("type", type);
        json.put("kwargs", kwargs);
        json.put("meta", Map.of());
        return json;
    }
}
