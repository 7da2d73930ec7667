package dev.rowpact.benchmarks.processor;

import dev.rowpact.benchmarks.measure.Group;
import dev.rowpact.benchmarks.measure.Interleaved;
import dev.rowpact.benchmarks.measure.Result;
import dev.rowpact.benchmarks.measure.Settings;
import dev.rowpact.benchmarks.measure.Timing;
import java.io.IOException;
import java.util.List;

/** The processor on 200 contracts beside itself on 20. */
public final class ProcessorGroup implements Group {
    @Override
    public String name() {
        return "processor";
    }

    @Override
    public List<Result> measure(Settings settings) throws IOException, InterruptedException {
        List<Timing> timings = Interleaved.compare(settings.rounds(), new Processing(200), new Processing(20));
        return List.of(Result.within("The processor on 200 contracts, warm", timings.get(0), timings.get(1), 10));
    }
}
