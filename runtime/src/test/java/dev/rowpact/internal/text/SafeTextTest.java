package dev.rowpact.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SafeTextTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "=1+1",
                "+A1",
                "-2+3",
                "@SUM(A1)",
                " =1",
                "\u00a0=1",
                "\0=1",
                "\uFEFF=1",
                "\uFF1D1",
                "-E5",
                "-1,E5"
            })
    void aFormulaGetsAnApostrophe(String text) {
        assertThat(Words.inertInSpreadsheets(text)).isEqualTo("'" + text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", "-5", "+1,234.5", "-1.5e-3", "a=b", "\"=1\" is bad", "1;-5;x", "\tx"})
    void numbersAndOtherTextStayAsTheyAre(String text) {
        assertThat(Words.inertInSpreadsheets(text)).isEqualTo(text);
    }

    @Test
    void aFormulaWhereAnotherSeparatorWouldStartACellGetsOneToo() {
        assertThat(Words.inertInSpreadsheets("a;=1\n@b;\"=2")).isEqualTo("a;'=1\n'@b;'\"=2");
        assertThat(Words.inertInSpreadsheets("\t=1")).isEqualTo("'\t'=1");
    }

    @Test
    void textIsMeasuredAndCutInTheCellsOfATerminal() {
        assertThat(List.of("abc", "日本語", "e\u0301", "😀", "ｱ", "한"))
                .map(DisplayWidth::of)
                .containsExactly(3, 6, 1, 2, 1, 2);
        assertThat(DisplayWidth.cut("日本語日本語", 8)).isEqualTo("日本...");
        assertThat(DisplayWidth.cut("e\u0301".repeat(9), 5)).isEqualTo("e\u0301e\u0301...");
    }
}
