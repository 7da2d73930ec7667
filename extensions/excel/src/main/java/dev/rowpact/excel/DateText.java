package dev.rowpact.excel;

import dev.rowpact.excel.Token.Role;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;

/** Writes a date, a time or a duration as a section of a format shows it, with English names. */
final class DateText {
    private DateText() {}

    static String of(List<Token> tokens, LocalDateTime exactMoment, Duration exactElapsed) {
        // Excel rounds to the last digit of seconds that it could show, and cuts off whatever larger unit is not shown.
        int decimals = tokens.stream()
                .filter(token -> token.is(Role.SUBSECOND))
                .mapToInt(token -> token.text().length())
                .max()
                .orElse(0);
        long half = decimals >= 3 ? 0 : 500_000_000 / (long) Math.pow(10, decimals);
        LocalDateTime moment = exactMoment.plusNanos(half);
        Duration elapsed = exactElapsed.plusNanos(half);
        boolean twelveHours = tokens.stream().anyMatch(token -> token.is(Role.AM_PM));
        StringBuilder out = new StringBuilder();
        for (Token token : tokens) {
            int width = token.text().length();
            out.append(
                    switch (token.role()) {
                        case DATE -> date(token.letter(), width, moment.toLocalDate());
                        case TIME -> pad(time(token.letter(), moment.toLocalTime(), twelveHours), Math.min(width, 2));
                        case ELAPSED -> pad(elapsed(token.letter(), elapsed), width);
                        case SUBSECOND ->
                            (pad(moment.get(ChronoField.MILLI_OF_SECOND), 3) + token.text()).substring(0, width);
                        case AM_PM -> halfOfDay(token.text(), moment.getHour() < 12);
                        default -> token.text();
                    });
        }
        return out.toString().strip();
    }

    private static String date(char letter, int width, LocalDate date) {
        TextStyle style = width == 3 ? TextStyle.SHORT : TextStyle.FULL;
        return switch (letter) {
            case 'd' ->
                width <= 2
                        ? pad(date.getDayOfMonth(), width)
                        : date.getDayOfWeek().getDisplayName(style, Locale.US);
            case 'm' ->
                width <= 2
                        ? pad(date.getMonthValue(), width)
                        : date.getMonth().getDisplayName(width == 5 ? TextStyle.NARROW : style, Locale.US);
            default -> letter == 'y' && width <= 2 ? pad(date.getYear() % 100, 2) : pad(date.getYear(), 4);
        };
    }

    private static int time(char letter, LocalTime time, boolean twelveHours) {
        return switch (letter) {
            case 'h' -> twelveHours ? (time.getHour() + 11) % 12 + 1 : time.getHour();
            case 'm' -> time.getMinute();
            default -> time.getSecond();
        };
    }

    private static long elapsed(char letter, Duration elapsed) {
        return switch (letter) {
            case 'h' -> elapsed.toHours();
            case 'm' -> elapsed.toMinutes();
            default -> elapsed.toSeconds();
        };
    }

    private static String halfOfDay(String code, boolean morning) {
        String both = code.equalsIgnoreCase("AM/PM") ? "AM/PM" : code;
        int slash = both.indexOf('/');
        return morning ? both.substring(0, slash) : both.substring(slash + 1);
    }

    private static String pad(long number, int width) {
        String digits = Long.toString(number);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }
}
