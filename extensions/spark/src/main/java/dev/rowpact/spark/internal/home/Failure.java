package dev.rowpact.spark.internal.home;

import dev.rowpact.internal.spill.Payload;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A row's failure. Each is sent once as a mark, which is counted, and those that someone will read are sent again with a message.
 *
 * @param message null in a mark
 */
public record Failure(
        long row,
        Kind kind,
        @Nullable String column,
        @Nullable String value,
        @Nullable String message,
        @Nullable String typedValues) {
    /** The report's order, for a stable sort. */
    static final Comparator<Failure> ORDER =
            Comparator.comparingLong(Failure::row).thenComparingInt(failure -> failure.kind.order);

    /** Its rule, with that one's place among a row's violations. */
    public record Kind(String id, String name, boolean isError, int order) {}

    public Failure at(long otherRow) {
        return new Failure(otherRow, kind, column, value, message, typedValues);
    }

    Failure withMessage(String other) {
        return new Failure(row, kind, column, value, other, typedValues);
    }

    static byte[] pack(List<Failure> failures) {
        Payload out = new Payload().putLong(failures.size());
        Map<Kind, Integer> kinds = new HashMap<>();
        for (Failure failure : failures) {
            Integer known = kinds.putIfAbsent(failure.kind, kinds.size());
            out.putLong(failure.row).putLong(known == null ? -1 : known);
            if (known == null) {
                out.putText(failure.kind.id)
                        .putText(failure.kind.name)
                        .putByte(failure.kind.isError ? 1 : 0)
                        .putLong(failure.kind.order);
            }
            out.putText(failure.column)
                    .putText(failure.value)
                    .putText(failure.message)
                    .putText(failure.typedValues);
        }
        return Arrays.copyOf(out.bytes().array(), out.bytes().size());
    }

    static List<Failure> unpack(byte[] packed) {
        Payload in = new Payload();
        in.bytes().append(packed, 0, packed.length);
        List<Kind> kinds = new ArrayList<>();
        List<Failure> failures = new ArrayList<>();
        for (long left = in.getLong(); left > 0; left--) {
            long row = in.getLong();
            int known = (int) in.getLong();
            if (known < 0) {
                kinds.add(new Kind(in.getText(), in.getText(), in.getByte() == 1, (int) in.getLong()));
            }
            failures.add(new Failure(
                    row,
                    kinds.get(known < 0 ? kinds.size() - 1 : known),
                    in.getTextOrNull(),
                    in.getTextOrNull(),
                    in.getTextOrNull(),
                    in.getTextOrNull()));
        }
        return failures;
    }
}
