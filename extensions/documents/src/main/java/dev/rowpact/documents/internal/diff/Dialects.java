package dev.rowpact.documents.internal.diff;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.model.DocumentFacts;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.text.Names;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;

/** What a contract's document says about reading its files. */
final class Dialects {
    private Dialects() {}

    static ReadOptions of(Schema schema) {
        DocumentFacts facts = schema.spec().document();
        return facts == null ? ReadOptions.defaults() : facts.dialect().apply(ReadOptions.defaults());
    }

    /** The options that differ, in words. They are found by reflection, so that a new option cannot be overlooked. */
    static List<String> differences(Schema older, Schema newer) {
        List<String> differences = new ArrayList<>();
        for (Method getter : ReadOptions.class.getMethods()) {
            if (getter.getDeclaringClass() == ReadOptions.class
                    && getter.getParameterCount() == 0
                    && getter.getReturnType() != ReadOptions.class) {
                String before = setting(getter, older);
                String after = setting(getter, newer);
                if (!before.equals(after)) {
                    differences.add(
                            Names.kebab(getter.getName()).replaceFirst("^is-", "") + " " + before + " became " + after);
                }
            }
        }
        return differences.stream().sorted().toList();
    }

    private static String setting(Method getter, Schema schema) {
        try {
            Object value = getter.invoke(of(schema));
            return value == null ? "unset" : "\"" + value + "\"";
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
