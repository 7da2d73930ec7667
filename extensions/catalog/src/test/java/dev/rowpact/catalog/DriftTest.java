package dev.rowpact.catalog;

import static dev.rowpact.catalog.Sales.csv;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.ValidationOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DriftTest {
    private Catalog catalog;

    @BeforeEach
    void open(@TempDir Path folder) {
        catalog = Catalog.open(folder.resolve("runs.db"));
    }

    @AfterEach
    void close() {
        catalog.close();
    }

    private List<String> record(String csv) {
        return catalog.record(SaleContract.INSTANCE, Sales.run(csv), Sales.entry("sales"));
    }

    private void recordUsual() {
        for (int rows : new int[] {96, 100, 104}) {
            assertThat(record(csv(rows, 0, 50))).isEmpty();
        }
    }

    @Test
    void warnsOfRowsNullsAndMeans() {
        recordUsual();

        assertThat(record(csv(10, 4, 70)))
                .containsExactly(
                        "the row count is 10, against a median of 100 in the last 3 runs",
                        "the null share of \"shop\" is 40%, against a median of 0% in the last 3 runs",
                        "the mean of \"amount\" is 70, against a median of 50 in the last 3 runs");
        assertThat(record(csv(110, 2, 50))).isEmpty();
        assertThat(record(csv(0, 0, 50)))
                .containsExactly("the row count is 0, against a median of 100 in the last 5 runs");
    }

    @Test
    void twoRunsSetNoNormAndNorDoThoseOfOtherDatasets() {
        recordUsual();
        for (int rows : new int[] {2, 2, 900}) {
            assertThat(catalog.record(SaleContract.INSTANCE, Sales.run(csv(rows, 0, 50)), Sales.entry("other")))
                    .isEmpty();
        }
    }

    @Test
    void aFigureThatVariesWidelyMayGoOnDoingSo() {
        for (int rows : new int[] {100, 300, 500, 20, 700}) {
            assertThat(record(csv(rows, 0, 50))).isEmpty();
        }
    }

    @Test
    void aNewLevelWarnsThreeTimes() {
        recordUsual();
        recordUsual();

        assertThat(IntStream.range(0, 4).map(i -> record(csv(400, 0, 50)).size()))
                .containsExactly(1, 1, 1, 0);
    }

    @Test
    void runsThatStoppedEarlyNeitherDriftNorCount() {
        recordUsual();
        RunFindings partial =
                Sales.run(csv(100, 0, 50), ValidationOptions.defaults().withRowLimit(2));
        for (int i = 0; i < 5; i++) {
            assertThat(catalog.record(SaleContract.INSTANCE, partial, Sales.entry("sales")))
                    .isEmpty();
        }

        assertThat(record(csv(2, 0, 50)))
                .containsExactly("the row count is 2, against a median of 100 in the last 3 runs");
    }

    @Test
    void aKeyThatComesAgainGivesTheSameAndAddsNoRun() {
        recordUsual();
        for (int i = 0; i < 5; i++) {
            assertThat(catalog.record(
                            SaleContract.INSTANCE,
                            Sales.run(csv(400, 0, 50)),
                            Sales.entry("sales").withKey("k")))
                    .containsExactly("the row count is 400, against a median of 100 in the last 3 runs");
        }

        assertThat(record(csv(2, 0, 50)).get(0)).endsWith("in the last 4 runs");
    }
}
