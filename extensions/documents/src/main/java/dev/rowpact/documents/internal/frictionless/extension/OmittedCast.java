package dev.rowpact.documents.internal.frictionless.extension;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.spelling.Cast;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.types.Unreadable;

/** Stands for another standard's way of reading a column, which an export could only name. */
public record OmittedCast(String description) implements Cast {
    @Override
    public Object read(String written, byte kind, ReadOptions options, Forgiven forgiven) {
        throw OmittedRule.cannotRun(description);
    }

    @Override
    public Object parse(String text) throws Unreadable {
        throw new Unreadable("cannot be read by a snapshot");
    }

    @Override
    public String format(Object value) {
        return JsonValues.plainText(value);
    }

    @Override
    public boolean allowsShortcuts() {
        return false;
    }

    @Override
    public boolean takesEmptyAsNull() {
        return false;
    }

    @Override
    public String toString() {
        return description;
    }
}
