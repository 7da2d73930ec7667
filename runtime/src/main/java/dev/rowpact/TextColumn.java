package dev.rowpact;

import dev.rowpact.internal.patterns.PatternTest;
import java.util.function.Predicate;

/** A column of strings, ordered by code point. */
public class TextColumn<T> extends OrderedColumn<T, String> {
    TextColumn(ColumnAccess<T> access) {
        super(access);
    }

    /** The rows whose text starts with this. */
    public final Predicate<T> startsWith(String prefix) {
        return access.where(value -> ((String) value).startsWith(prefix));
    }

    /** The rows whose text ends with this. */
    public final Predicate<T> endsWith(String suffix) {
        return access.where(value -> ((String) value).endsWith(suffix));
    }

    /** The rows whose text holds this. */
    public final Predicate<T> contains(String part) {
        return access.where(value -> ((String) value).contains(part));
    }

    /**
     * The rows whose whole text matches a pattern, as for {@code @Matches}.
     *
     * @throws java.util.regex.PatternSyntaxException if it is no pattern
     */
    public final Predicate<T> matches(String pattern) {
        return access.where(PatternTest.of(pattern, 0, false));
    }

    /** Such a column that is unique without exception. */
    public static final class Key<T> extends TextColumn<T> implements KeyColumn<T, String> {
        Key(ColumnAccess<T> access) {
            super(access);
        }

        @Override
        public TextColumn<T> asColumn() {
            return this;
        }
    }
}
