package dev.rowpact.internal.spill;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.internal.files.Workspace;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyMapTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"0, 64", "20000, 64", "400000, 64", "100000000, 64", "0, 5", "20000, 5"})
    void itAgreesWithAHashMapEvenWhenKeysShareAHash(long budget, int hashBits) {
        Random random = new Random(budget + hashBits);
        Map<String, String> expected = new HashMap<>();
        int keys = hashBits < 64 ? 600 : 8000;
        try (KeyMap map = new KeyMap(new Workspace(budget, folder))) {
            for (int step = 0; step < keys * 2; step++) {
                String key = "k" + random.nextInt(keys);
                assertThat(get(map, key(key, hashBits))).isEqualTo(expected.get(key));
                String value = "é\ud800😀".repeat(random.nextInt(2000) == 0 ? 9000 : random.nextInt(3)) + step;
                expected.put(key, value);
                map.put(key(key, hashBits), new Payload().putText(value));
            }
            map.compact();
            for (int key = 0; key < keys; key++) {
                assertThat(get(map, key("k" + key, hashBits))).isEqualTo(expected.get("k" + key));
            }
        }
    }

    private static @Nullable String get(KeyMap map, Key key) {
        Payload payload = new Payload();
        return map.get(key, payload) ? payload.getText() : null;
    }

    private static Key key(String text, int hashBits) {
        byte[] bytes = text.getBytes(UTF_8);
        return new Key()
                .set(bytes, 0, bytes.length, (text.hashCode() * 0x9E3779B97F4A7C15L) & (-1L << (64 - hashBits)));
    }
}
