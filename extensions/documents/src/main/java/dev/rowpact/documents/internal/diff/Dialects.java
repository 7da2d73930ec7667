package dev.rowpact.documents.internal.diff;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.model.DocumentFacts;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a contract's document says about reading its files. */
final class Dialects {
    private Dialects() {}

    /** The options that are not the defaults. They are found by reflection, so that a new one cannot be overlooked. */
    static Map<String, String> settings(Schema schema) {
        DocumentFacts facts = schema.spec().document();
        if (facts == null || Snapshot.is(schema)) {
            return Snapshot.readOptions(schema);
        }
        ReadOptions options = facts.dialect().apply(ReadOptions.defaults());
        Map<String, String> settings = new TreeMap<>();
        for (Method getter : ReadOptions.class.getMethods()) {
            if (getter.getDeclaringClass() == ReadOptions.class
                    && getter.getParameterCount() == 0
                    && getter.getReturnType() != ReadOptions.class) {
                try {
                    Object value = getter.invoke(options);
                    if (!Objects.equals(value, getter.invoke(ReadOptions.defaults()))) {
                        settings.put(Names.kebab(getter.getName()).replaceFirst("^is-", ""), String.valueOf(value));
                    }
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException(e);
                }
            }
        }
        return settings;
    }

    static List<String> differences(Map<String, String> before, Map<String, String> after) {
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .filter(option -> !Objects.equals(before.get(option), after.get(option)))
                .map(option -> option + " " + shown(before.get(option)) + " became " + shown(after.get(option)))
                .toList();
    }

    private static String shown(@Nullable String setting) {
        return setting == null ? "unset" : Words.quoted(setting);
    }
}
