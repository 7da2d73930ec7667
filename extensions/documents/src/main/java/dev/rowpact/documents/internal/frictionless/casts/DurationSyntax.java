package dev.rowpact.documents.internal.frictionless.casts;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.types.Unreadable;
import org.jspecify.annotations.Nullable;

/** XML Schema's durations, as their canonical text. */
record DurationSyntax() implements Syntax {
    @Override
    public Object parse(String text) throws Unreadable {
        return XmlDuration.parse(text).toString();
    }

    @Override
    public @Nullable Object stored(String plain, byte kind, ReadOptions options, Forgiven forgiven) throws Unreadable {
        if (kind != CellKind.TEMPORAL) {
            return null;
        }
        // Java gives each part of a negative duration its own sign.
        boolean isNegative = plain.matches("P(T?-[\\d.]+[YMDHS])+");
        return parse(isNegative ? "-" + plain.replace("-", "") : plain);
    }
}
