package dev.rowpact.blackbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.Columns;
import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.SourceException;
import dev.rowpact.ValidationOptions;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.Compare;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Decreasing;
import dev.rowpact.annotations.Default;
import dev.rowpact.annotations.Increasing;
import dev.rowpact.annotations.Matches;
import dev.rowpact.annotations.MayBeAbsent;
import dev.rowpact.annotations.Monotonic;
import dev.rowpact.annotations.NotNull;
import dev.rowpact.annotations.NullTokens;
import dev.rowpact.annotations.Positive;
import dev.rowpact.annotations.Stat;
import dev.rowpact.annotations.Statistic;
import dev.rowpact.annotations.Unique;
import dev.rowpact.annotations.WithinStdDevs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArraysTest extends Tables {
    @DataContract
    @Compare("high >= low > floor")
    @Compare("high >= low >= floor")
    @Compare("floor < low < high < 104")
    @Compare("tick > count")
    @Compare("tick != count")
    @Compare("0 <= count")
    record Quote(
            @Increasing(strict = true) @Unique long tick,

            @Between(min = 0, max = 100) @Decreasing(when = "isOpen")
            double high,

            @Monotonic @Statistic(of = Stat.MEDIAN, max = 0) double low,
            @WithinStdDevs(1) double floor,
            @Positive int count,
            @Between(min = 0, max = 0.1) float share,
            boolean open,
            @NotNull @Matches("[A-Z]+") String symbol) {
        static boolean isOpen(boolean open) {
            return open;
        }
    }

    @DataContract
    record Reading(@Between(min = 0, max = 10) @Increasing double value) {}

    @DataContract
    record Item(
            @Positive int count,
            String name,
            @MayBeAbsent @NotNull LocalDate day) {}

    @DataContract
    record Filled(
            @Default("7") Long amount, @NullTokens("-999") Double level) {}

    private static final Contract<Reading> READING = ArraysTest_ReadingContract.INSTANCE;
    private static final Contract<Item> ITEM = ArraysTest_ItemContract.INSTANCE;

    @Test
    void arraysGiveTheReportOfTheSameRowsAsRecordsForAnyBlocksAndThreads() {
        Contract<Quote> contract = ArraysTest_QuoteContract.INSTANCE;
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            List<Quote> rows = IntStream.range(0, random.nextInt(120))
                    .mapToObj(row -> quote(row, random))
                    .toList();
            float[] shares = new float[rows.size()];
            boolean[] open = new boolean[rows.size()];
            for (int row = 0; row < shares.length; row++) {
                shares[row] = rows.get(row).share();
                open[row] = rows.get(row).open();
            }
            Columns columns = Columns.empty()
                    .with("tick", rows.stream().mapToLong(Quote::tick).toArray())
                    .with("high", rows.stream().mapToDouble(Quote::high).toArray())
                    .with("low", rows.stream().mapToDouble(Quote::low).toArray())
                    .with("floor", rows.stream().mapToDouble(Quote::floor).toArray())
                    .with("count", rows.stream().mapToInt(Quote::count).toArray())
                    .with("share", shares)
                    .with("open", open)
                    .with("symbol", rows.stream().map(Quote::symbol).toArray(String[]::new));
            ValidationOptions limits =
                    seed % 3 == 0 ? ALL : seed % 3 == 1 ? ALL.withRowLimit(37) : ALL.withStopAfter(50);
            ValidationOptions divided =
                    limits.withBlockRows(1 + random.nextInt(40)).withThreads(1 + random.nextInt(3));

            String expected = withoutSource(contract.validate(rows, limits));
            assertThat(withoutSource(contract.validate(source(columns), divided)))
                    .as("seed %d", seed)
                    .isEqualTo(expected);
        }
    }

    @Test
    void violationsAreFoundAtTheEdgesOfBlocksAndTheArrayIsLeftAlone() {
        double[] values = IntStream.range(0, 64).mapToDouble(row -> row / 10.0).toArray();
        values[15] = 11;
        values[32] = Double.NaN;
        values[63] = -1;
        double[] before = values.clone();
        Source source = source(Columns.empty().with("value", values));

        Report report = READING.validate(source, ALL.withBlockRows(1).withThreads(2));

        assertThat(places(report))
                .containsExactly(
                        "16 value between",
                        "17 value increasing",
                        "33 value between",
                        "33 value increasing",
                        "34 value increasing",
                        "64 value between",
                        "64 value increasing");
        assertThat(messages(report).get(1)).isEqualTo("1.6 is below 11.0 in row 16");
        assertThat(values).isEqualTo(before);
        Report limited = READING.validate(source, ALL.withRowLimit(15));
        assertThat(List.of(limited.rows(), limited.isValid(), limited.isComplete()))
                .containsExactly(15L, true, false);
    }

    @Test
    void valuesOfAnotherTypeAreConvertedOrReportedAndNeverCutShort() {
        Columns columns = Columns.empty()
                .with("count", new long[] {1, (1L << 32) + 1, 3, 4})
                .with("name", new String[] {"a", "b", "\ud800", null})
                .with("day", Arrays.asList("2024-01-31", LocalDate.of(2024, 2, 1), "2024-02-02", "soon"));

        assertThat(places(ITEM.validate(source(columns)))).containsExactly("2 count type", "3 name type", "4 day type");
        assertThat(records(ITEM, source(columns))).containsExactly(new Item(1, "a", LocalDate.of(2024, 1, 31)));
    }

    @Test
    void textThatIsNoUnicodeIsReportedWhereAllTypesFit() {
        Columns columns = Columns.empty().with("count", new int[] {1, 2}).with("name", List.of("🙂", "a\udc00"));

        assertThat(places(ITEM.validate(source(columns)))).containsExactly("2 name type");
    }

    @Test
    void validRowsAreReadAsRecordsAndAColumnThatMayBeAbsentIsNull() {
        Columns columns = Columns.empty()
                .with("NAME", Collections.checkedList(List.of(" a", "b", ""), String.class))
                .with("count", Arrays.asList(1, null, 3));

        assertThat(places(ITEM.validate(source(columns)))).containsExactly("2 count not-null");
        assertThat(records(ITEM, source(columns))).containsExactly(new Item(1, " a", null), new Item(3, "", null));
    }

    @Test
    void defaultsAndNullTokensApply() {
        Columns columns = Columns.empty().with("amount", new Long[] {null, 2L}).with("level", new double[] {1.5, -999});

        assertThat(records(ArraysTest_FilledContract.INSTANCE, source(columns)))
                .containsExactly(new Filled(7L, 1.5), new Filled(2L, null));
    }

    @Test
    void aMissingColumnRejectsEveryRow() {
        Report report = READING.validate(source(Columns.empty().with("valeu", new double[] {1, 2})));

        assertThat(places(report)).containsExactly("- value missing-column");
        assertThat(report.invalidRows()).isEqualTo(2);
    }

    @Test
    void rowsCanBeSplitIntoFiles() throws IOException {
        Path valid = folder.resolve("valid.csv");

        READING.validate(source(Columns.empty().with("value", new double[] {1, 2.5, 12})), ALL.withValidOut(valid));

        assertThat(Files.readAllLines(valid)).containsExactly("value", "1.0", "2.5");
    }

    @Test
    void columnsThatMakeNoTableAreRefused() {
        List<String> names = new ArrayList<>(List.of("a", "b"));
        Columns two = Columns.empty().with("count", new int[2]).with("name", names);

        assertThatThrownBy(() -> two.with("day", new long[1]))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("the column \"day\" has 1 value, but \"count\" has 2");
        assertThatThrownBy(() -> two.with("count", new long[2])).hasMessage("there is a column \"count\" already");
        assertThatThrownBy(() -> two.with("day", (long[]) null)).hasMessage("the values of the column day are null");
        assertThatThrownBy(() -> ITEM.validate(source(Columns.empty())))
                .isInstanceOf(SourceException.class)
                .hasMessage("arrays: there are no columns");
        names.add("c");
        assertThatThrownBy(() -> ITEM.validate(source(two)))
                .isInstanceOf(SourceException.class)
                .hasMessage("arrays: the column \"name\" has 3 values, but \"count\" has 2");
    }

    private static Quote quote(int row, Random random) {
        return new Quote(
                row - random.nextInt(10) / 8,
                random.nextInt(30) == 0 ? Double.NaN : 105 - row + random.nextInt(3),
                row < 9 ? 2 : row - random.nextInt(3),
                random.nextInt(12),
                random.nextInt(12) - 1,
                random.nextInt(3) / 10f,
                random.nextBoolean(),
                random.nextInt(9) == 0 ? null : random.nextInt(9) == 0 ? "é" : "AB");
    }

    private static Source source(Columns columns) {
        return Source.of(columns, "arrays");
    }

    private static String withoutSource(Report report) {
        return report.toJson().replace("\"arrays\"", "null");
    }
}
