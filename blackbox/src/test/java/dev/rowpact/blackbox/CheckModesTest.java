package dev.rowpact.blackbox;

import static dev.rowpact.blackbox.CheckedMethodsTest.broken;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.CallOptions;
import dev.rowpact.CheckMode;
import dev.rowpact.annotations.LessThan;
import dev.rowpact.annotations.Positive;
import dev.rowpact.annotations.Sensitive;
import dev.rowpact.annotations.Severity;
import dev.rowpact.annotations.Validated;
import java.util.ArrayList;
import java.util.List;
import java.util.ResourceBundle;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class CheckModesTest {
    @Validated
    interface Echo {
        int echo(@Sensitive @Positive @LessThan(value = 100, severity = Severity.WARNING) int n);
    }

    private final List<String> logged = new ArrayList<>();
    private final CallOptions options = CallOptions.defaults().withLogger(new System.Logger() {
        @Override
        public String getName() {
            return "test";
        }

        @Override
        public boolean isLoggable(Level level) {
            return true;
        }

        @Override
        public void log(Level level, ResourceBundle bundle, String message, Throwable thrown) {
            logged.add(level + " " + message);
        }

        @Override
        public void log(Level level, ResourceBundle bundle, String format, Object... values) {
            logged.add(level + " " + format);
        }
    });

    private static Echo wrap(CallOptions options) {
        return ValidatedCheckModesTest_Echo.wrap(n -> n, options);
    }

    @AfterEach
    void clearProperty() {
        System.clearProperty("rowpact.checks");
    }

    @Test
    void aWarningWrapperLogsWithoutTheSensitiveValueAndGoesOn() {
        assertThat(wrap(options.withMode(CheckMode.WARN)).echo(-77)).isEqualTo(-77);
        assertThat(logged)
                .singleElement()
                .asString()
                .startsWith("WARNING Echo.echo: 1 violation in the arguments")
                .doesNotContain("77");
    }

    @Test
    void aRuleThatOnlyWarnsIsLoggedAndNotThrown() {
        assertThat(wrap(options).echo(100)).isEqualTo(100);
        assertThat(logged).hasSize(1);
    }

    @Test
    void aBlockWinsOverTheWrapperUntilItEndsEvenByAnException() {
        Echo skipping = wrap(options.withMode(CheckMode.SKIP));

        assertThat(broken(() -> CheckMode.THROW.run(() -> {
                    assertThat(CheckMode.SKIP.call(() -> skipping.echo(-1))).isEqualTo(-1);
                    skipping.echo(0);
                })))
                .containsExactly("n positive");
        assertThat(skipping.echo(0)).isZero();
        assertThat(logged).isEmpty();
    }

    @Test
    void thePropertySetsTheModeOfWrappersThatHaveNone() {
        System.setProperty("rowpact.checks", "skip");

        assertThat(wrap(options).echo(0)).isZero();
        assertThat(broken(() -> wrap(options.withMode(CheckMode.THROW)).echo(0)))
                .containsExactly("n positive");
    }

    @Test
    void aMisspeltPropertyIsAnError() {
        System.setProperty("rowpact.checks", "skipp");

        assertThatThrownBy(() -> wrap(options))
                .hasMessage("the system property rowpact.checks is \"skipp\", and must be throw, warn or skip");
    }
}
