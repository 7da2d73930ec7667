package dev.rowpact.processor;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.rowpact.processor.JakartaRecord.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Puts each constraint on each type that takes it, and compares with Hibernate Validator, cell by cell. */
class JakartaVerdictsTest {
    private record Column(String constraint, String type, List<Object> edges) {}

    private final Random random = new Random(7);
    private final List<Column> columns = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void numbersAndNumbersInTextGetTheSameVerdicts() throws Exception {
        for (String type :
                List.of("byte", "Short", "int", "Long", "BigInteger", "BigDecimal", "Float", "double", "String")) {
            List<Object> edges = JakartaEdges.numbers(type, false);
            add(
                    type,
                    edges,
                    "Min(value = 0)",
                    "Min(value = 5)",
                    "Max(value = 0)",
                    "Max(value = -5)",
                    "Positive()",
                    "PositiveOrZero()",
                    "Negative()",
                    "NegativeOrZero()",
                    "DecimalMin(value = \"0.1\")",
                    "DecimalMin(value = \"0\", inclusive = false)",
                    "DecimalMax(value = \"0.1\")",
                    "DecimalMax(value = \"5.0\", inclusive = false)");
            // Hibernate Validator throws for the digits of NaN and the infinities.
            add(
                    type,
                    JakartaEdges.numbers(type, true),
                    "Digits(integer = 2, fraction = 1)",
                    "Digits(integer = 1, fraction = 0)");
            if (!List.of("byte", "Short", "int").contains(type)) {
                add(
                        type,
                        edges,
                        "Min(value = 16777217)",
                        "Max(value = 9007199254740993L)",
                        "DecimalMin(value = \"9007199254740993\")");
            }
        }
        for (String type : List.of("BigDecimal", "double", "String")) {
            add(type, JakartaEdges.numbers(type, true), "Digits(integer = 0, fraction = 2)");
        }
        add(
                "double",
                JakartaEdges.numbers("double", false),
                "DecimalMin(value = \"-1e400\")",
                "DecimalMax(value = \"1e400\")");
        compare();
    }

    @Test
    void textAndTruthGetTheSameVerdicts() throws Exception {
        String flag = "jakarta.validation.constraints.Pattern.Flag.";
        add(
                "String",
                JakartaEdges.texts(),
                "Null()",
                "NotNull()",
                "NotBlank()",
                "NotEmpty()",
                "Size(min = 2, max = 3)",
                "Size(max = 1)",
                "Pattern(regexp = \"a.?b$\")",
                "Pattern(regexp = \"é|ab\", flags = " + flag + "CASE_INSENSITIVE)",
                "Pattern(regexp = \"é\", flags = {" + flag + "CASE_INSENSITIVE, " + flag + "UNICODE_CASE})",
                "Pattern(regexp = \"a.b\", flags = " + flag + "DOTALL)",
                "Pattern(regexp = \"a.b\", flags = " + flag + "UNIX_LINES)",
                "Pattern(regexp = \"a$\\\\s^b\", flags = " + flag + "MULTILINE)",
                "Pattern(regexp = \"a b # two\", flags = " + flag + "COMMENTS)",
                "Pattern(regexp = \"é\", flags = " + flag + "CANON_EQ)");
        add(
                "String",
                JakartaEdges.addresses(random),
                "Email()",
                "Email(regexp = \".*org\", flags = " + flag + "CASE_INSENSITIVE)");
        for (String type : List.of("boolean", "Boolean")) {
            add(type, List.of(true, false), "AssertTrue()", "AssertFalse()");
        }
        compare();
    }

    @Test
    void pastAndFutureGetTheSameVerdictsByTheRunsClock() throws Exception {
        addTimes("Instant", Instant::from);
        addTimes("LocalDate", LocalDate::from);
        addTimes("LocalTime", LocalTime::from);
        addTimes("LocalDateTime", LocalDateTime::from);
        addTimes("OffsetTime", OffsetTime::from);
        addTimes("OffsetDateTime", OffsetDateTime::from);
        addTimes("ZonedDateTime", ZonedDateTime::from);
        addTimes("Year", Year::from);
        addTimes("YearMonth", YearMonth::from);
        addTimes("MonthDay", MonthDay::from);
        compare();
    }

