package dev.rowpact.benchmarks.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class InterleavedTest {
    private final List<String> events = new ArrayList<>();

    @Test
    void contendersTakeTurnsAndGetTheirMedianTimeAndHighestPeak() throws Exception {
        List<Timing> timings = Interleaved.compare(3, scripted("a", 7, 9, 1, 2), scripted("b", 7, 4, 6, 5));
        assertThat(timings).containsExactly(new Timing("a", 2, 90), new Timing("b", 5, 60));
        assertThat(String.join(", ", events)).isEqualTo("warm a, warm b, a, b, a, b, a, b, close a, close b");
    }

    @Test
    void aContenderThatFindsOtherCountsFailsTheComparison() {
        assertThatThrownBy(() -> Interleaved.compare(1, scripted("a", 7, 1), scripted("b", 6, 1)))
                .hasMessage("b found [6], but [7] were planted");
        assertThat(events).endsWith("close a", "close b");
    }

    @Test
    void aTargetIsMetAtItsLimitAndMissedBeyondIt() {
        Timing quick = new Timing("ours", 0.5, 300_000_000);
        Timing slow = new Timing("peer", 1, 600_000_000);
        assertThat(Result.faster("work", quick, slow, 2))
                .isEqualTo(new Result("work", "500 ms", "peer 1.00 s", "2.00x as fast", "at least 2x", true));
        assertThat(Result.faster("work", quick, slow, 2.1).met()).isFalse();
        assertThat(Result.within("work", slow, quick, 2).verdict()).isEqualTo("met");
        assertThat(Result.within("work", slow, quick, 1.9).verdict()).isEqualTo("missed");
        assertThat(Result.figure("work", "1 s").verdict()).isEmpty();
        assertThat(Result.memory("work", quick, slow, 300).met()).isTrue();
        assertThat(Result.memory("work", quick, slow, 299).met()).isFalse();
        assertThat(Result.memory("work", new Timing("unmeasured", 1), slow, 300).met())
                .isFalse();
    }

    private Contender scripted(String name, long found, int... seconds) {
        return new Contender() {
            private int runs;

            @Override
            public String name() {
                return name;
            }

            @Override
            public List<Long> expected() {
                return List.of(7L);
            }

            @Override
            public void warmUp() {
                events.add("warm " + name);
            }

            @Override
            public Sample run() {
                events.add(name);
                int time = seconds[runs++];
                return new Sample(time, 10L * time, List.of(found));
            }

            @Override
            public void close() {
                events.add("close " + name);
            }
        };
    }
}
