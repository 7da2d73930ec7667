package dev.rowpact.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.internal.text.Bytes;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlainTimestampsTest {
    @Test
    void timestampsOfFourDigitYearsAreWrittenAsTheJdkWritesThemAndOthersNotAtAll() {
        Random random = new Random(5);
        for (int i = 0; i < 20_000; i++) {
            long unit = (long) Math.pow(10, random.nextInt(10));
            Instant instant = Instant.ofEpochSecond(
                    random.nextLong(-70_000_000_000L, 260_000_000_000L), random.nextInt(1_000_000_000) / unit * unit);
            LocalDateTime local = LocalDateTime.ofInstant(instant, ZoneOffset.UTC);
            boolean usual = Character.isDigit(instant.toString().charAt(0));
            assertThat(written(instant)).isEqualTo(usual ? instant.toString() : "");
            assertThat(written(local)).isEqualTo(usual ? DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(local) : "");
        }
    }

    private static String written(Object value) {
        Bytes out = new Bytes();
        assertThat(PlainTimestamps.append(value, out)).isEqualTo(out.size() > 0);
        return out.text(0, out.size());
    }
}
