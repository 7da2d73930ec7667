package dev.rowpact.documents;

import static dev.rowpact.documents.Constraints.allOf;
import static dev.rowpact.documents.Constraints.alwaysNull;
import static dev.rowpact.documents.Constraints.anyOf;
import static dev.rowpact.documents.Constraints.between;
import static dev.rowpact.documents.Constraints.check;
import static dev.rowpact.documents.Constraints.checkWithMessage;
import static dev.rowpact.documents.Constraints.compare;
import static dev.rowpact.documents.Constraints.contains;
import static dev.rowpact.documents.Constraints.containsMatch;
import static dev.rowpact.documents.Constraints.convertsTo;
import static dev.rowpact.documents.Constraints.decreasing;
import static dev.rowpact.documents.Constraints.determines;
import static dev.rowpact.documents.Constraints.digits;
import static dev.rowpact.documents.Constraints.email;
import static dev.rowpact.documents.Constraints.finite;
import static dev.rowpact.documents.Constraints.fresh;
import static dev.rowpact.documents.Constraints.greaterThan;
import static dev.rowpact.documents.Constraints.increasing;
import static dev.rowpact.documents.Constraints.length;
import static dev.rowpact.documents.Constraints.lessThan;
import static dev.rowpact.documents.Constraints.mahalanobis;
import static dev.rowpact.documents.Constraints.matches;
import static dev.rowpact.documents.Constraints.maxGap;
import static dev.rowpact.documents.Constraints.monotonic;
import static dev.rowpact.documents.Constraints.multipleOf;
import static dev.rowpact.documents.Constraints.negative;
import static dev.rowpact.documents.Constraints.nonNegative;
import static dev.rowpact.documents.Constraints.nonPositive;
import static dev.rowpact.documents.Constraints.noneOf;
import static dev.rowpact.documents.Constraints.not;
import static dev.rowpact.documents.Constraints.notBlank;
import static dev.rowpact.documents.Constraints.notNaN;
import static dev.rowpact.documents.Constraints.notNull;
import static dev.rowpact.documents.Constraints.oneOf;
import static dev.rowpact.documents.Constraints.oneOfIgnoringCase;
import static dev.rowpact.documents.Constraints.outside;
import static dev.rowpact.documents.Constraints.positive;
import static dev.rowpact.documents.Constraints.primaryKey;
import static dev.rowpact.documents.Constraints.quantile;
import static dev.rowpact.documents.Constraints.references;
import static dev.rowpact.documents.Constraints.rowCount;
import static dev.rowpact.documents.Constraints.satisfies;
import static dev.rowpact.documents.Constraints.size;
import static dev.rowpact.documents.Constraints.statistic;
import static dev.rowpact.documents.Constraints.step;
import static dev.rowpact.documents.Constraints.trimmed;
import static dev.rowpact.documents.Constraints.unique;
import static dev.rowpact.documents.Constraints.uri;
import static dev.rowpact.documents.Constraints.withinMads;
import static dev.rowpact.documents.Constraints.withinStdDevs;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.TableSet;
import dev.rowpact.ValidationOptions;
import dev.rowpact.Violation;
import dev.rowpact.annotations.AlwaysNull;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.Check;
import dev.rowpact.annotations.ColumnName;
import dev.rowpact.annotations.ColumnsMatching;
import dev.rowpact.annotations.Compare;
import dev.rowpact.annotations.Containment;
import dev.rowpact.annotations.Contains;
import dev.rowpact.annotations.ConvertsTo;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Decreasing;
import dev.rowpact.annotations.Default;
import dev.rowpact.annotations.Determines;
import dev.rowpact.annotations.Digits;
import dev.rowpact.annotations.Email;
import dev.rowpact.annotations.ExtraColumns;
import dev.rowpact.annotations.Finite;
import dev.rowpact.annotations.Format;
import dev.rowpact.annotations.Fresh;
import dev.rowpact.annotations.GreaterThan;
import dev.rowpact.annotations.Increasing;
import dev.rowpact.annotations.Length;
import dev.rowpact.annotations.LessThan;
import dev.rowpact.annotations.Mahalanobis;
import dev.rowpact.annotations.Matches;
import dev.rowpact.annotations.MaxGap;
import dev.rowpact.annotations.MayBeAbsent;
import dev.rowpact.annotations.Monotonic;
import dev.rowpact.annotations.MultipleOf;
import dev.rowpact.annotations.Negative;
import dev.rowpact.annotations.NonNegative;
import dev.rowpact.annotations.NonPositive;
import dev.rowpact.annotations.NoneOf;
import dev.rowpact.annotations.NotBlank;
import dev.rowpact.annotations.NotNaN;
import dev.rowpact.annotations.NotNull;
import dev.rowpact.annotations.NullTokens;
import dev.rowpact.annotations.OneOf;
import dev.rowpact.annotations.Outside;
import dev.rowpact.annotations.Positive;
import dev.rowpact.annotations.PrimaryKey;
import dev.rowpact.annotations.References;
import dev.rowpact.annotations.RowCount;
import dev.rowpact.annotations.Sensitive;
import dev.rowpact.annotations.Severity;
import dev.rowpact.annotations.Size;
import dev.rowpact.annotations.Stat;
import dev.rowpact.annotations.Statistic;
import dev.rowpact.annotations.Step;
import dev.rowpact.annotations.Trimmed;
import dev.rowpact.annotations.Unique;
import dev.rowpact.annotations.Uri;
import dev.rowpact.annotations.WithinMads;
import dev.rowpact.annotations.WithinStdDevs;
import java.io.StringReader;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Period;
import java.time.ZoneOffset;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ContractBuilderTest {
    private static final ValidationOptions OPTIONS =
            ValidationOptions.defaults().withClock(Clock.fixed(Instant.parse("2024-06-01T00:00:00Z"), ZoneOffset.UTC));

    enum State {
        NEW,
        SENT
    }

    @DataContract(name = "Cells", version = "2", extraColumns = ExtraColumns.REJECT, ordered = true)
    record CellRules(
            @Between(min = 1, max = 9, maxExclusive = true, message = "{value} of {max}", meta = "a=b")
            int n,

            @Outside(min = 2, max = 3) @MultipleOf(0.5) @Digits(integer = 1, fraction = 1)
            BigDecimal d,

            @Finite @NotNaN @GreaterThan(1) @LessThan(5) @Positive @NonNegative
            Double f,

            @Negative(severity = Severity.WARNING) @NonPositive(mostly = 0.1) @Default("3")
            Long g,

            @NotNull
            @Matches("[a-z]+")
            @Matches(value = "b", partial = true)
            @Length(min = 2, max = 3)
            @NotBlank
            @Trimmed
            String s,

            @Email @Uri @ConvertsTo(State.class) @OneOf(value = "new", ignoreCase = true) @NoneOf("x") @Sensitive
            String t,

            @Format("dd/MM/yyyy") @NullTokens("-") @Between(from = "2024-01-02") @ColumnName("the day")
            LocalDate day,

            @Size(min = 1, max = 2) List<@OneOf({"a", "b"}) String> tags,
            @MayBeAbsent @AlwaysNull State absent,
            @ColumnsMatching("x\\d") Map<String, @Positive Integer> xs) {}

    @DataContract(name = "RowRules")
    @Compare("a >= b")
    @Unique(columns = {"a", "b"})
    @Determines(key = "state", columns = "b")
    @RowCount(min = 1, max = 5)
    @Mahalanobis(
            columns = {"a", "b"},
            max = 1)
    record RowRules(
            @PrimaryKey @Increasing(strict = true) @Step("1")
            Integer a,

            @References(column = "a")
            @Decreasing(by = "state")
            @Monotonic
            @MaxGap("2")
            @WithinStdDevs(1)
            @WithinMads(1)
            @Statistic(of = Stat.MEAN, max = 1)
            @Statistic(of = Stat.QUANTILE, quantile = 0.9, max = 1)
            Integer b,

            @Contains(value = "NEW", mode = Containment.EXACTLY)
            State state,

            @NotNull(when = "sent") @Fresh("P1D") LocalDate day) {
        static boolean sent(State state) {
            return state == State.SENT;
        }

        @Check
        static boolean isEven(Integer b) {
            return b % 2 == 0;
        }

        @Check
        String small() {
            return a != null && a > 3 ? "too big" : null;
        }
    }

    private static Source csv(String text) {
        return Source.of(new StringReader(text), "data.csv");
    }

    private static String randomRows(String header, List<List<String>> choices) {
        Random random = new Random(8);
        StringBuilder text = new StringBuilder(header).append('\n');
        for (int row = 0; row < 200; row++) {
            text.append(choices.stream()
                            .map(cells -> cells.get(random.nextInt(cells.size())))
                            .collect(Collectors.joining(",")))
                    .append('\n');
        }
        return text.toString();
    }

    private static void assertSameReports(Contract<?> record, Contract<Row> built, String data) {
        Report expected = record.validate(csv(data), OPTIONS);
        Report actual = built.validate(csv(data), OPTIONS);
        assertThat(expected.rules())
                .as("the data breaks every rule")
                .allMatch(rule -> rule.failed() > 0 || rule.skipped());
        assertThat(actual.violations())
                .extracting(Violation::toString)
                .isEqualTo(
                        expected.violations().stream().map(Violation::toString).toList());
        // A reference names a record by its qualified name, and only a document counts the rows in a condition.
        assertThat(actual.toJson().replaceAll(" \"details\": \\{\"rowsInCondition\": \"\\d+\"},", ""))
                .isEqualTo(expected.toJson().replace(RowRules.class.getCanonicalName(), "RowRules"));
    }

    @Test
    void cellRulesAndReadingSettingsReportAsARecordsDo() {
        Contract<Row> built = ContractBuilder.named("Cells")
                .version("2")
                .rejectExtraColumns()
                .ordered()
                .column(
                        "n",
                        int.class,
                        between(1, false, 9, true)
                                .withMessage("{value} of {max}")
                                .withMeta("a", "b"))
                .column("d", BigDecimal.class, outside(2, 3), multipleOf(0.5), digits(1, 1))
                .column("f", Double.class, finite(), notNaN(), greaterThan(1), lessThan(5), positive(), nonNegative())
                .column(
                        "g",
                        Field.of(
                                        Long.class,
                                        negative().withSeverity(Severity.WARNING),
                                        nonPositive().withMostly(0.1))
                                .withDefault(3))
                .column(
                        "s",
                        String.class,
                        notNull(),
                        matches("[a-z]+"),
                        containsMatch("b"),
                        length(2, 3),
                        notBlank(),
                        trimmed())
                .column(
                        "t",
                        Field.of(
                                        String.class,
                                        email(),
                                        uri(),
                                        convertsTo(State.class),
                                        oneOfIgnoringCase("new"),
                                        noneOf(List.of("x")))
                                .sensitive())
                .column(
                        "the day",
                        Field.of(LocalDate.class, between(LocalDate.of(2024, 1, 2), null))
                                .withFormat("dd/MM/yyyy")
                                .withNullTokens("-")
                                .withAlias("day"))
                .column(
                        "tags",
                        Field.listOf(Field.of(String.class, oneOf("a", "b"))).with(size(1, 2)))
                .column("absent", Field.of(State.class, alwaysNull()).mayBeAbsent())
                .column("xs", Field.columnsMatching("x\\d", Field.of(Integer.class, positive())))
                .build();
        assertSameReports(
                ContractBuilderTest_CellRulesContract.INSTANCE,
                built,
                randomRows(
                        "d,n,f,g,s,t,the day,tags,x1,other",
                        List.of(
                                List.of("2.5", "1.25", "11", "4"),
                                List.of("0", "1", "9", "", "x"),
                                List.of("NaN", "-1", "3", "7"),
                                List.of("-1", "", "0"),
                                List.of("ab", "", "\" \"", "ABCD"),
                                List.of("NEW", "x", "a@b.cd"),
                                List.of("01/01/2024", "02/01/2024", "-", "2024-01-05"),
                                List.of("[]", "\"[\"\"a\"\",\"\"c\"\"]\""),
                                List.of("1", "-1"),
                                List.of("z"))));
    }

    @Test
    void rowRulesAndRulesAcrossRowsReportAsARecordsDo() {
        Contract<Row> built = ContractBuilder.named("RowRules")
                .column("a", Integer.class, primaryKey(), increasing(true), step(1))
                .column(
                        "b",
                        Integer.class,
                        references("a"),
                        decreasing(false, "state"),
                        monotonic(false),
                        maxGap(2),
                        withinStdDevs(1),
                        withinMads(1),
                        statistic(Stat.MEAN, null, 1),
                        quantile(0.9, null, 1))
                .column("state", State.class, contains(Containment.EXACTLY, State.NEW))
                .column(
                        "day",
                        LocalDate.class,
                        notNull().when("sent", row -> row.get("state") == State.SENT, "state"),
                        fresh(Period.ofDays(1)))
                .rule(compare("a >= b"))
                .rule(unique("a", "b"))
                .rule(determines(List.of("state"), List.of("b")))
                .rule(rowCount(1, 5))
                .rule(mahalanobis(1, "a", "b"))
                .rule(check("isEven", row -> requireNonNull(row.get("b", Integer.class)) % 2 == 0, "b"))
                .rule(checkWithMessage("small", row -> row.get("a") instanceof Integer a && a > 3 ? "too big" : null))
                .build();
        assertSameReports(
                ContractBuilderTest_RowRulesContract.INSTANCE,
                built,
                randomRows(
                        "a,b,state,day",
                        List.of(
                                List.of("1", "2", "3", "4", "", "x"),
                                List.of("1", "2", "3", "30"),
                                List.of("NEW", "SENT", "LOST"),
                                List.of("2024-01-01", ""))));
    }

    @Test
    void ownTypesRulesAndNestedRowsAreChecked() {
        Contract<Row> point = ContractBuilder.named("Point")
                .column("x", int.class, positive())
                .build();
        Contract<Row> built = ContractBuilder.named("Own")
                .column("code", Field.parsedBy(Currency.class, Currency::getInstance))
                .column("n", int.class, satisfies("odd", Integer.class, n -> n % 2 == 1), not("small", lessThan(2)))
                .column("id", String.class, anyOf("id", email(), convertsTo(int.class)), allOf("short", length(1, 2)))
                .column("at", Field.mapOf(Field.of(String.class, length(1, 1)), Field.setOf(Field.rowOf(point))))
                .column("ns", Field.listOf(Field.of(int.class)))
                .build();
        Report report = built.validate(Source.of(new StringReader("""
                {"code": "EUR", "n": 3, "id": "12", "at": {"a": [{"x": 1}]}, "ns": [1]}
                {"code": "EU", "n": 0, "id": "abc", "at": {"a": [{"x": 0}]}, "ns": [null]}
                """), "data.jsonl"));
        assertThat(report.violations())
                .extracting(violation -> violation.row() + " " + violation.column() + " " + violation.rule())
                .containsExactly(
                        "2 code type",
                        "2 n odd",
                        "2 n small",
                        "2 id id",
                        "2 id short",
                        "2 at[a][0].x positive",
                        "2 ns[0] not-null");
    }

    @Test
    void aLambdaCannotReadAColumnThatItDidNotName() {
        Contract<Row> built = ContractBuilder.named("T")
                .column("a", Long.class)
                .column("b", Long.class)
                .rule(check("peeks", row -> row.get("b") == null, "a"))
                .build();
        assertThat(built.validate(csv("a,b\n1,\n")).violations())
                .singleElement()
                .satisfies(violation -> assertThat(violation.message()).contains("\"b\" is not among the columns"));
    }

    @Test
    void everyConditionMustHold() {
        Contract<Row> built = ContractBuilder.named("T")
                .column(
                        "a",
                        Long.class,
                        notNull().when("b", row -> row.get(0) != null, "b").when("c", row -> row.get(0) != null, "c"))
                .column("b", Long.class)
                .column("c", Long.class)
                .build();
        assertThat(built.validate(csv("a,b,c\n,1,\n,,1\n,1,1\n")).violations())
                .extracting(Violation::row)
                .containsExactly(3L);
    }

    @Test
    void tablesReferToEachOther() {
        Contract<Row> stores = ContractBuilder.named("Store")
                .column("code", String.class, unique())
                .build();
        Contract<Row> sales = ContractBuilder.named("Sale")
                .column("store", String.class, references(stores, "code"))
                .build();
        List<Report> reports = TableSet.empty()
                .with(sales, csv("store\nA\nB\n"))
                .with(stores, csv("code\nA\n"))
                .validate();
        assertThat(reports.get(0).violations()).extracting(Violation::value).containsExactly("B");
    }

    @Test
    void allMistakesAreReportedAtOnce() {
        ContractBuilder builder = ContractBuilder.named("T")
                .column(
                        "a",
                        int.class,
                        between(5, 1),
                        matches("x"),
                        references("b"),
                        fresh(Period.ZERO).withMostly(0.5))
                .column(
                        "b",
                        String.class,
                        satisfies("odd", Long.class, n -> true),
                        anyOf("either", notNull()),
                        references("b"))
                .column("b", Thread.class)
                .column("c", Field.listOf(Field.of(String.class, unique()).mayBeAbsent()))
                .rule(compare("a < bb"))
                .rule(notNull());
        assertThat(catchThrowableOfType(DocumentException.class, builder::build).problems())
                .containsExactlyInAnyOrder(
                        "T: a: the rule between has min 5 above max 1, so no value can pass",
                        "T: a: the rule matches does not fit int; it is for String",
                        "T: a: the rule references refers from int to b (String), which is another type",
                        "T: a: the rule fresh judges the whole table, so it takes no mostly",
                        "T: b: the rule odd does not fit String; it is for Long",
                        "T: b: the rule either has the part not-null, which is no test of one value",
                        "T: b: the rule references refers to b, which is no key; that takes unique or primaryKey without mostly, when or a warning",
                        "T: b: Thread is no built-in type or enum; see Field's parsedBy, listOf, setOf, mapOf and rowOf",
                        "T: b: is a second column named \"b\"",
                        "T: c.item: is an element, and only a column can be absent, gather or have an alias",
                        "T: c.item: the rule unique spans rows, so it would never run on the elements of one cell",
                        "T: the rule compare names \"bb\", which is not a column",
                        "T: the rule not-null belongs on a component; on the record it would never run");
    }
}
