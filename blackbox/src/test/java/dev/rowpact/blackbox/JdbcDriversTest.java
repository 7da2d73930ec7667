package dev.rowpact.blackbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.Contract;
import dev.rowpact.Source;
import dev.rowpact.annotations.DataContract;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.h2.tools.SimpleResultSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cells of which a driver's own objects say something else than the database holds. */
class JdbcDriversTest extends Tables {
    private static final String H2 = "jdbc:h2:mem:";
    private static final String DUCKDB = "jdbc:duckdb:";
    private static final Contract<Times> TIMES = JdbcDriversTest_TimesContract.INSTANCE;
    private static final Contract<Count> COUNT = JdbcDriversTest_CountContract.INSTANCE;

    @DataContract
    record Times(LocalDate d, LocalDateTime ts, LocalTime t) {}

    @DataContract
    record Lists(List<LocalDate> days, List<List<Integer>> grid, String body) {}

    @DataContract
    record Grid(List<Integer> row, List<List<Integer>> grid) {}

    @DataContract
    record Clock(LocalTime n) {}

    @DataContract
    record Day(LocalDate n) {}

    @DataContract
    record Count(Integer n) {}

    @Test
    void sqlitesDatesAreCheckedAsTheyAreStored() throws SQLException {
        assertThat(query(
                        "jdbc:sqlite::memory:",
                        faults(TIMES),
                        "CREATE TABLE a (d DATE, ts TIMESTAMP, t TIME)",
                        """
                        INSERT INTO a VALUES (NULL, NULL, NULL), ('2024-01-02', '2024-01-02 03:04:05', '03:04'),
                            ('2024-02-30', 1700000000, NULL), ('2024-01-02 03:04:05', NULL, NULL)""",
                        "SELECT * FROM a"))
                .containsExactly("3 d type 2024-02-30", "3 ts type 1700000000", "4 d type 2024-01-02 03:04:05");
    }

    @Test
    void arraysKeepTheirDaysAndLevelsAndBlobsTheirBytes() throws SQLException {
        for (String url : List.of(H2, DUCKDB)) {
            assertListsAreRead(url, "CAST('ab' AS BLOB)");
        }
    }

    @Test
    void arraysOfPrimitivesAreListsInAResultAndInAMap() {
        int[][] grid = {{1, 2}, {3}};
        SimpleResultSet result = new SimpleResultSet();
        result.addColumn("row", Types.OTHER, "OTHER", 0, 0);
        result.addColumn("grid", Types.OTHER, "OTHER", 0, 0);
        result.addRow(grid[0], grid);

        for (Source source : List.of(
                Source.of(result, "query"), Source.ofMaps(List.of(Map.of("row", grid[0], "grid", grid)), "maps"))) {
            assertThat(records(JdbcDriversTest_GridContract.INSTANCE, source))
                    .containsExactly(new Grid(List.of(1, 2), List.of(List.of(1, 2), List.of(3))));
        }
    }

    @Test
    void duckDbsInfinitiesAreNoTimes() throws SQLException {
        assertInfinitiesAreRefused(DUCKDB);
        assertThat(query(DUCKDB, source -> records(TIMES, source), "SELECT DATE '1582-10-10' d, NULL ts, NULL t"))
                .containsExactly(new Times(LocalDate.of(1582, 10, 10), null, null));
    }

    @Test
    void theLastNanosecondOfADayIsATime() throws SQLException {
        assertThat(query(H2, source -> records(TIMES, source), "SELECT NULL d, NULL ts, TIME '23:59:59.999999999' t"))
                .containsExactly(new Times(null, null, LocalTime.MAX));
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "ROWPACT_TEST_POSTGRESQL", matches = "jdbc:postgresql:.+")
    void postgresqlsOddValuesAreReadOrRefused() throws SQLException {
        String url = System.getenv("ROWPACT_TEST_POSTGRESQL");
        assertListsAreRead(url, "'ab'::bytea");
        assertInfinitiesAreRefused(url);
        assertThat(query(url, faults(TIMES), "SELECT NULL d, NULL ts, TIME '24:00:00' t"))
                .containsExactly("1 t type 24:00:00");
    }

    @Test
    void aValueThatTheDriverCannotMakeIsOneViolation() throws SQLException {
        assertThat(query(H2, faults(COUNT), "SELECT CAST('NaN' AS DECFLOAT) n")).containsExactly("1 n type NaN");
    }

