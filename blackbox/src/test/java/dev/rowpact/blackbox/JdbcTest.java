package dev.rowpact.blackbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.ReadOptions;
import dev.rowpact.Source;
import dev.rowpact.ValidRecords;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Length;
import dev.rowpact.annotations.Unique;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class JdbcTest extends Tables {
    @DataContract
    record Payment(
            @Unique long id,
            @Length(max = 3) String code,
            BigDecimal amount,
            Float rate,
            LocalDate paidOn,
            LocalDateTime seenAt,
            Instant sentAt,
            Boolean done,
            UUID token) {}

    @Test
    void h2GivesTypedRows() throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:h2:mem:")) {
            check(connection);
        }
    }

    @Test
    @org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable(
            named = "ROWPACT_TEST_POSTGRESQL",
            matches = "jdbc:postgresql:.+")
    void postgresqlGivesTypedRowsFromACursor() throws SQLException {
        try (Connection connection = DriverManager.getConnection(System.getenv("ROWPACT_TEST_POSTGRESQL"))) {
            connection.setAutoCommit(false);
            check(connection);
            try (Statement statement = connection.createStatement()) {
                statement.setFetchSize(1_000);
                // The last row would fail, so passing shows that the rows before it were streamed.
                ResultSet result =
                        statement.executeQuery("SELECT 1 / (1000000 - n) AS amount FROM generate_series(1, 1000000) n");
                assertThat(DelimitedTextTest_LoneContract.INSTANCE
                                .validate(Source.of(result, "query"), ALL.withRowLimit(20_000))
                                .rows())
                        .isEqualTo(20_000);
            }
        }
    }

    private static void check(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("""
                    CREATE TEMPORARY TABLE payment (id BIGINT, code VARCHAR(9), amount DECIMAL(30, 2), rate REAL, paid_on DATE,
                        seen_at TIMESTAMP, sent_at TIMESTAMP WITH TIME ZONE, done BOOLEAN, token UUID)""");
            statement.execute("""
                    INSERT INTO payment VALUES
                        (9007199254740993, '', 12345678901234567890.10, 0.1, '1500-03-01', '2024-03-31 02:30:00.25', '2024-01-01 12:00:00+02', TRUE, '00000000-0000-0001-0000-000000000002'),
                        (9007199254740993, 'long', NULL, NULL, NULL, NULL, NULL, NULL, NULL)""");
            ResultSet result = statement.executeQuery("SELECT * FROM payment ORDER BY code");
            try (ValidRecords<Payment> records = JdbcTest_PaymentContract.INSTANCE.read(
                    Source.of(result, "payments").with(ReadOptions.defaults().withStrict(true)))) {
                assertThat(records.stream())
                        .containsExactly(new Payment(
                                9007199254740993L,
                                "",
                                new BigDecimal("12345678901234567890.10"),
                                0.1f,
                                LocalDate.of(1500, 3, 1),
                                LocalDateTime.of(2024, 3, 31, 2, 30, 0, 250_000_000),
                                Instant.parse("2024-01-01T10:00:00Z"),
                                true,
                                new UUID(1, 2)));
                assertThat(places(records.report())).containsExactly("2 id unique", "2 code length");
            }
            assertThat(result.isClosed()).isTrue();
        }
    }
}
