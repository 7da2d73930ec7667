package dev.rowpact.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Utf8Test {
    @Test
    void bytesAreValidExactlyWhenTheJdkDecodesThemWhole() {
        int[] pieces = {
            'a', 0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0, 0xC2, 0xDF, 0xE0, 0xED, 0xEF, 0xF0, 0xF4, 0xF5
        };
        Random random = new Random(3);
        for (int i = 0; i < 200_000; i++) {
            byte[] bytes = new byte[32];
            int length = random.nextInt(6);
            for (int at = 0; at < 8; at++) {
                bytes[at] = (byte) pieces[random.nextInt(pieces.length)];
            }
            boolean decodes = !UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(bytes, 0, length), CharBuffer.allocate(16), true)
                    .isError();
            assertThat(Utf8.isValid(bytes, 0, length)).isEqualTo(decodes);
        }
    }

    @Test
    void textIsEncodedAsTheJdkEncodesIt() {
        String text = "aß€\uD83D\uDE42\u07FF\u0800";
        Bytes bytes = new Bytes();
        bytes.append(text);
        assertThat(Arrays.copyOf(bytes.array(), bytes.size())).isEqualTo(text.getBytes(UTF_8));
    }
}
