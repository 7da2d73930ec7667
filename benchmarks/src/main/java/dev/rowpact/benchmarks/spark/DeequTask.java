package dev.rowpact.benchmarks.spark;

import com.amazon.deequ.analyzers.Analyzer;
import com.amazon.deequ.analyzers.Compliance;
import com.amazon.deequ.analyzers.CountDistinct;
import com.amazon.deequ.analyzers.Size;
import com.amazon.deequ.analyzers.runners.AnalysisRunBuilder;
import com.amazon.deequ.analyzers.runners.AnalysisRunner;
import com.amazon.deequ.analyzers.runners.AnalyzerContext;
import com.amazon.deequ.metrics.Metric;
import dev.rowpact.benchmarks.measure.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import scala.Option;

/** Gets the same counts from Deequ's analyzers: one scan with a predicate for each column, and one grouping for the key. Takes the file. */
public final class DeequTask implements Task {
    private final SparkSession spark = SparkJvm.session();
    private final String file;

    public DeequTask(List<String> arguments) {
        file = arguments.get(0);
    }

    @Override
    @SuppressWarnings("unchecked") // Scala's variance does not reach Java.
    public List<Long> run() {
        List<Object> analyzers = new ArrayList<>(List.of(new Size(Option.empty()), CountDistinct.apply("order_id")));
        SqlTask.BROKEN.forEach(broken -> analyzers.add(new Compliance(
                broken,
                "coalesce(" + broken + ", false)",
                Option.empty(),
                Compliance.apply$default$4(),
                Option.empty())));
        AnalysisRunBuilder analysis = AnalysisRunner.onData(spark.read().parquet(file));
        analyzers.forEach(analyzer -> analysis.addAnalyzer((Analyzer<?, Metric<?>>) analyzer));
        AnalyzerContext found = analysis.run();
        List<Double> values = analyzers.stream()
                .map(analyzer -> (Double) found.metric((Analyzer<?, Metric<?>>) analyzer)
                        .get()
                        .value()
                        .get())
                .toList();
        return Stream.concat(
                        Stream.of(values.get(0) - values.get(1)),
                        values.stream().skip(2).map(share -> share * values.get(0)))
                .map(Math::round)
                .toList();
    }
}
