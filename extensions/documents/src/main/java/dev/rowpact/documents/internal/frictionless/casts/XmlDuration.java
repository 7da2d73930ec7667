package dev.rowpact.documents.internal.frictionless.casts;

import dev.rowpact.internal.types.Unreadable;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** XML Schema's duration. Both parts have the same sign, and its text is the canonical spelling. */
public record XmlDuration(long months, BigDecimal seconds) {
    private static final Pattern FORM = Pattern.compile(
            "(-)?P(?=.)(?:nY)?(?:nM)?(?:nD)?(?:T(?=.)(?:nH)?(?:nM)?(?:(\\d{1,15}(?:\\.\\d{1,100})?)S)?)?"
                    .replace("n", "(\\d{1,13})"));
    // The standard orders two durations only if they end in the same order from each of these.
    private static final List<LocalDate> STARTS = List.of(
            LocalDate.of(1696, 9, 1), LocalDate.of(1697, 2, 1), LocalDate.of(1903, 3, 1), LocalDate.of(1903, 7, 1));
    private static final long DAY = 86_400;

    public static XmlDuration parse(String text) throws Unreadable {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new Unreadable("is not a duration such as P1Y2M3DT4H5M6S");
        }
        long months = number(parts, 2) * 12 + number(parts, 3);
        BigDecimal seconds = new BigDecimal(Objects.requireNonNullElse(parts.group(7), "0"))
                .add(BigDecimal.valueOf(number(parts, 4) * DAY + number(parts, 5) * 3600 + number(parts, 6) * 60));
        return parts.group(1) == null ? new XmlDuration(months, seconds) : new XmlDuration(-months, seconds.negate());
    }

    /** Whether this is shorter than another, or also as long, however long the months are. */
    public boolean isBelow(XmlDuration other, boolean strictly) {
        try {
            return STARTS.stream().allMatch(start -> end(start).compareTo(other.end(start)) < (strictly ? 0 : 1));
        } catch (DateTimeException pastTheCalendar) {
            return false;
        }
    }

    @Override
    public String toString() {
        long whole = seconds.abs().longValue();
        BigDecimal rest = seconds.abs().remainder(BigDecimal.valueOf(60)).stripTrailingZeros();
        String date = part(Math.abs(months) / 12, "Y") + part(Math.abs(months) % 12, "M") + part(whole / DAY, "D");
        String time = part(whole % DAY / 3600, "H")
                + part(whole % 3600 / 60, "M")
                + (rest.signum() == 0 && (whole > 0 || months != 0) ? "" : rest.toPlainString() + "S");
        return (months < 0 || seconds.signum() < 0 ? "-P" : "P") + date + (time.isEmpty() ? "" : "T" + time);
    }

    private BigDecimal end(LocalDate start) {
        return seconds.add(BigDecimal.valueOf(start.plusMonths(months).toEpochDay() * DAY));
    }

    private static long number(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Long.parseLong(parts.group(group));
    }

    private static String part(long number, String unit) {
        return number == 0 ? "" : number + unit;
    }
}
