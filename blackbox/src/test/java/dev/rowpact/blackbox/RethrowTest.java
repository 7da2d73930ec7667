package dev.rowpact.blackbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.Source;
import dev.rowpact.ValidationOptions;
import dev.rowpact.ValueCheck;
import dev.rowpact.annotations.Check;
import dev.rowpact.annotations.CheckedBy;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.NotBlank;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RethrowTest extends Tables {
    record Code(String text) {
        static Code of(String text) {
            if (text.equals("factory")) {
                throw new ArithmeticException(text);
            }
            return new Code(text);
        }
    }

    @CheckedBy(Touchy.class)
    @Target({ElementType.RECORD_COMPONENT, ElementType.TYPE_USE})
    @interface Calm {}

    static final class Touchy implements ValueCheck<String> {
        @Override
        public boolean test(String value) {
            return passes(value, "value") && passes(value, "element");
        }
    }

    @DataContract
    record Step(@Calm @NotBlank(when = "applies") String word, Code code, List<@Calm String> more) {
        Step {
            passes(word, "constructor");
        }

        @Check
        static boolean holds(String word) {
            return passes(word, "check") && !"false".equals(word);
        }

        static boolean applies(String word) {
            return passes(word, "condition");
        }
    }

    private static boolean passes(String word, String trigger) {
        if (trigger.equals(word)) {
            throw new ArithmeticException(word);
        }
        return true;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "value|value,a,",
                "constructor|constructor,a,",
                "check|check,a,",
                "condition|condition,a,",
                "factory|a,factory,",
                "element|a,a,\"[\"\"element\"\"]\""
            })
    void theEarliestExceptionOfAnyKindOfUsersCodeEndsTheRun(String kind, String row) {
        Source source = csv("word,code,more\nfalse,a,\n" + row + "\nconstructor,a,\ncheck,a,\n");

        assertThat(RethrowTest_StepContract.INSTANCE.validate(source).invalidRows())
                .isEqualTo(4);
        assertThatThrownBy(() -> RethrowTest_StepContract.INSTANCE.validate(source, ALL.withRethrow(true)))
                .isExactlyInstanceOf(ArithmeticException.class)
                .hasMessage(kind);
    }

    @Test
    void recordsRethrowTooAndAPlainViolationDoesNot() {
        ValidationOptions options = ALL.withRethrow(true);

        assertThat(RethrowTest_StepContract.INSTANCE
                        .validateRow(new Step("false", null, null), options)
                        .isValid())
                .isFalse();
        for (String kind : List.of("value", "check", "condition")) {
            assertThatThrownBy(() -> RethrowTest_StepContract.INSTANCE.validateRow(new Step(kind, null, null), options))
                    .hasMessage(kind);
        }
    }
}
