package dev.rowpact.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AsciiDatesTest {
    @Test
    void everyDayOfTenThousandYearsHasTheJdksEpochDay() {
        long wrong = LocalDate.of(0, 1, 1)
                .datesUntil(LocalDate.of(10_000, 1, 1))
                .filter(day -> AsciiDates.epochDay(day.getYear(), day.getMonthValue(), day.getDayOfMonth())
                        != day.toEpochDay())
                .count();
        assertThat(wrong).isZero();
    }

    @Test
    void mutatedTimestampsAreReadAsTheJdkReadsThemOrNotAtAll() {
        Random random = new Random(2);
        for (int i = 0; i < 40_000; i++) {
            LocalDateTime time = LocalDateTime.ofEpochSecond(
                    random.nextInt(), random.nextInt(3) * random.nextInt(400) * 1_000_000, ZoneOffset.UTC);
            char[] chars = DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time).toCharArray();
            boolean mutated = random.nextBoolean();
            if (mutated) {
                chars[random.nextInt(chars.length)] = "0123456789-:./T".charAt(random.nextInt(15));
            }
            String text = new String(chars);
            Bytes bytes = new Bytes();
            bytes.append(text);

            long nanos = AsciiDates.nanoOfDay(bytes.array(), 11, text.length());
            if (nanos >= 0 || !mutated) {
                assertThat(nanos).isEqualTo(LocalTime.parse(text.substring(11)).toNanoOfDay());
            }
            long day = AsciiDates.epochDay(bytes.array(), 0);
            if (day != AsciiNumbers.NONE || !mutated) {
                assertThat(day).isEqualTo(LocalDate.parse(text.substring(0, 10)).toEpochDay());
            }
        }
    }
}
