package dev.rowpact.documents.internal.gx.checks;

import static java.util.Objects.requireNonNull;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.spelling.Spelling;
import dev.rowpact.internal.spelling.Spellings;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.DynamicType;
import dev.rowpact.internal.types.TimeKind;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.internal.types.ValueTypes;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads text as a date or timestamp. As with Python's dateutil, the month comes first where it can. */
public final class Times {
    private static final List<Spelling> READERS = List.of(
            reader(TimeKind.DATE_TIME, ReadOptions.DateOrder.MDY),
            reader(TimeKind.OFFSET_DATE_TIME, ReadOptions.DateOrder.MDY),
            reader(TimeKind.DATE_TIME, ReadOptions.DateOrder.DMY),
            reader(TimeKind.OFFSET_DATE_TIME, ReadOptions.DateOrder.DMY));

    private Times() {}

    /** The instant of a date, of a timestamp or of text that spells one, or else null. */
    public static @Nullable Instant of(Object value) {
        if (!(value instanceof String text)) {
            return DynamicType.instant(value);
        }
        for (Spelling reader : mayBeTime(text) ? READERS : List.<Spelling>of()) {
            try {
                return DynamicType.instant(reader.parse(text.strip(), new Forgiven()));
            } catch (Unreadable e) {
                // The next may read it.
            }
        }
        return null;
    }

    private static boolean mayBeTime(String text) {
        return text.length() >= 6 && text.chars().anyMatch(Character::isDigit) && !Decimals.isPlain(text);
    }

    private static Spelling reader(TimeKind kind, ReadOptions.DateOrder order) {
        ValueType type = requireNonNull(ValueTypes.named(kind.javaType().getName()));
        return Spellings.ofTimes(type, order);
    }
}