    @Test
    void aBrokenConnectionIsNoViolation() {
        SimpleResultSet broken = new SimpleResultSet() {
            @Override
            public Object getObject(int column) throws SQLException {
                throw new SQLException("the line is down", "08006");
            }
        };
        assertThatThrownBy(() -> COUNT.validate(cell(broken, Types.INTEGER, "INT", 1)))
                .hasMessageContaining("the line is down");
    }

    /** The types and objects are those that Connector/J 9.1 gives for BIT(8), YEAR and TINYINT(1). */
    @Test
    void mySqlsDisguisedNumbersAreNumbers() {
        assertThat(records(COUNT, cell(new SimpleResultSet(), Types.BIT, "BIT", new byte[] {'1'})))
                .containsExactly(new Count(49));
        assertThat(records(COUNT, cell(disguising(LocalDate.of(2024, 1, 1)), Types.DATE, "YEAR", 2024)))
                .containsExactly(new Count(2024));
        assertThat(records(COUNT, cell(disguising(true), Types.BIT, "BIT", 5))).containsExactly(new Count(5));
    }

    /** MariaDB Connector/J 3.5.11 was seen to wrap the first two like this. */
    @ParameterizedTest
    @CsvSource({"25:00:00, 01:00", "-00:30:00, 23:30", "838:59:59, 22:59:59", "30:00:00, 06:00"})
    void aTimeThatADriverWrapsAroundTheClockIsNoTime(String stored, LocalTime wrapped) {
        assertThat(faults(JdbcDriversTest_ClockContract.INSTANCE)
                        .apply(cell(converting(wrapped), Types.TIME, "TIME", stored)))
                .containsExactly("1 n type " + stored);
    }

    @Test
    void aDateOfZerosThatADriverCallsNullIsNoDate() {
        assertThat(faults(JdbcDriversTest_DayContract.INSTANCE)
                        .apply(cell(converting(null), Types.DATE, "DATE", "0000-00-00")))
                .containsExactly("1 n type 0000-00-00");
    }

    private static SimpleResultSet converting(Object converted) {
        return new SimpleResultSet() {
            @Override
            public <V> V getObject(int column, Class<V> type) {
                return type.cast(converted);
            }
        };
    }

    private static SimpleResultSet disguising(Object shown) {
        return new SimpleResultSet() {
            @Override
            public Object getObject(int column) {
                return shown;
            }
        };
    }

    private static Source cell(SimpleResultSet result, int type, String typeName, Object value) {
        result.addColumn("n", type, typeName, 0, 0);
        result.addRow(value);
        return Source.of(result, "query");
    }

    /** The old calendar lacks the day. */
    private static void assertListsAreRead(String url, String bytes) throws SQLException {
        assertThat(query(
                        url,
                        source -> records(JdbcDriversTest_ListsContract.INSTANCE, source),
                        "SELECT ARRAY[DATE '1582-10-10'] AS days, ARRAY[ARRAY[1], ARRAY[2]] AS grid, " + bytes
                                + " AS body"))
                .as(url)
                .containsExactly(new Lists(List.of(LocalDate.of(1582, 10, 10)), List.of(List.of(1), List.of(2)), "ab"));
    }

    private static void assertInfinitiesAreRefused(String url) throws SQLException {
        assertThat(query(url, faults(TIMES), """
                        SELECT 'infinity'::date d, '-infinity'::timestamp ts, NULL t
                        UNION ALL SELECT '-infinity'::date, 'infinity'::timestamp, NULL"""))
                .containsExactly(
                        "1 d type infinity", "1 ts type -infinity", "2 d type -infinity", "2 ts type infinity");
    }

    private static Function<Source, List<String>> faults(Contract<?> contract) {
        return source -> contract.validate(source).violations().stream()
                .map(found -> found.row() + " " + found.column() + " " + found.rule() + " " + found.value())
                .toList();
    }

    /** Reads the result of the last statement. */
    private static <V> List<V> query(String url, Function<Source, List<V>> read, String... statements)
            throws SQLException {
        try (Connection connection = DriverManager.getConnection(url)) {
            for (int i = 0; i < statements.length - 1; i++) {
                connection.createStatement().execute(statements[i]);
            }
            ResultSet result = connection.createStatement().executeQuery(statements[statements.length - 1]);
            return read.apply(Source.of(result, "query"));
        }
    }
}
