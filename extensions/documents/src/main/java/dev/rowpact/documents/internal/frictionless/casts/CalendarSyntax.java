package dev.rowpact.documents.internal.frictionless.casts;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.formats.NumberMarks;
import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.types.IntegerType;
import dev.rowpact.internal.types.Unreadable;
import java.time.YearMonth;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** XML Schema's {@code gYear}, as a number, and its {@code gYearMonth}. A zone after either plays no part. */
enum CalendarSyntax implements Syntax {
    YEAR,
    YEAR_MONTH;

    static final String ZONE = "Z|[+-](?:(?:0\\d|1[0-3]):[0-5]\\d|14:00)";

    private static final Pattern FORM =
            Pattern.compile("(-?(?:0\\d{3}|[1-9]\\d{3,8}))(?:-(0[1-9]|1[0-2]))?(?:" + ZONE + ")?");

    @Override
    public Class<?> javaType() {
        return this == YEAR ? Integer.class : YearMonth.class;
    }

    @Override
    public Object parse(String text) throws Unreadable {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches() || (parts.group(2) == null) != (this == YEAR)) {
            throw new Unreadable(
                    this == YEAR ? "is not a year such as 2024" : "is not a year and month such as 2024-11");
        }
        int year = Integer.parseInt(parts.group(1));
        return this == YEAR ? year : YearMonth.of(year, Integer.parseInt(parts.group(2)));
    }

    @Override
    public @Nullable Object stored(String plain, byte kind, ReadOptions options, Forgiven forgiven) throws Unreadable {
        if (this == YEAR && CellKind.isNumber(kind)) {
            return NumberMarks.valueOf(plain, IntegerType.INT, options.maxDigits());
        }
        return kind == CellKind.TEMPORAL ? parse(plain) : null;
    }

    @Override
    public String format(Object value) {
        return value instanceof Integer year
                ? String.format(Locale.ROOT, year < 0 ? "%05d" : "%04d", year)
                : value.toString();
    }
}
