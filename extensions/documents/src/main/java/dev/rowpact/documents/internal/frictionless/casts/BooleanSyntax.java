package dev.rowpact.documents.internal.frictionless.casts;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.Unreadable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words for true and false. */
record BooleanSyntax(List<String> yes, List<String> no) implements Syntax {
    @Override
    public Class<?> javaType() {
        return Boolean.class;
    }

    @Override
    public Object parse(String text) throws Unreadable {
        if (!yes.contains(text) && !no.contains(text)) {
            throw new Unreadable("is not one of "
                    + Words.list(Stream.concat(yes.stream(), no.stream()).toList()));
        }
        return yes.contains(text);
    }

    @Override
    public @Nullable Object stored(String plain, byte kind, ReadOptions options, Forgiven forgiven) {
        return kind == CellKind.BOOLEAN ? Boolean.valueOf(plain) : null;
    }

    @Override
    public String format(Object value) {
        return ((Boolean) value ? yes : no).get(0);
    }

    @Override
    public boolean allowsShortcuts() {
        return yes.contains("true") && no.contains("false");
    }

    @Override
    public @Nullable String nearestFormat() {
        String words = yes.get(0) + "|" + no.get(0);
        return yes.size() + no.size() == 2 && words.matches("[^|]+\\|[^|]+") ? words : null;
    }
}
