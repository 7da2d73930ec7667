package dev.rowpact.blackbox;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Columns;
import dev.rowpact.Contract;
import dev.rowpact.Correction;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.ValidRecords;
import dev.rowpact.ValidationOptions;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.GreaterThan;
import dev.rowpact.annotations.LessThan;
import dev.rowpact.annotations.OneOf;
import dev.rowpact.annotations.Trimmed;
import dev.rowpact.annotations.Unique;
import dev.rowpact.annotations.WithinStdDevs;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds runs with corrections, on seeded tables, against plain runs on the same tables corrected by this test. */
class CorrectedTablesTest extends Tables {
    @DataContract
    record Row(
            @Unique @Between(min = 0, max = 3000) long id,

            @GreaterThan(-50) @LessThan(50) @WithinStdDevs(1.2)
            double x,

            @Trimmed @OneOf({"red", "blue"}) String colour) {}

    @DataContract
    record Key(
            @Unique @Between(min = 0, max = 3000) long id,
            @Unique @Trimmed String colour) {}

    private static final Contract<Row> ROWS = CorrectedTablesTest_RowContract.INSTANCE;
    private static final ValidationOptions FIX = CorrectionsTest.FIX;
    private static final List<String> COLOURS =
            List.of("red", "blue", "red", "blue", "RED", " Blue ", "green", " green");

    private static List<Row> table(long seed) {
        Random random = new Random(seed);
        return IntStream.range(0, 400)
                .mapToObj(i -> new Row(
                        random.nextInt(4000) - 500,
                        random.nextInt(160) - 80,
                        COLOURS.get(random.nextInt(COLOURS.size()))))
                .toList();
    }

    private static Row corrected(Row row) {
        String colour = row.colour().strip().toLowerCase(Locale.ROOT);
        return new Row(
                Math.max(0, Math.min(3000, row.id())),
                Math.max(Math.nextUp(-50.0), Math.min(Math.nextDown(50.0), row.x())),
                colour.equals("green") ? row.colour() : colour);
    }

    private Source csv(List<Row> rows) {
        return csv(rows.stream()
                .map(row -> row.id() + "," + row.x() + ",\"" + row.colour() + "\"\n")
                .collect(joining("", "id,x,colour\n", "")));
    }

    private static List<Row> all(ValidRecords<Row> rows) {
        try (rows) {
            return rows.stream().toList();
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void aCorrectedValuePassesAndAValueThatPassedIsNeverChanged(long seed) {
        List<Row> given = table(seed);
        Set<String> broken = new HashSet<>();
        ROWS.validate(given, ALL).violations().forEach(v -> broken.add(v.row() + " " + v.ruleId()));
        Report report = ROWS.validate(csv(given), FIX);
        Set<String> changed = new HashSet<>();
        for (Correction correction : report.corrections()) {
            assertThat(broken).contains(correction.row() + " " + correction.ruleId());
            changed.add(correction.row() + " " + correction.column());
        }
        assertThat(changed).hasSizeGreaterThan(100);
        assertThat(report.violations())
                .filteredOn(v -> !Set.of("unique", "within-std-devs").contains(v.rule()))
                .isNotEmpty()
                .noneMatch(v -> changed.contains(v.row() + " " + v.column()));

        List<Row> expected =
                all(ROWS.read(given.stream().map(CorrectedTablesTest::corrected).toList()));
        assertThat(all(ROWS.read(csv(given), FIX))).isNotEmpty().isEqualTo(expected);
        assertThat(all(ROWS.read(given, FIX))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(longs = {37, Long.MAX_VALUE})
    void theReportIsTheSameHoweverTheRowsComeAndAreDivided(long stopAfter) {
        List<Row> given = table(6);
        long[] ids = given.stream().mapToLong(Row::id).toArray();
        Source arrays = Source.of(
                Columns.empty()
                        .with("id", ids)
                        .with("x", given.stream().mapToDouble(Row::x).toArray())
                        .with("colour", given.stream().map(Row::colour).toArray(String[]::new)),
                "arrays");
        Report plain = ROWS.validate(
                given.stream().map(CorrectedTablesTest::corrected).toList(), ALL.withStopAfter(stopAfter));
        ValidationOptions fix = FIX.withStopAfter(stopAfter);
        List<String> changes = CorrectionsTest.changes(ROWS.validate(given, fix));
        assertThat(changes)
                .isNotEmpty()
                .allMatch(change -> Long.parseLong(change.substring(0, change.indexOf(' '))) <= plain.rows());

        Source file = csv(given);
        for (ValidationOptions options : List.of(
                fix, fix.withBlockRows(1), fix.withBlockRows(7).withThreads(3).withMemoryBudget(0))) {
            for (Report report : List.of(
                    ROWS.validate(given, options), ROWS.validate(file, options), ROWS.validate(arrays, options))) {
                assertThat(places(report)).isEqualTo(places(plain));
                assertThat(messages(report)).isEqualTo(messages(plain));
                assertThat(CorrectionsTest.changes(report)).isEqualTo(changes);
            }
        }
        assertThat(ids).isEqualTo(given.stream().mapToLong(Row::id).toArray());
    }

    @Test
    void duplicatesReadTheSameWhetherTheyAreFoundAtOnceOrAtTheEnd() {
        Source source = csv("id,colour\n3000,a\n3001.5, a \n");
        Report late = CorrectedTablesTest_KeyContract.INSTANCE.validate(source, FIX);
        assertThat(messages(late)).containsExactly("3000 already appears in row 1", "\"a\" already appears in row 1");
        assertThat(CorrectedTablesTest_KeyContract.INSTANCE
                        .validate(source, FIX.withListener(violation -> {}))
                        .toJson())
                .isEqualTo(late.toJson());
    }
}
