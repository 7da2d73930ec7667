package dev.rowpact.documents.internal.infer;

import static java.util.Objects.requireNonNull;

import dev.rowpact.ReadOptions.DateOrder;
import dev.rowpact.internal.spelling.Conventions;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.spelling.Spellings;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.TimeKind;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.internal.types.ValueTypes;
import java.time.Instant;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Whether a column's cells are all dates, times or lengths of time, and in which order of day and month. */
final class TimeGuess {
    private static final List<TimeKind> NARROWEST_FIRST = List.of(
            TimeKind.DATE,
            TimeKind.DATE_TIME,
            TimeKind.OFFSET_DATE_TIME,
            TimeKind.ZONED_DATE_TIME,
            TimeKind.TIME,
            TimeKind.OFFSET_TIME,
            TimeKind.YEAR_MONTH,
            TimeKind.DURATION,
            TimeKind.PERIOD);
    private static final Map<TimeKind, TimeKind> WIDER = Map.of(
            TimeKind.DATE, TimeKind.DATE_TIME,
            TimeKind.OFFSET_DATE_TIME, TimeKind.ZONED_DATE_TIME);
    private static final Pattern YEAR_LAST = Pattern.compile("\\D*\\d\\d?[-/.] ?\\d\\d?[-/.]");

    private final Set<DateOrder> orders = EnumSet.allOf(DateOrder.class);
    private @Nullable TimeKind kind;
    private @Nullable List<String> patterns;
    private @Nullable String ambiguous;
    private @Nullable String withoutCentury;
    private boolean ordered;
    private boolean respelt;
    private boolean allUtc = true;

    TimeGuess(Habits habits) {
        orders.removeIf(order -> habits.options.dateOrder() != null && order != habits.options.dateOrder());
    }

    /** Returns whether the column may still be one of times. */
    boolean add(String text, boolean stored, Habits habits) {
        allUtc &= text.endsWith("Z") || text.endsWith("UTC");
        List<TimeKind> candidates = kind == null ? NARROWEST_FIRST : List.of(kind, WIDER.getOrDefault(kind, kind));
        for (TimeKind candidate : candidates) {
            // A time of midnight that is written out is a time all the same.
            if ((candidate != TimeKind.DATE || text.indexOf(':') < 0) && reads(candidate, text, habits)) {
                kind = candidate;
                if (!stored) {
                    narrowPatterns(candidate, text, habits);
                }
                return true;
            }
        }
        boolean lacksCentury = lacksCentury(text, habits);
        withoutCentury = lacksCentury && withoutCentury == null ? text : withoutCentury;
        return lacksCentury;
    }

    private boolean reads(TimeKind candidate, String text, Habits habits) {
        Forgiven forgiven = new Forgiven();
        boolean startsWithYear = text.length() > 4
                && text.charAt(4) == '-'
                && Character.isDigit(text.charAt(1))
                && Character.isDigit(text.charAt(2));
        if (startsWithYear || !YEAR_LAST.matcher(text).lookingAt()) {
            boolean read = habits.read(typeOf(candidate), new Conventions(null, false, null), text, forgiven) != null;
            respelt |= read && !forgiven.kinds().isEmpty();
            return read;
        }
        Map<DateOrder, Object> values = new EnumMap<>(DateOrder.class);
        for (DateOrder order : orders) {
            Object value = habits.read(typeOf(candidate), new Conventions(null, false, order), text, forgiven);
            if (value != null) {
                values.put(order, value);
            }
        }
        if (!values.isEmpty()) {
            orders.retainAll(values.keySet());
            ordered = true;
            respelt = true;
            ambiguous = ambiguous == null && Set.copyOf(values.values()).size() > 1 ? text : ambiguous;
        }
        return !values.isEmpty();
    }

    private void narrowPatterns(TimeKind found, String text, Habits habits) {
        boolean local = found == TimeKind.DATE || found == TimeKind.DATE_TIME;
        if (patterns == null) {
            patterns = local && respelt ? DatePatterns.like(text, found == TimeKind.DATE_TIME) : List.of();
        }
        boolean sameKind = !patterns.isEmpty() && patterns.get(0).contains(":") == (found == TimeKind.DATE_TIME);
        patterns = sameKind ? habits.reading(patterns, typeOf(found), text) : List.of();
    }

    private static boolean lacksCentury(String text, Habits habits) {
        try {
            Spellings.undeclared(
                            typeOf(TimeKind.DATE_TIME), new Conventions(null, false, DateOrder.DMY), habits.options)
                    .parse(text, new Forgiven());
            return false;
        } catch (Unreadable e) {
            return e.complaint().contains("century");
        }
    }

    boolean hasOrder() {
        return ordered;
    }

    void tell(Habits habits) {
        if (ordered && orders.size() == 1) {
            habits.dateOrders.addAll(orders);
        }
    }

    Choice choose(Habits habits) {
        if (withoutCentury != null) {
            return Choice.textInDoubt(Words.quoted(withoutCentury) + " may be a date whose year has no century, so the"
                    + " column is text; for years from 2000, make it a date with a @Format that has yy");
        }
        TimeKind found = requireNonNull(kind);
        DateOrder order = !ordered ? DateOrder.DMY : Habits.onlyOf(orders.size() == 1 ? orders : habits.dateOrders);
        String doubt = !ordered || orders.size() == 1
                ? ""
                : (ambiguous == null ? "the dates" : Words.quoted(ambiguous)) + " may have the day or the month first";
        if (order == null) {
            return Choice.textInDoubt(
                    doubt + ", and no cell tells which, so the column is text; --date-order settles it");
        }
        String first = order == DateOrder.DMY ? "the day first" : "the month first";
        String pattern = Objects.requireNonNullElse(patterns, List.<String>of()).stream()
                .filter(one -> DatePatterns.fits(one, order))
                .findFirst()
                .orElse(null);
        return new Choice(
                found == TimeKind.OFFSET_DATE_TIME && allUtc ? Instant.class : found.javaType(),
                pattern,
                "every value is " + found.noun() + (ordered ? ", with " + first : ""),
                doubt.isEmpty() ? "" : doubt + "; took " + first + ", as in other columns; --date-order sets it");
    }

    private static ValueType typeOf(TimeKind kind) {
        return requireNonNull(ValueTypes.named(kind.javaType().getName()));
    }
}
