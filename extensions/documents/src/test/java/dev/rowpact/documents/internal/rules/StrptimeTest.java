package dev.rowpact.documents.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.internal.types.TimeKind;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class StrptimeTest {
    // The answers are those of Python's datetime.strptime.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            %d/%m/%Y | 3/4/2024 | 2024-04-03T00:00Z
            %d/%m/%Y | 30/02/2024 |
            %d/%m/%Y | 03/04/24 |
            %d/%m/%y | 01/01/69 | 1969-01-01T00:00Z
            %d/%m/%y | 01/01/68 | 2068-01-01T00:00Z
            %Y%m%d | 20240131 | 2024-01-31T00:00Z
            %Y%m%d | 2024131 | 2024-01-31T00:00Z
            %Y | 0000 |
            %b %Y | JAN   2000 | 2000-01-01T00:00Z
            %I:%M %p | 12:05 am | 1900-01-01T00:05Z
            %I:%M %p | 1:05 PM | 1900-01-01T13:05Z
            %H:%M | 06:00:00 |
            %H:%M:%S.%f%z | 06:00:00.25-05:30 | 1900-01-01T06:00:00.250-05:30
            %Y %j | 2024 60 | 2024-02-29T00:00Z
            %G-W%V-%u | 2020-W53-5 | 2021-01-01T00:00Z
            %Y %U %a | 2024 01 Sun | 2024-01-07T00:00Z
            %Y %W %w | 2023 00 0 | 2023-01-01T00:00Z
            %c | Tue Aug 16 21:30:00 1988 | 1988-08-16T21:30Z
            (%Y)%% | (2001)% | 2001-01-01T00:00Z
            """)
    void readsAsPythonDoes(String format, String text, @Nullable OffsetDateTime expected) throws Exception {
        Strptime strptime = Strptime.of(format);
        assertThat(strptime.read(text)).isEqualTo(expected);
        if (expected != null) {
            assertThat(strptime.read(strptime.write(expected))).isEqualTo(expected);
        }
    }

    @Test
    void whatIsNoFormatIsRefused() {
        assertThatThrownBy(() -> Strptime.of("yyyy-MM-dd")).hasMessageContaining("not a strptime format");
        assertThatThrownBy(() -> Strptime.of("%Y-%q")).hasMessageContaining("has %q");
        assertThatThrownBy(() -> Strptime.of("%Y%")).hasMessageContaining("has %,");
        assertThatThrownBy(() -> Strptime.of("%Y %F")).hasMessageContaining("%Y twice");
    }

    @Test
    void translatesToAndFromJava() throws Exception {
        assertThat(Strptime.of("%d/%m/%YT%H%M").toJavaPattern(TimeKind.DATE_TIME))
                .isEqualTo("d/M/yyyy'T'HHmm");
        assertThat(Strptime.of("%Y").toJavaPattern(TimeKind.DATE)).isNull();
        assertThat(Strptime.ofJavaPattern("d MMM uuuu 'o''clock' H%")).isEqualTo("%d %b %Y o'clock %H%%");
        assertThat(Strptime.ofJavaPattern("yyyy-MM-dd[ HH]")).isNull();
    }
}
