package dev.rowpact.documents.internal.sql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.annotations.AlwaysNull;
import dev.rowpact.annotations.AnyOf;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.ColumnName;
import dev.rowpact.annotations.Compare;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Default;
import dev.rowpact.annotations.Digits;
import dev.rowpact.annotations.Finite;
import dev.rowpact.annotations.Increasing;
import dev.rowpact.annotations.Length;
import dev.rowpact.annotations.LessThan;
import dev.rowpact.annotations.Matches;
import dev.rowpact.annotations.MultipleOf;
import dev.rowpact.annotations.Negative;
import dev.rowpact.annotations.NoneOf;
import dev.rowpact.annotations.NotBlank;
import dev.rowpact.annotations.OneOf;
import dev.rowpact.annotations.Outside;
import dev.rowpact.annotations.Positive;
import dev.rowpact.annotations.PrimaryKey;
import dev.rowpact.annotations.Severity;
import dev.rowpact.annotations.Trimmed;
import dev.rowpact.annotations.Unique;
import dev.rowpact.documents.Export;
import dev.rowpact.documents.ExportTarget;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

public class SqlExportTest {
    enum Grade {
        A,
        B
    }

    @AnyOf
    @Negative
    @OneOf(numbers = 7)
    @interface Lucky {}

    /** It's "every" rule'); DROP TABLE x; -- that SQL has. */
    @DataContract(name = "it's \"all\"; --")
    @Compare("low <= high")
    @Compare("ratio > share")
    @Compare("day != '2024-02-29'")
    record Everything(
            @Unique @ColumnName("a \"b\"'; --") Long id,
            @Between(min = 0.5, max = 9) Integer low,
            @Outside(min = 3, max = 5) Long high,
            Byte tiny,
            @Positive Double ratio,
            @Outside(min = 1, max = 2) Double share,
            @Between(max = 0.1) Float light,
            @Finite Double finite,

            @Digits(integer = 2, fraction = 1) @MultipleOf(0.2)
            BigDecimal price,

            @OneOf({"it's", "a\\b", "x\u001by\n"}) String word,
            @Matches("\\d{2}[^a-c]?|(?i:é|k)+\\.") String code,
            @Matches(value = "^a.|z$", partial = true) String part,

            @NotBlank @Trimmed @Length(max = 3) @NoneOf("no")
            String label,

            Grade grade,
            Character letter,
            @Lucky Integer lucky,
            @AlwaysNull String nothing,
            @OneOf("true") Boolean flag,
            @Between(from = "2020-01-01") LocalDate day,
            @LessThan(text = "17:00") LocalTime time,
            @Between(to = "2020-01-01T00:00") LocalDateTime stamp,
            @Between(from = "2020-01-01T01:00+01:00") OffsetDateTime moment) {}

    /** A column, its SQL type, values that pass and values that fail. */
    private static final List<String> CELLS = List.of(
            "low;INTEGER;1|9;0|10",
            "high;BIGINT;2|6;3|5",
            "tiny;SMALLINT;-128|127;128",
            "ratio;DOUBLE PRECISION;1e-300|Infinity;0|-1|NaN",
            "share;DOUBLE PRECISION;0.99|2.01;1|2|NaN",
            "light;REAL;0.1|-5;0.11|NaN",
            "finite;DOUBLE PRECISION;1e308;Infinity|-Infinity|NaN",
            "price;NUMERIC(20, 5);99.8|-0.2;100|0.3|0.25",
            "word;VARCHAR;it's|a\\b|x\u001by\n;its|ab|xy",
            "code;VARCHAR;12|12d|12\n|12#|éK.;1|12a|12d\n|١٢|É.|kx",
            "part;VARCHAR;ab!|x\nz|z\n;a|a\n|ba.|zz!",
            "label;VARCHAR;a|a b|äöü; |\u00a0|a |\ta|abcd|no",
            "grade;VARCHAR;A|B;C|a",
            "letter;VARCHAR;x;xy",
            "lucky;INTEGER;-1|7;0|8",
            "flag;BOOLEAN;true;false",
            "day;DATE;2020-01-01;2019-12-31|2024-02-29",
            "time;TIME;16:59:59;17:00:00",
            "stamp;TIMESTAMP;2020-01-01 00:00:00;2020-01-01 00:00:00.001",
            "moment;TIMESTAMP WITH TIME ZONE;2020-01-01 00:00:00+00:00;2020-01-01 00:59:59+01:00");

