package dev.rowpact.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AsciiNumbersTest {
    private static final String ALPHABET = "0123456789012345678901234567890123456789..--+e /:";

    @Test
    void whateverIsReadFromBytesIsWhatTheJdkReads() {
        Random random = new Random(1);
        int read = 0;
        for (int i = 0; i < 300_000; i++) {
            String text = randomText(random);
            Bytes bytes = new Bytes();
            bytes.append("9" + text + randomText(random));
            int end = text.length() + 1;

            long integer = AsciiNumbers.integer(bytes.array(), 1, end);
            if (integer != AsciiNumbers.NONE || text.matches("-?\\d{1,18}")) {
                assertThat(integer).as(text).isEqualTo(Long.parseLong(text));
            }
            double asDouble = AsciiNumbers.toDouble(bytes.array(), 1, end, (byte) '.');
            if (!Double.isNaN(asDouble) || text.matches("-?\\d{1,7}\\.\\d{1,7}")) {
                assertThat(Double.doubleToLongBits(asDouble))
                        .as(text)
                        .isEqualTo(Double.doubleToLongBits(Double.parseDouble(text)));
            }
            float asFloat = AsciiNumbers.toFloat(bytes.array(), 1, end, (byte) '.');
            if (!Float.isNaN(asFloat)) {
                assertThat(Float.floatToIntBits(asFloat))
                        .as(text)
                        .isEqualTo(Float.floatToIntBits(Float.parseFloat(text)));
            }
            BigDecimal decimal = AsciiNumbers.toDecimal(bytes.array(), 1, end, (byte) '.');
            if (decimal != null) {
                assertThat(decimal).as(text).isEqualTo(new BigDecimal(text));
                read++;
            }
        }
        assertThat(read).isGreaterThan(50_000);
    }

    private static String randomText(Random random) {
        StringBuilder text = new StringBuilder();
        for (int length = 1 + random.nextInt(21); length > 0; length--) {
            text.append(ALPHABET.charAt(random.nextInt(ALPHABET.length())));
        }
        return text.toString();
    }
}
