package dev.rowpact.documents.internal.linter;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.Settings;
import dev.rowpact.internal.text.Words;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** The width of Arrow's {@code binary(n)}. */
record ByteCountRule(int bytes) implements CellRule {
    @Override
    public String name() {
        return "byte-count";
    }

    @Override
    public String describe() {
        return Words.count(bytes, "byte") + " long";
    }

    @Override
    public Map<String, String> settings() {
        return Settings.of("bytes", bytes);
    }

    @Override
    public CellTest test(BoundColumn column) {
        return value -> ((String) value).getBytes(StandardCharsets.UTF_8).length == bytes;
    }
}
