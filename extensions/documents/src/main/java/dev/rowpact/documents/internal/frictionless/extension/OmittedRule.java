package dev.rowpact.documents.internal.frictionless.extension;

import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Scope;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stands for a rule that an export could only name. With no columns, it is on the one that declares it, if any. */
public record OmittedRule(String name, String description, Map<String, String> settings, List<String> columns)
        implements RuleDefinition {
    public static Map<String, Object> write(BoundRule rule, RuleDefinition definition) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("omitted", definition.name());
        entry.put("description", definition.describe());
        entry.put("settings", definition.settings());
        entry.put(
                "columns",
                rule.judge().columns().stream()
                        .map(column -> column.spec().component())
                        .toList());
        return entry;
    }

    public static OmittedRule read(Fields entry) {
        Map<String, @Nullable Object> stated = new LinkedHashMap<>();
        entry.object("settings").keepExtensions(stated, key -> true);
        Map<String, String> settings = new LinkedHashMap<>();
        stated.forEach((key, value) -> settings.put(key, String.valueOf(value)));
        return new OmittedRule(
                entry.text("omitted", ""),
                entry.text("description", ""),
                Collections.unmodifiableMap(settings),
                entry.texts("columns"));
    }

    public static IllegalStateException cannotRun(String name) {
        return new IllegalStateException(name + " is only named in this snapshot, which can be compared but not run");
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Map<String, String> settings() {
        return settings;
    }

    @Override
    public String describe() {
        return description;
    }

    @Override
    public Judge bind(Scope scope) throws DefinitionException {
        return new Placeholder(name, scope.columns(columns));
    }

    private record Placeholder(String name, List<BoundColumn> columns) implements Judge {
        @Override
        public void judge(Block block, Failures out) {
            throw cannotRun(name);
        }

        @Override
        public String message(Block block, int row, @Nullable Object detail) {
            throw cannotRun(name);
        }
    }
}
