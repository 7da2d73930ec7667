package dev.rowpact.documents.internal.rules;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.types.TextType;
import java.util.Map;

/** A JSON Schema for a nested column. It sees the cell as it was written, with the keys that no column names. */
public record NestedJsonRule(JsonSchemaRule rule) implements CellRule {
    @Override
    public String name() {
        return rule.name();
    }

    @Override
    public String describe() {
        return rule.describe();
    }

    @Override
    public Map<String, String> settings() {
        return rule.settings();
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        CellTest ofText = rule.test(column.as(TextType.INSTANCE));
        return new CellTest() {
            @Override
            public boolean test(Object value) {
                return ofText.test(column.type().format(value));
            }

            @Override
            public void scan(Block block, int index, Failures out) {
                for (int row = 0; row < block.size(); row++) {
                    String complaint = block.vector(index).hasValue(row)
                            ? ofText.complaint(requireNonNull(block.written(index, row)))
                            : null;
                    if (complaint != null) {
                        out.add(row, block.shown(index, row) + " " + complaint);
                    }
                }
            }
        };
    }
}
