package dev.rowpact.documents.internal.gx.checks;

import dev.rowpact.internal.types.DynamicType;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.spi.Literal;
import dev.rowpact.spi.rules.BetweenRule;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A range of numbers, of times or of texts. Either end may be open. */
public final class Bounds {
    /** The time is that of a literal which spells one. */
    record End(Object literal, boolean strict, @Nullable Instant time) {
        static @Nullable End of(@Nullable Object literal, boolean strict) {
            return literal == null
                    ? null
                    : new End(literal, strict, literal instanceof String ? Times.of(literal) : null);
        }

        int sideOf(Object value) {
            Object bound = time != null
                    ? time
                    : literal instanceof String text && value instanceof Number ? DynamicType.number(text) : literal;
            return bound == null ? ValueType.UNORDERED : Values.compare(value, bound);
        }
    }

    final @Nullable End min;
    final @Nullable End max;

    public Bounds(@Nullable Object min, boolean strictMin, @Nullable Object max, boolean strictMax) {
        this.min = End.of(min, strictMin);
        this.max = End.of(max, strictMax);
    }

    public static Bounds exactly(Object value) {
        return new Bounds(value, false, value, false);
    }

    public boolean isOpen() {
        return min == null && max == null;
    }

    public boolean isReversed() {
        return min != null && max != null && max.sideOf(Objects.requireNonNullElse(min.time(), min.literal())) == 1;
    }

    boolean isOfNumbers() {
        return !isOpen()
                && (min == null || min.literal() instanceof Number)
                && (max == null || max.literal() instanceof Number);
    }

    boolean isOfTimes() {
        return !isOpen() && (min == null || min.time() != null) && (max == null || max.time() != null);
    }

    boolean holds(Object value) {
        return (min == null || accepts(min.sideOf(value), 1, min.strict()))
                && (max == null || accepts(max.sideOf(value), -1, max.strict()));
    }

    /** What follows a value that it does not hold. */
    String complaint(Object value) {
        boolean unordered = (min != null && min.sideOf(value) == ValueType.UNORDERED)
                || (max != null && max.sideOf(value) == ValueType.UNORDERED);
        String kind = isOfNumbers() ? "a number" : isOfTimes() ? "a date or time" : "text";
        return "is not " + (unordered ? kind + ", and so not " : "") + this;
    }

    @Override
    public String toString() {
        if (isOpen()) {
            return "of any size";
        }
        if (min != null && min.equals(max) && !min.strict()) {
            return Values.show(min.literal());
        }
        return new BetweenRule(literal(min), min != null && min.strict(), literal(max), max != null && max.strict())
                .describe();
    }

    private static @Nullable Literal literal(@Nullable End end) {
        return end == null
                ? null
                : Literal.of(end.time() != null ? end.literal().toString() : Values.show(end.literal()));
    }

    private static boolean accepts(int side, int wanted, boolean strict) {
        return side == wanted || (side == 0 && !strict);
    }
}
