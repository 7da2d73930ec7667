package dev.rowpact.documents.internal.rules;

import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A letter of {@code strptime}: the text that it takes, and the letters that write it in Java. */
enum Directive {
    YEAR('Y', "\\d{4}", "yyyy"),
    SHORT_YEAR('y', "\\d\\d", "yy"),
    MONTH('m', "1[0-2]|0?[1-9]", "MM"),
    SHORT_MONTH_NAME('b', "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec", "MMM"),
    MONTH_NAME('B', "january|february|march|april|may|june|july|august|september|october|november|december", "MMMM"),
    DAY('d', "3[01]|[12]\\d|[0 ]?[1-9]", "dd"),
    DAY_OF_YEAR('j', "36[0-6]|3[0-5]\\d|[12]\\d\\d|0?[1-9]\\d|0{0,2}[1-9]", "DDD"),
    SHORT_WEEKDAY_NAME('a', "mon|tue|wed|thu|fri|sat|sun", "EEE"),
    WEEKDAY_NAME('A', "(?:mon|tues|wednes|thurs|fri|satur|sun)day", "EEEE"),
    WEEKDAY('w', "[0-6]", ""),
    ISO_WEEKDAY('u', "[1-7]", ""),
    SUNDAY_WEEK('U', "5[0-3]|[0-4]?\\d", ""),
    MONDAY_WEEK('W', "5[0-3]|[0-4]?\\d", ""),
    ISO_WEEK('V', "5[0-3]|[1-4]\\d|0?[1-9]", ""),
    ISO_YEAR('G', "\\d{4}", ""),
    HOUR('H', "2[0-3]|[01]?\\d", "HH"),
    CLOCK_HOUR('I', "1[0-2]|0?[1-9]", "hh"),
    HALF_OF_DAY('p', "[ap]m", "a"),
    MINUTE('M', "[0-5]?\\d", "mm"),
    SECOND('S', "6[01]|[0-5]?\\d", "ss"),
    FRACTION('f', "\\d{1,6}", "SSSSSS"),
    OFFSET('z', "[+-]\\d\\d(?:[0-5]\\d){1,2}|[+-]\\d\\d(?::[0-5]\\d){1,2}|(?-i:Z)", "XX"),
    ZONE_NAME('Z', "utc|gmt", "");

    final char letter;
    final String regex;
    /** Empty if Java has no letters with this meaning. */
    final String javaLetters;

    Directive(char letter, String regex, String javaLetters) {
        this.letter = letter;
        this.regex = regex;
        this.javaLetters = javaLetters;
    }

    static @Nullable Directive of(char letter) {
        return Stream.of(values())
                .filter(one -> one.letter == letter)
                .findFirst()
                .orElse(null);
    }

    boolean isOfTime() {
        return "HIMSf".indexOf(letter) >= 0;
    }

    String write(OffsetDateTime time) {
        int weekday = time.getDayOfWeek().getValue();
        return switch (this) {
            case WEEKDAY -> Integer.toString(weekday % 7);
            case ISO_WEEKDAY -> Integer.toString(weekday);
            case SUNDAY_WEEK -> twoDigits((time.getDayOfYear() + 6 - weekday % 7) / 7);
            case MONDAY_WEEK -> twoDigits((time.getDayOfYear() + 7 - weekday) / 7);
            case ISO_WEEK -> twoDigits(time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
            case ISO_YEAR -> Integer.toString(time.get(IsoFields.WEEK_BASED_YEAR));
            case ZONE_NAME -> "UTC";
            default -> DateTimeFormatter.ofPattern(javaLetters, Locale.ENGLISH).format(time);
        };
    }

    private static String twoDigits(int number) {
        return (number < 10 ? "0" : "") + number;
    }
}
