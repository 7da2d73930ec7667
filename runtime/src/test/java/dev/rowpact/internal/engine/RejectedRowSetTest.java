package dev.rowpact.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.internal.files.Workspace;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RejectedRowSetTest {
    @ParameterizedTest
    @ValueSource(longs = {0, 20_000, 1 << 20})
    void itKnowsEachRowWhetherItsPageIsInMemoryOrOnDisk(long budget, @TempDir Path folder) {
        Random random = new Random(budget);
        Set<Long> expected = new HashSet<>();
        try (RejectedRowSet rows = new RejectedRowSet(new Workspace(budget, folder))) {
            for (int step = 0; step < 5000; step++) {
                long row = random.nextInt(3000) * 331L;
                assertThat(rows.add(row)).isEqualTo(expected.add(row));
            }
        }
    }
}
