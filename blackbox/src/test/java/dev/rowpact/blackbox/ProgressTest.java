package dev.rowpact.blackbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Progress;
import dev.rowpact.Source;
import dev.rowpact.ValidationOptions;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.WithinStdDevs;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressTest extends Tables {
    @DataContract
    record Plain(int n) {}

    @DataContract
    record Surveyed(@WithinStdDevs(3) int n) {}

    private static final String DATA = "n\n" + "12345\n".repeat(200_000);

    private final List<Progress> seen = new ArrayList<>();
    private final ValidationOptions options = ALL.withThreads(2).withProgress(seen::add);

    private Progress last() {
        return seen.get(seen.size() - 1);
    }

    @Test
    void aFileReportsItsRowsAndItsBytes() {
        ProgressTest_PlainContract.INSTANCE.validate(csv(DATA), options);

        assertThat(seen)
                .extracting(Progress::rows)
                .hasSizeGreaterThan(1)
                .isSorted()
                .endsWith(200_000L);
        assertThat(last().bytesRead()).hasValue(DATA.length());
        assertThat(last().totalBytes()).hasValue(DATA.length());
        assertThat(last().fraction()).hasValue(1);
    }

    @Test
    void recordsHaveRowsAlone() {
        ProgressTest_PlainContract.INSTANCE.validate(List.of(new Plain(1), new Plain(2)), options);

        assertThat(last().rows()).isEqualTo(2);
        assertThat(last().bytesRead()).isEmpty();
        assertThat(last().fraction()).isEmpty();
    }

    @Test
    void aSecondPassKnowsItsLengthEvenForAStream() {
        ProgressTest_SurveyedContract.INSTANCE.validate(Source.of(new StringReader(DATA), "s.csv"), options);

        assertThat(seen).extracting(Progress::pass).isSorted().contains(1, 2);
        assertThat(seen.get(0).fraction()).isEmpty();
        assertThat(seen)
                .filteredOn(one -> one.pass() == 2)
                .allSatisfy(one -> assertThat(one.fraction()).hasValue((double) one.rows() / 200_000));
    }
}
