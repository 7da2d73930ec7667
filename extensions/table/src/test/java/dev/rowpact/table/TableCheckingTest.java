package dev.rowpact.table;

import static dev.rowpact.table.MeterContract.HIGH;
import static dev.rowpact.table.MeterContract.LOW;
import static dev.rowpact.table.MeterContract.SERIAL;
import static dev.rowpact.table.MeterContract.TICK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.rowpact.InvalidDataException;
import dev.rowpact.Source;
import dev.rowpact.ValidationOptions;
import dev.rowpact.Violation;
import dev.rowpact.Vocabulary;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableCheckingTest {
    private static final Table<Meter> METERS = Table.of(
            MeterContract.INSTANCE,
            List.of(new Meter(1, 10, 0, 5, "ok", "secret"), new Meter(2, 20, 3, 14, "o\u001b[2J", "secret")));

    private static Source csv(String text) {
        return Source.of(new StringReader(text), "data.csv");
    }

    private static List<String> rulesBrokenBy(Runnable action) {
        return catchThrowableOfType(InvalidDataException.class, action::run).report().violations().stream()
                .map(Violation::rule)
                .toList();
    }

    @Test
    void badDataThrowsWithTheWholeReport() {
        assertThat(rulesBrokenBy(() ->
                        Table.of(MeterContract.INSTANCE, csv("serial,tick,low,high,state\n1,1,x,2,ok\n1,0,3,2,ok\n"))))
                .containsExactlyInAnyOrder("type", "unique", "increasing", "compare");
        assertThat(rulesBrokenBy(() -> Table.of(MeterContract.INSTANCE, Arrays.asList(METERS.row(0), null))))
                .containsExactly("malformed-row");
        assertThat(rulesBrokenBy(() -> Table.of(MeterContract.INSTANCE, csv("serial,tick,low,state\n1,1,1,ok\n"))))
                .containsExactly("missing-column");
    }

    @Test
    void optionsThatLeaveRowsUncheckedAreRefused() {
        assertThatThrownBy(() -> Table.of(
                        MeterContract.INSTANCE,
                        METERS,
                        ValidationOptions.defaults().withRowLimit(1)))
                .hasMessageContaining("must be checked whole");
        assertThatThrownBy(() -> Table.of(
                        MeterContract.INSTANCE,
                        METERS,
                        ValidationOptions.defaults().withColumns(LOW)))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void validateFindsTheOrderThatASortBroke() {
        assertThat(METERS.validate().isValid()).isTrue();
        assertThat(METERS.validate().warningCount()).isOne();
        assertThat(METERS.sort(TICK.descending()).validate().violations(TICK))
                .extracting(Violation::rule)
                .containsExactly("increasing");
    }

    @Test
    void aReplacedColumnMeetsItsCellRulesRowRulesAndKeys() {
        assertThat(METERS.with(LOW, METERS.column(LOW).plus(2)).column(LOW).toList())
                .containsExactly(2L, 5L);
        assertThat(METERS.column(LOW).toList()).containsExactly(0L, 3L);
        assertThat(rulesBrokenBy(() -> METERS.with(LOW, METERS.column(LOW).minus(1))))
                .contains("non-negative");
        assertThat(rulesBrokenBy(() -> METERS.with(HIGH, meter -> 1))).contains("compare");
        assertThat(rulesBrokenBy(() -> METERS.with(SERIAL, meter -> 1))).contains("unique");
        assertThat(rulesBrokenBy(() -> METERS.with(HIGH, meter -> null))).contains("not-null");
        assertThatThrownBy(() -> METERS.with(HIGH, METERS.column(HIGH).times(1L << 40)))
                .isInstanceOf(ArithmeticException.class);
    }

    @Test
    void replacingAColumnDoesNotMindTheOrderOfAnother() {
        assertThat(METERS.sort(TICK.descending())
                        .with(LOW, meter -> 1)
                        .column(LOW)
                        .sum())
                .isEqualTo(2);
    }

    @Test
    void anotherContractIsFilledByNameOrByDerivationAndThenChecked() {
        NumberSeries<Long> width = METERS.column(HIGH).minus(METERS.column(LOW));

        assertThat(METERS.head(1).select(MeterStateContract.INSTANCE)).containsExactly(new MeterState(1, "ok"));
        assertThat(METERS.derive(MeterSpanContract.INSTANCE)
                        .with(MeterSpanContract.WIDTH, width)
                        .toTable())
                .containsExactly(new MeterSpan(1, 5, "m"), new MeterSpan(2, 11, "m"));
        assertThat(rulesBrokenBy(() -> METERS.derive(MeterSpanContract.INSTANCE)
                        .with(MeterSpanContract.WIDTH, width.times(2))
                        .toTable()))
                .containsExactly("less-than");
        assertThat(rulesBrokenBy(() -> METERS.map(MeterStateContract.INSTANCE, meter -> new MeterState(1, null))))
                .containsExactly("unique");
        assertThatThrownBy(() -> METERS.select(MeterSpanContract.INSTANCE))
                .hasMessageStartingWith("MeterSpan.width is no column of Meter");
    }

    @Test
    void columnsHoldWhatAConstructorMadeAndKeysHoldForThat() {
        Table<RankedCode> codes = Table.of(RankedCodeContract.INSTANCE, csv("code,rank,sizes\na,1,[1]\nb,2,[]\n"));

        assertThat(codes.column(RankedCodeContract.CODE).toList()).containsExactly("A", "B");
        assertThat(rulesBrokenBy(() -> Table.of(RankedCodeContract.INSTANCE, csv("code,rank,sizes\na,1,[]\nA,2,[]\n"))))
                .containsExactly("unique");
        assertThat(rulesBrokenBy(() -> codes.with(RankedCodeContract.SIZES, code -> List.of(code.rank() - 1))))
                .containsExactly("positive");
        assertThatThrownBy(() -> codes.with(RankedCodeContract.RANK, code -> null))
                .hasMessageContaining("cannot take the null in row 1");
    }

    @Test
    void laterChecksKnowTheVocabularies() {
        Table<Tagged> tags = Table.of(
                TaggedContract.INSTANCE,
                csv("tag\nred\n"),
                ValidationOptions.defaults().withVocabulary("tags", Vocabulary.of("red")));

        assertThat(tags.validate().isValid()).isTrue();
        assertThat(rulesBrokenBy(() -> tags.with(TaggedContract.TAG, row -> "blue")))
                .containsExactly("in-vocabulary");
    }

    @Test
    void anAbsentColumnStaysAbsent(@TempDir Path folder) throws IOException {
        String text = "serial,tick,low,high,state\n1,1,1,2,ok\n";
        Table<Meter> table = Table.of(MeterContract.INSTANCE, csv(text));
        table.write(folder.resolve("out.csv"));

        assertThat(table.filter(LOW.gt(0)).validate().isValid()).isTrue();
        assertThat(Files.readString(folder.resolve("out.csv"))).isEqualTo(text);
    }

    @Test
    void textHidesSensitiveValuesAndControlCodes() {
        assertThat(METERS.toString())
                .startsWith("Meter: 2 rows\nserial  tick")
                .contains("(hidden)", "[2J")
                .doesNotContain("secret", "\u001b");
        assertThat(METERS.describe()).contains("mean", "9.5").doesNotContain("secret", "\u001b");
    }
}
