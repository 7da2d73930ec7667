package dev.rowpact.benchmarks.csv;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Report;
import dev.rowpact.RuleResult;
import dev.rowpact.Source;
import dev.rowpact.benchmarks.measure.DuckDbTask;
import dev.rowpact.benchmarks.measure.Group;
import dev.rowpact.benchmarks.measure.RowpactTask;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PlantedTableTest {
    @TempDir
    Path folder;

    static Stream<Group> shapes() {
        return Stream.concat(Stream.of(WarmCsv.orders()), WarmCsv.otherShapes().stream());
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void rowpactAndDuckDbFindExactlyWhatWasPlanted(WarmCsv shape) throws Exception {
        Path file = folder.resolve("data.csv");
        List<Long> planted = shape.table().get().writeRows(2_000, 0.5, file);
        assertThat(planted.stream().mapToLong(Long::longValue).sum()).isEqualTo(1_000);
        assertThat(new RowpactTask(List.of(shape.contract().getName(), file.toString(), "2")).run())
                .isEqualTo(planted);
        assertThat(new DuckDbTask(List.of("/" + shape.name() + ".sql", file.toString(), "1")).run())
                .isEqualTo(planted);
    }

    @Test
    void everyDirtyOrderHasOneViolationAndOverAThirdAreUnreadableCells() throws Exception {
        Path file = folder.resolve("dirty.csv");
        new Orders(true).writeRows(5_000, 1, file);
        Report report = OrderContract.INSTANCE.validate(Source.of(file));
        assertThat(report.invalidRows()).isEqualTo(5_000);
        assertThat(report.violationCount()).isEqualTo(5_000);
        assertThat(report.rules().stream()
                        .filter(result -> result.rule().name().equals("type"))
                        .mapToLong(RuleResult::failed)
                        .sum())
                .isBetween(1_667L, 2_500L);
    }
}