    @DataContract
    record Partly(
            @PrimaryKey @Unique @Increasing long id,

            @Positive(severity = Severity.WARNING) @Default("1")
            int count,

            @Matches("(?!x).*") @Between(from = "a") String text,
            @Positive Duration span) {}

    private static final String TABLE = "\"it's \"\"all\"\"; --\"";
    private static final Export EVERYTHING = Export.of(SqlExportTest_EverythingContract.INSTANCE, ExportTarget.SQL);

    static Stream<String> databases() {
        return Stream.concat(
                Stream.of("jdbc:h2:mem:", "jdbc:duckdb:"), Stream.ofNullable(System.getenv("ROWPACT_TEST_POSTGRESQL")));
    }

    @ParameterizedTest
    @MethodSource("databases")
    void aDatabaseTakesAndRefusesTheSameValues(String url) throws SQLException {
        try (Connection database = DriverManager.getConnection(url);
                Statement sql = database.createStatement()) {
            sql.execute(EVERYTHING.text());
            for (String line : CELLS) {
                String[] parts = line.split(";", -1);
                for (int side = 2; side <= 3; side++) {
                    for (String value : parts[side].split("\\|", -1)) {
                        assertThat(takes(
                                        database,
                                        "(\"" + parts[0] + "\") VALUES (CAST(CAST(? AS VARCHAR) AS " + parts[1] + "))",
                                        value))
                                .as("%s = %s", parts[0], value)
                                .isEqualTo(side == 2);
                    }
                }
            }
            assertThat(Stream.of(
                                    "(\"low\", \"high\") VALUES (2, 2)",
                                    "(\"low\", \"high\") VALUES (7, 6)",
                                    "(\"ratio\", \"share\") VALUES (4, 3)",
                                    "(\"ratio\", \"share\") VALUES (3, 3)",
                                    "(\"a \"\"b\"\"'; --\") VALUES (1)",
                                    "(\"a \"\"b\"\"'; --\") VALUES (1)",
                                    "(\"nothing\") VALUES ('')")
                            .map(rest -> takes(database, rest)))
                    .containsExactly(true, false, true, false, true, false, false);
            sql.execute("DROP TABLE " + TABLE);
            sql.execute(Export.of(SqlExportTest_PartlyContract.INSTANCE, ExportTarget.SQL)
                    .text());
            sql.execute("INSERT INTO \"Partly\" (\"id\") VALUES (1)");
            sql.execute("DROP TABLE \"Partly\"");
        }
    }

    @Test
    void onlyTheLimitsOfTypesAreListedWhereEveryRuleHasACheck() {
        assertThat(subjects(EVERYTHING)).containsExactly("price", "time", "stamp", "moment");
        assertThat(EVERYTHING.text()).doesNotContain("\u001b").contains("\"ratio\" > 0 AND");
    }

    @Test
    void whatSqlCannotSayIsListedAndRepeatedInComments() {
        Export export = Export.of(SqlExportTest_PartlyContract.INSTANCE, ExportTarget.SQL);
        assertThat(subjects(export))
                .containsExactlyInAnyOrder(
                        "span",
                        "id.increasing",
                        "count.positive",
                        "count",
                        "text.matches",
                        "text.between",
                        "span.positive");
        assertThat(export.text())
                .contains(export.omissions())
                .contains("\"count\" INTEGER DEFAULT 1 NOT NULL", "PRIMARY KEY (\"id\")");
    }

    private static List<String> subjects(Export export) {
        return export.omissions().stream()
                .map(line -> line.replaceFirst("[ :].*", ""))
                .toList();
    }

    private static boolean takes(Connection database, String rest, String... values) {
        try (PreparedStatement insert = database.prepareStatement("INSERT INTO " + TABLE + " " + rest)) {
            for (int i = 0; i < values.length; i++) {
                insert.setString(i + 1, values[i]);
            }
            return insert.executeUpdate() == 1;
        } catch (SQLException refused) {
            assertThat(refused.getMessage()).containsPattern("(?i)constraint|unique");
            return false;
        }
    }
}
