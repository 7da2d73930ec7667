package dev.rowpact.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.Source;
import dev.rowpact.ValidationOptions;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableStorageTest {
    private static final List<Shipment> ROWS = Shipment.random(3, 5000);

    @ParameterizedTest
    @ValueSource(strings = {"out.csv", "out.tsv.gz", "out.jsonl"})
    void aWrittenTableReadsBackTheSameOnAnyBlocksAndThreads(String name, @TempDir Path folder) {
        Table.of(ShipmentContract.INSTANCE, ROWS).write(folder.resolve(name));
        ValidationOptions options =
                ValidationOptions.defaults().withBlockRows(333).withThreads(2);

        Table<Shipment> read = Table.of(ShipmentContract.INSTANCE, Source.of(folder.resolve(name)), options);

        assertThat(read.rows()).isEqualTo(ROWS);
        assertThat(read.validate().isValid()).isTrue();
    }

    @Test
    void anUnknownFormatIsRefusedAndLeavesNoFile(@TempDir Path folder) {
        assertThatThrownBy(() -> Table.of(ShipmentContract.INSTANCE, ROWS).write(folder.resolve("out.doc")))
                .hasMessageContaining("must end in .csv");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void valuesThatFitNoPrimitiveSurviveBesideThoseThatDo() {
        List<Shipment> rows = new ArrayList<>(ROWS);
        rows.set(4000, ShipmentContract.FEE.with(rows.get(4000), new BigDecimal("1.0000000000000000000001")));
        rows.set(4001, ShipmentContract.SEEN_AT.with(rows.get(4001), Instant.MAX));
        rows.set(4002, ShipmentContract.PORT.with(rows.get(4002), "half \ud83d, whole 😀, é and \ufffd"));
        rows.set(4003, ShipmentContract.PORT.with(rows.get(4003), ""));

        assertThat(Table.of(ShipmentContract.INSTANCE, rows).rows()).isEqualTo(rows);
    }

    @Test
    void manyDifferentTextsKeepTheirValues() {
        List<Shipment> rows = LongStream.range(0, 140_000)
                .mapToObj(id -> new Shipment(id, "p" + id % 70_000, null, 0, null, 0, null, null, null, false))
                .toList();
        Table<Shipment> table = Table.of(ShipmentContract.INSTANCE, rows);

        assertThat(table.distinct(ShipmentContract.PORT).rows()).isEqualTo(rows.subList(0, 70_000));
    }

    @Test
    void equalNumbersAreOneKeyHoweverTheyAreWritten() {
        Table<Shipment> table = Table.of(
                ShipmentContract.INSTANCE,
                List.of(
                        new Shipment(1, null, null, 0, null, 0.0, new BigDecimal("1.5"), null, null, false),
                        new Shipment(2, null, null, 0, null, -0.0, new BigDecimal("1.50"), null, null, false)));

        assertThat(table.groupBy(ShipmentContract.WEIGHT, ShipmentContract.FEE).size())
                .isOne();
    }
}
