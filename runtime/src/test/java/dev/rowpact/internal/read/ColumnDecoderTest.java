package dev.rowpact.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.model.Reading;
import dev.rowpact.internal.shapes.Misses;
import dev.rowpact.internal.spelling.Conventions;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.spelling.Spelling;
import dev.rowpact.internal.spelling.Spellings;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.internal.types.ValueTypes;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ColumnDecoderTest {
    private static final List<String> SEEDS = List.of(
            "0",
            "7",
            "-12",
            "128",
            "4.0",
            "1,5",
            "12.50",
            "-999999999999",
            "0.000001",
            "1,234",
            "-1.234,56",
            "12,345,678.9",
            "2147483648",
            "9223372036854775807",
            "-9223372036854775808",
            "0.12345678901234567",
            "1e5",
            "2.5E-320",
            "1e400",
            "3.4028236e38",
            "NaN",
            "inf",
            "NA",
            "NULL",
            "-999",
            "abc",
            "true",
            "Y",
            "RED",
            "ULTRAMARINE_AND_GREEN",
            "é",
            "2024-02-29",
            "1900-02-29",
            "0000-01-01",
            "31.12.2020",
            "03/04/2024",
            "2024-02-29 23:59:59",
            "1969-12-31T23:59:59.5",
            "2262-04-11T23:47:16",
            "1677-09-21T00:12:44Z",
            "2024-02-29T00:00:00.123",
            "2024-02-29T10:00:00Z",
            "2024-02-29 10:00:00.5+05:30",
            "2024-02-29T10:00:00-17:00");
    private static final String EDITS = "0011223456789.,.,--+ eE:TZNnix/\t";
    private static final byte[] KINDS = {
        CellKind.BARE,
        CellKind.BARE,
        CellKind.BARE,
        CellKind.QUOTED,
        CellKind.JSON_TEXT,
        CellKind.TEXT,
        CellKind.NUMBER,
        CellKind.TEMPORAL
    };

    static Stream<ValueType> types() {
        return Stream.concat(
                Stream.of(
                                byte.class,
                                int.class,
                                long.class,
                                float.class,
                                double.class,
                                BigDecimal.class,
                                boolean.class,
                                String.class,
                                LocalDate.class,
                                LocalDateTime.class,
                                OffsetDateTime.class,
                                Instant.class)
                        .map(type -> ValueTypes.named(type.getName())),
                Stream.of(new EnumType("Colour", List.of("RED", "ULTRAMARINE_AND_GREEN", "ULTRAMARINE_AND_GREY"))));
    }

    @ParameterizedTest
    @MethodSource("types")
    void aColumnIsReadAsItsCellsAreOneByOne(ValueType type) {
        Random random = new Random(type.name().hashCode());
        for (int round = 0; round < 60; round++) {
            ReadOptions options = round % 4 == 0 ? ReadOptions.defaults().withStrict(true) : ReadOptions.defaults();
            Conventions conventions = new Conventions(
                    Arrays.asList('.', ',', null).get(round % 3),
                    random.nextBoolean(),
                    Arrays.asList(ReadOptions.DateOrder.DMY, ReadOptions.DateOrder.MDY, null)
                            .get(random.nextInt(3)));
            Reading reading =
                    new Reading(false, null, null, round % 5 == 0 ? List.of("-999", "31.12.2020") : null, null, false);
            BoundColumn column = new BoundColumn(
                    0, new ColumnSpec("x", "x", "", Object.class, type, reading, List.of()), null, null, null);
            Spelling spelling = Spellings.ofText(column, conventions, options);
            compare(column, spelling, options, cells(random, round % 2 == 0 ? 20 : 1_500));
        }
    }

    private static void compare(BoundColumn column, Spelling spelling, ReadOptions options, RawRows rows) {
        Vector vector = Vector.of(column.type());
        vector.reset(rows.size(), rows.bytes());
        Failures failures = new Failures();
        Forgiven forgiven = new Forgiven();
        new ColumnDecoder(column, 0, spelling, options).decode(rows, vector, new Misses(), failures, forgiven);

        CellReader careful = new CellReader(column, spelling, options);
        Forgiven expectedForgiven = new Forgiven();
        for (int row = 0, failure = 0; row < rows.size(); row++) {
            Object expected;
            try {
                expected = careful.read(rows, row, expectedForgiven);
            } catch (Unreadable e) {
                expected = e.about(rows.text(row));
            }
            Object found = vector.isUnreadable(row)
                    ? failures.detail(failure++).toString()
                    : vector.isNull(row) ? null : vector.get(row);
            if (!Objects.equals(found, expected)) {
                assertThat(found)
                        .as("%s of kind %d by %s", rows.text(row), rows.kind(row), spelling)
                        .isEqualTo(expected);
            }
        }
        assertThat(forgiven.kinds()).containsExactlyInAnyOrderElementsOf(expectedForgiven.kinds());
    }

    private static RawRows cells(Random random, int count) {
        RawRows rows = new RawRows(1);
        for (int row = 0; row < count; row++) {
            StringBuilder text = new StringBuilder(SEEDS.get(random.nextInt(SEEDS.size())));
            for (int edits = random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(
                        at,
                        at + random.nextInt(2),
                        random.nextInt(4) == 0 ? "" : "" + EDITS.charAt(random.nextInt(EDITS.length())));
            }
            int start = rows.bytes().size();
            rows.bytes().append(text);
            rows.reserveRow();
            byte kind = KINDS[random.nextInt(KINDS.length)];
            // A stored time is always in its plain spelling.
            rows.set(
                    row,
                    start,
                    rows.bytes().size(),
                    kind == CellKind.TEMPORAL && text.indexOf("-") != 4 ? CellKind.BARE : kind);
            rows.endRow(row + 1);
        }
        return rows;
    }
}