    private void addTimes(String type, Function<ZonedDateTime, Object> kind) {
        add(type, JakartaEdges.times(kind), "Past()", "PastOrPresent()", "Future()", "FutureOrPresent()");
    }

    private void add(String type, List<Object> edges, String... constraints) {
        for (String constraint : constraints) {
            List<Object> values = new ArrayList<>(edges);
            if (Character.isUpperCase(type.charAt(0))) {
                values.add(null);
            }
            Collections.shuffle(values, random);
            columns.add(new Column(constraint, type, values));
        }
    }

    private void compare() throws Exception {
        JakartaRecord record = JakartaRecord.compile(IntStream.range(0, columns.size())
                .mapToObj(i -> "@J." + columns.get(i).constraint() + " "
                        + columns.get(i).type() + " c" + i)
                .collect(joining(",\n", "@DataContract record T(", ") {}")));
        int count =
                columns.stream().mapToInt(column -> column.edges().size()).max().orElseThrow();
        List<List<Object>> cells = IntStream.range(0, count)
                .mapToObj(row -> columns.stream()
                        .map(column -> column.edges().get(row % column.edges().size()))
                        .toList())
                .toList();
        List<Object> rows = cells.stream().map(record::create).toList();
        List<Failure> expected = record.byHibernate(rows);

        assertThat(expected.stream().collect(Collectors.groupingBy(Failure::column, Collectors.counting())))
                .as("each constraint both fails and passes")
                .hasSize(columns.size())
                .doesNotContainValue((long) count);
        assertSame("records", record.inRecords(rows), expected, cells);
        assertSame("JSON Lines", record.inFile(jsonLines(cells)), expected, cells);

        // CSV has no way to tell empty text from null.
        List<Object> asRead = cells.stream()
                .map(row -> record.create(
                        row.stream().map(cell -> "".equals(cell) ? null : cell).toList()))
                .toList();
        assertSame("CSV", record.inFile(csv(record.columns(), cells)), record.byHibernate(asRead), cells);
    }

    private void assertSame(String source, List<Failure> ours, List<Failure> theirs, List<List<Object>> cells) {
        List<String> differences = new ArrayList<>();
        Map<String, Integer> balance = new TreeMap<>();
        ours.forEach(failure -> balance.merge(describe(failure, cells), 1, Integer::sum));
        theirs.forEach(failure -> balance.merge(describe(failure, cells), -1, Integer::sum));
        balance.forEach((cell, surplus) -> {
            if (surplus != 0) {
                differences.add((surplus > 0 ? "only we refuse " : "only Hibernate refuses ") + cell);
            }
        });
        assertThat(differences).as(source).isEmpty();
    }

    private String describe(Failure failure, List<List<Object>> cells) {
        if (failure.column().isEmpty() || failure.row() == 0) {
            return failure.toString();
        }
        int index = Integer.parseInt(failure.column().substring(1));
        return columns.get(index).type() + " <"
                + cells.get((int) failure.row() - 1).get(index) + "> under @"
                + columns.get(index).constraint() + " in row " + failure.row();
    }

    private Path jsonLines(List<List<Object>> cells) throws IOException {
        return Files.write(
                folder.resolve("rows.jsonl"),
                cells.stream()
                        .map(row -> IntStream.range(0, row.size())
                                .mapToObj(i -> "\"c" + i + "\":" + json(row.get(i)))
                                .collect(joining(",", "{", "}")))
                        .toList());
    }

    private static String json(@Nullable Object cell) {
        if (cell == null
                || cell instanceof Boolean
                || (cell instanceof Number number && Double.isFinite(number.doubleValue()))) {
            return String.valueOf(cell);
        }
        return "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(cell.toString())) + "\"";
    }

    private Path csv(List<String> header, List<List<Object>> cells) throws IOException {
        return Files.writeString(
                folder.resolve("rows.csv"),
                cells.stream()
                        .map(row -> row.stream()
                                .map(cell -> cell instanceof String text
                                        ? "\"" + text.replace("\"", "\"\"") + "\""
                                        : Objects.toString(cell, ""))
                                .collect(joining(",")))
                        .collect(joining("\n", String.join(",", header) + "\n", "\n")));
    }
}
