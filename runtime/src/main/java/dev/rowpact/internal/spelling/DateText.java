package dev.rowpact.internal.spelling;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.text.AsciiDates;
import dev.rowpact.internal.text.AsciiNumbers;
import dev.rowpact.internal.types.Unreadable;
import java.time.LocalDate;
import java.time.Month;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A date at the start of a text, in any usual spelling, and the text after it. */
record DateText(LocalDate date, String rest) {
    private static final String WEEKDAY = "(?:((?:mon|tue|wed|thu|fri|sat|sun)[a-z]*)\\.?,? +)?";
    private static final Pattern YEAR_FIRST = pattern("(\\d{4})([-/.])(\\d\\d?)\\3(\\d\\d?)");
    private static final Pattern COMPACT = pattern("((?:19|20)\\d\\d)()(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_LAST = pattern("(\\d\\d?)([-/.]) ?(\\d\\d?)\\3 ?(\\d{4}|\\d\\d)");
    private static final Pattern DAY_AND_NAME =
            pattern("(\\d\\d?)(?:st|nd|rd|th|\\.)?[-/ ]?([a-z]{3,9})\\.?,?[-/ ]?(\\d{4}|\\d\\d)");
    private static final Pattern NAME_AND_DAY = pattern("([a-z]{3,9})\\.?[- ](\\d\\d?)(?:st|nd|rd|th)?,?[- ](\\d{4})");

    private static Pattern pattern(String date) {
        return Pattern.compile(WEEKDAY + date + "(?!\\d)", Pattern.CASE_INSENSITIVE);
    }

    /** The order that is the only one to make a date of this text, if there is one. */
    static ReadOptions.@Nullable DateOrder provenOrder(String text) {
        Matcher parts = YEAR_LAST.matcher(text);
        if (!parts.lookingAt()) {
            return null;
        }
        boolean dayFirst =
                AsciiDates.epochDay(number(parts, 5), number(parts, 4), number(parts, 2)) != AsciiNumbers.NONE;
        boolean monthFirst =
                AsciiDates.epochDay(number(parts, 5), number(parts, 2), number(parts, 4)) != AsciiNumbers.NONE;
        return dayFirst == monthFirst ? null : dayFirst ? ReadOptions.DateOrder.DMY : ReadOptions.DateOrder.MDY;
    }

    static boolean endsInYear(String text) {
        return YEAR_LAST.matcher(text).lookingAt();
    }

    /** Returns null if the text starts with no date. */
    static @Nullable DateText read(String text, ReadOptions.@Nullable DateOrder order) throws Unreadable {
        Matcher parts = YEAR_FIRST.matcher(text);
        if (parts.lookingAt() || parts.usePattern(COMPACT).lookingAt()) {
            return of(parts, text, number(parts, 2), number(parts, 4), number(parts, 5));
        }
        if (parts.usePattern(YEAR_LAST).lookingAt()) {
            int year = year(parts.group(5));
            boolean dayFirst = isDayFirst(text, parts, order);
            return of(parts, text, year, number(parts, dayFirst ? 4 : 2), number(parts, dayFirst ? 2 : 4));
        }
        if (parts.usePattern(DAY_AND_NAME).lookingAt() && month(parts.group(3)) > 0) {
            return of(parts, text, year(parts.group(4)), month(parts.group(3)), number(parts, 2));
        }
        return parts.usePattern(NAME_AND_DAY).lookingAt()
                ? of(parts, text, number(parts, 4), month(parts.group(2)), number(parts, 3))
                : null;
    }

    private static boolean isDayFirst(String text, Matcher parts, ReadOptions.@Nullable DateOrder order)
            throws Unreadable {
        ReadOptions.DateOrder proven = provenOrder(text);
        if (order != null && proven != null && proven != order) {
            throw new Unreadable(
                    "does not fit the column's order, " + (order == ReadOptions.DateOrder.DMY ? "day" : "month")
                            + " first; --date-order or a @Format sets it");
        }
        int first = number(parts, 2);
        int second = number(parts, 4);
        boolean twoDates = first != second && Math.min(first, second) >= 1 && Math.max(first, second) <= 12;
        if (order == null && (twoDates || proven != null)) {
            String mark = parts.group(3);
            throw new Unreadable(
                    (twoDates ? "is ambiguous" : "is in a column whose order of day and month is ambiguous")
                            + "; add @Format(\"dd" + mark + "MM" + mark + "yyyy\") or @Format(\"MM" + mark + "dd" + mark
                            + "yyyy\"), or use --date-order");
        }
        return order != ReadOptions.DateOrder.MDY;
    }

    private static @Nullable DateText of(Matcher parts, String text, int year, int month, int day) throws Unreadable {
        if (AsciiDates.epochDay(year, month, day) == AsciiNumbers.NONE) {
            return null;
        }
        LocalDate date = LocalDate.of(year, month, day);
        String weekday = parts.group(1);
        if (weekday != null && !date.getDayOfWeek().name().startsWith(weekday.toUpperCase(Locale.ROOT))) {
            throw new Unreadable("names the wrong day of the week");
        }
        return new DateText(date, text.substring(parts.end()));
    }

    private static int year(String digits) throws Unreadable {
        if (digits.length() == 2) {
            throw new Unreadable(
                    "is ambiguous, since its year has no century; add a @Format with yy, which means 2000 to 2099");
        }
        return Integer.parseInt(digits);
    }

    /** The month that has this English name or abbreviation, or 0. */
    private static int month(String name) {
        for (Month month : Month.values()) {
            if (month.name().startsWith(name.toUpperCase(Locale.ROOT))) {
                return month.getValue();
            }
        }
        return 0;
    }

    private static int number(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }
}
