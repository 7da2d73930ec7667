package dev.rowpact.internal.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Random;

/** Lines that are mostly flat objects, and often only nearly so. A character stands for one byte. */
final class RandomLines {
    private static final List<String> KEYS = List.of(
            "id",
            "ID",
            "i_d",
            "name",
            "Name",
            "na\\u006de",
            "unread",
            "other",
            "",
            "m1",
            "m2",
            "\303\251",
            "\\u00e9",
            "a key that is longer than two words",
            "a key that is longer than two worms",
            "\\ud83d\\ude42",
            "id\\u0000");
    private static final List<String> WORDS = List.of(
            "null",
            "true",
            "false",
            "0",
            "-0",
            "7",
            "-12",
            "123456789012345678901234567890",
            "0.5",
            "-1.50",
            "1e5",
            "1E+05",
            "2.5e-3",
            "0e0",
            "12345678.12345678");
    private static final List<String> ODD_WORDS = List.of(
            "",
            "01",
            "-01",
            "-",
            "+1",
            "1.",
            ".5",
            "1e",
            "1e+",
            "1.e3",
            "1.2.3",
            "1x",
            "0x1",
            "--1",
            "NaN",
            "-Infinity",
            "nul",
            "nulll",
            "True",
            "truefalse",
            "fals",
            "1 2",
            "'a'",
            "[]",
            "[1,{\"id\":2}]",
            "{}",
            "{\"a\":1}",
            "[1");
    private static final List<String> LETTERS = List.of(
            "a",
            "some text",
            " ",
            "!",
            "#",
            "[",
            "]",
            ",",
            ":",
            "}",
            "\177",
            "\303\251",
            "\346\235\261",
            "\360\237\231\202",
            "\\\"",
            "\\\\",
            "\\/",
            "\\b",
            "\\f",
            "\\n",
            "\\r",
            "\\t",
            "\\u0041",
            "\\u00E9",
            "\\uffff",
            "\\u0000",
            "\\ud83d\\ude42");
    private static final List<String> ODD_LETTERS = List.of(
            "\t",
            "\0",
            "\037",
            "\"",
            "\\",
            "\\x",
            "\\'",
            "\\u12",
            "\\u12g4",
            "\\U0041",
            "\\ud83d",
            "\\ude42",
            "\\ud83d\\n",
            "\377",
            "\303",
            "\200",
            "\300\200",
            "\355\240\200",
            "\364\220\200\200",
            "\346\235");
    private static final List<String> BLANKS = List.of(" ", "\t", "  ");
    private static final List<String> LINE_ENDS = List.of("\n", "\r\n", "\r", "\n \t\n");

    private final Random random;

    RandomLines(long seed) {
        random = new Random(seed);
    }

    byte[] text(int lines) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < lines; i++) {
            text.append(line()).append(i == lines - 1 && random.nextBoolean() ? "" : pick(LINE_ENDS));
        }
        return text.toString().getBytes(ISO_8859_1);
    }

    private String line() {
        StringBuilder line = new StringBuilder(blank()).append('{');
        boolean usual = random.nextBoolean();
        for (int i = 0, count = random.nextInt(5); i < count; i++) {
            String key = random.nextInt(100) == 0 ? pick(ODD_LETTERS) : usual ? KEYS.get(i * 3) : pick(KEYS);
            line.append(i > 0 ? "," : "")
                    .append(blank())
                    .append('"' + key + '"')
                    .append(blank());
            line.append(':').append(blank()).append(value()).append(blank());
        }
        line.append('}').append(blank());
        int at = random.nextInt(line.length());
        return switch (random.nextInt(30)) {
            case 0 -> line.substring(0, at);
            case 1 -> line.deleteCharAt(at).toString();
            case 2 -> line.insert(at, (char) random.nextInt(256)).toString();
            case 3 -> line + pick(List.of(",", "}", "{}", "x"));
            default -> line.toString();
        };
    }

    private String value() {
        if (random.nextBoolean()) {
            return pick(rarely() ? ODD_WORDS : WORDS);
        }
        StringBuilder text = new StringBuilder("\"");
        for (int i = random.nextInt(5); i > 0; i--) {
            text.append(pick(rarely() ? ODD_LETTERS : LETTERS));
        }
        return text.append('"').toString();
    }

    private String blank() {
        return rarely() ? pick(BLANKS) : "";
    }

    private boolean rarely() {
        return random.nextInt(12) == 0;
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
