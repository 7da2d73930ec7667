package dev.rowpact.documents.internal.infer;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.formats.DeclaredFormat;
import dev.rowpact.internal.formats.Formats;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.spelling.Conventions;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.spelling.Spellings;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.internal.types.ValueType;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How one table is written, as its options and those of its columns that leave no doubt show it. */
final class Habits {
    final Set<Character> decimalMarks = new HashSet<>();
    final Set<ReadOptions.DateOrder> dateOrders = EnumSet.noneOf(ReadOptions.DateOrder.class);
    /** What stands for null among numbers and dates. */
    final Set<String> nullTokens = new HashSet<>();

    ReadOptions options = ReadOptions.defaults();
    boolean semicolons;
    private final Map<List<Object>, DeclaredFormat> formats = new HashMap<>();

    /** The value as the runtime reads it without a format, or null if it is none. */
    @Nullable
    Object read(ValueType type, Conventions conventions, String text, Forgiven forgiven) {
        try {
            return Spellings.undeclared(type, conventions, options).parse(text, forgiven);
        } catch (Unreadable e) {
            return null;
        }
    }

    /** Those of the formats that read a text. */
    List<String> reading(List<String> candidates, ValueType type, String text) {
        List<String> left = candidates;
        for (String format : candidates) {
            try {
                formats.computeIfAbsent(List.of(format, type), key -> parser(format, type))
                        .parse(text);
            } catch (Unreadable e) {
                left = left.stream().filter(other -> !other.equals(format)).toList();
            }
        }
        return left;
    }

    static <T> @Nullable T onlyOf(Set<T> proved) {
        return proved.size() == 1 ? proved.iterator().next() : null;
    }

    private DeclaredFormat parser(String format, ValueType type) {
        try {
            return Formats.parser(format, type, options.maxDigits());
        } catch (DefinitionException e) {
            throw new IllegalStateException("only sound formats are tried", e);
        }
    }
}
