package dev.rowpact.internal.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.report.Counted;
import dev.rowpact.internal.report.Figures;
import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.types.IntegerType;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnProfileTest {
    private static ColumnProfile profile(long[] values, int columnsOfTable) {
        Vector vector = Vector.of(IntegerType.LONG);
        vector.reset(values.length, new Bytes());
        for (int row = 0; row < values.length; row++) {
            vector.set(row, values[row]);
        }
        VectorProfile block = new VectorProfile(IntegerType.LONG, false);
        block.summarise(vector, values.length);
        ColumnProfile profile = new ColumnProfile(IntegerType.LONG, false, columnsOfTable);
        profile.add(block);
        return profile;
    }

    @ParameterizedTest
    @ValueSource(ints = {50, 5000, 1_000_000})
    void mergedPartsGiveTheFiguresOfOnePass(int range) {
        Random random = new Random(range);
        long[] values = LongStream.range(0, 12_000)
                .map(row -> row % 10 == 0 ? -1 : random.nextInt(range))
                .toArray();
        ColumnProfile merged = profile(new long[0], 1);
        for (int[] part : new int[][] {{0, 3000}, {3000, 6000}, {6000, 12_000}}) {
            merged.add(profile(Arrays.copyOfRange(values, part[0], part[1]), 1));
        }

        Figures figures = merged.figures(Map.of());

        assertThat(figures)
                .usingRecursiveComparison()
                .ignoringFields(range > 50 ? "commonest" : "custom")
                .isEqualTo(profile(values, 1).figures(Map.of()));
        assertThat(figures.commonest()).startsWith(new Counted("-1", 1200));
        assertThat(figures.distinct())
                .isCloseTo(Arrays.stream(values).distinct().count(), withinPercentage(3));
    }

    @Test
    void aColumnAmongThousandsCountsFewerValuesExactly() {
        assertThat(profile(LongStream.range(0, 256).toArray(), 5000)
                        .figures(Map.of())
                        .distinctEstimated())
                .isFalse();
        Figures more = profile(LongStream.range(0, 300).toArray(), 5000).figures(Map.of());
        assertThat(more.distinctEstimated()).isTrue();
        assertThat(more.distinct()).isCloseTo(300, withinPercentage(5));
    }
}
