package dev.rowpact.documents.internal.frictionless.rules;

import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Trees;
import dev.rowpact.internal.checks.Counts;
import dev.rowpact.internal.checks.TextTests;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.spi.rules.SizeRule;
import java.util.Map;

/** Bounds on the items of a JSON array, or the keys of an object, that a cell holds as text. */
public record JsonLengthRule(int min, int max) implements CellRule {
    @Override
    public String name() {
        return "length";
    }

    @Override
    public String describe() {
        return new SizeRule(min, max).describe();
    }

    @Override
    public Map<String, String> settings() {
        return new SizeRule(min, max).settings();
    }

    @Override
    public String complaint(Object value) {
        return size(value) < 0 ? "is no JSON array or object" : Counts.complaint(size(value), min, max, "element");
    }

    @Override
    public CellTest test(BoundColumn column) throws DefinitionException {
        TextTests.requireText(column);
        Counts.check(min, max, Integer.MAX_VALUE);
        return value -> {
            int size = size(value);
            return size >= min && size <= max;
        };
    }

    private static int size(Object json) {
        Node node = Trees.jsonOrText((String) json);
        return node instanceof Node.Items list
                ? list.items().size()
                : node instanceof Node.Entries object ? object.entries().size() : -1;
    }
}
