package dev.rowpact.benchmarks.measure;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Runs contenders in turn, so that a change in the machine's speed falls on all of them. */
public final class Interleaved {
    private Interleaved() {}

    /** Returns the contenders' timings, in their order, and closes them. Wrong counts in any round are an error. */
    public static List<Timing> compare(int rounds, Contender... contenders) throws IOException, InterruptedException {
        try {
            for (Contender contender : contenders) {
                contender.warmUp();
            }
            Contender.Sample[][] samples = new Contender.Sample[contenders.length][rounds];
            for (int round = 0; round < rounds; round++) {
                for (int i = 0; i < contenders.length; i++) {
                    samples[i][round] = checkedRun(contenders[i]);
                }
            }
            return IntStream.range(0, contenders.length)
                    .mapToObj(i -> summary(contenders[i].name(), samples[i]))
                    .toList();
        } finally {
            Arrays.stream(contenders).forEach(Contender::close);
        }
    }

    public static double median(double... values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private static Contender.Sample checkedRun(Contender contender) throws IOException, InterruptedException {
        Contender.Sample sample = contender.run();
        if (!sample.counts().equals(contender.expected())) {
            throw new IllegalStateException(
                    contender.name() + " found " + sample.counts() + ", but " + contender.expected() + " were planted");
        }
        return sample;
    }

    private static Timing summary(String name, Contender.Sample[] samples) {
        return new Timing(
                name,
                median(Arrays.stream(samples)
                        .mapToDouble(Contender.Sample::seconds)
                        .toArray()),
                Arrays.stream(samples)
                        .mapToLong(Contender.Sample::peakBytes)
                        .max()
                        .orElseThrow());
    }
}
