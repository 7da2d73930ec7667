package dev.rowpact.internal.patterns;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.junit.jupiter.api.Test;

class PatternTestTest {
    private static final List<String> PIECES = List.of(
            "a",
            "b",
            "A",
            "é",
            "🙂",
            ".",
            "\\d",
            "\\w",
            "\\s",
            "\\.",
            "\\n",
            "[ab]",
            "[^a]",
            "[]a]",
            "[a-z&&[^b]]",
            "[\\]\\d]",
            "\\p{L}",
            "\\pL",
            "\\x61",
            "\\u00e9",
            "(",
            "(",
            ")",
            ")",
            "(?:",
            "(?<n>",
            "(?i)",
            "(?s)",
            "(?iu)",
            "(?-i)",
            "(?i:",
            "|",
            "|",
            "*",
            "+",
            "?",
            "*?",
            "+?",
            "++",
            "{2}",
            "{1,}",
            "{0,2}",
            "^",
            "$",
            "\\z",
            "\\Z",
            "\\A",
            "\\b",
            "(?=a)",
            "\\1",
            "]",
            "}",
            "-");
    private static final List<String> LETTERS =
            List.of("a", "a", "b", "A", "é", "É", "🙂", "1", " ", ".", "\n", "\r", "]", "\u2028");

    @Test
    void theAutomatonAgreesWithTheJdk() {
        Random random = new Random(4);
        int automata = 0;
        for (int i = 0; i < 60_000; i++) {
            String source = pick(random, PIECES, 7);
            int flags = random.nextInt(4) == 0 ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0;
            Pattern jdk;
            try {
                jdk = Pattern.compile(source, flags);
            } catch (PatternSyntaxException e) {
                continue;
            }
            boolean partial = random.nextBoolean();
            PatternTest ours = PatternTest.of(source, flags, partial);
            automata += ours.automaton() == null ? 0 : 1;
            for (int j = 0; j < 12; j++) {
                String text = pick(random, LETTERS, 4);
                boolean expected =
                        partial ? jdk.matcher(text).find() : jdk.matcher(text).matches();
                assertThat(ours.test(text)).as("%s on %s", source, text).isEqualTo(expected);
                byte[] padded = ("x" + text).getBytes(UTF_8);
                assertThat(ours.template().accepts(padded, 1, padded.length))
                        .isEqualTo(ours.template().accepts(text));
                if (ours.automaton() != null && !ours.lenientEnd()) {
                    byte[] bytes = text.getBytes(UTF_8);
                    assertThat(ours.automaton().matches(bytes, 0, bytes.length)).isEqualTo(expected);
                }
            }
        }
        assertThat(automata).isGreaterThan(10_000);
    }

    @Test
    void aTemplateAcceptsJustWhatTheJdkDoesUpToItsLongestText() {
        for (String source : List.of("^\\d{4}[A-Z]+$", "\\d{4}[A-Z]{59}", "\\d{4}[A-Z]{2,70}", "\\d{4}[A-Z]?")) {
            Template template = PatternTest.of(source, 0, false).template();
            for (int letters = 0; letters < 130; letters++) {
                String text = "1234" + "A".repeat(letters);
                assertThat(template.accepts(text))
                        .as("%s on %s", source, text)
                        .isEqualTo(text.matches(source) && text.length() < 64);
                assertThat(template.accepts(text + "1")).isFalse();
                // The low seven bits of this letter are those of A.
                assertThat(template.accepts(text + "Á")).isFalse();
            }
        }
    }

    @Test
    void patternsThatBacktrackOrRecurseInTheJdkGetTrueAnswers() {
        assertThat(PatternTest.of("(a|b)*", 0, false).test("ab".repeat(500_000)))
                .isTrue();
        PatternTest nested = PatternTest.of("(.*a){30}", 0, false);
        assertThat(nested.test("a".repeat(60) + "!")).isFalse();
        assertThat(nested.complaint("a".repeat(60) + "!")).isNull();
    }

    @Test
    void anAutomatonPastItsCapOfStatesStaysRight() {
        PatternTest test = PatternTest.of("[ab]*a[ab]{20}", 0, false);
        Random random = new Random(5);
        for (int i = 0; i < 300; i++) {
            String text = pick(random, List.of("a", "b"), 80) + "b".repeat(3);
            assertThat(test.test(text)).isEqualTo(text.length() > 20 && text.charAt(text.length() - 21) == 'a');
        }
    }

    @Test
    void aCellThatExhaustsTheBudgetOrTheStackFailsAndSaysSo() {
        PatternTest steps = PatternTest.of("(?=a)(.*a){30}", 0, false);
        assertThat(steps.test("a".repeat(60) + "!")).isFalse();
        assertThat(steps.complaint("a".repeat(60) + "!")).contains("ran out of steps");
        assertThat(PatternTest.of("(?=a)(a|bc)*", 0, false).complaint("abc".repeat(500_000)))
                .contains("stack");
    }

    private static String pick(Random random, List<String> pieces, int most) {
        StringBuilder text = new StringBuilder();
        for (int count = random.nextInt(most + 1); count > 0; count--) {
            text.append(pieces.get(random.nextInt(pieces.size())));
        }
        return text.toString();
    }
}
