package dev.rowpact.benchmarks.spark;

import dev.rowpact.benchmarks.measure.Task;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Counts the violations of the orders in Spark SQL. Takes the file. */
public final class SqlTask implements Task {
    /** For each column after the key, when a row breaks its rules. */
    static final List<String> BROKEN = List.of(
            "customer_id IS NULL OR NOT customer_id RLIKE '^[0-9]{4}[A-Z]{4}$'",
            "country IS NULL OR country NOT IN ('DE', 'FR', 'GB', 'US', 'JP', 'BR', 'IN', 'CA')",
            "status IS NULL OR status NOT IN ('NEW', 'PAID', 'SHIPPED', 'CANCELLED')",
            "quantity IS NULL OR quantity NOT BETWEEN 1 AND 100",
            "unit_price IS NULL OR unit_price NOT BETWEEN 0.01D AND 10000D",
            "discount NOT BETWEEN 0D AND 1D",
            "ordered_on IS NULL OR ordered_on NOT BETWEEN DATE '2020-01-01' AND DATE '2030-12-31'",
            "shipped_on < ordered_on",
            "length(note) > 80");

    private final SparkSession spark = SparkJvm.session();
    private final String file;

    public SqlTask(List<String> arguments) {
        file = arguments.get(0);
    }

    /** The key has a query of its own, or else every key would carry all the counts through the shuffle. Shuffling first spares an aggregation that merges nothing. */
    @Override
    public List<Long> run() {
        spark.read().parquet(file).createOrReplaceTempView("orders");
        String keys = "(SELECT /*+ REPARTITION(16, order_id) */ order_id FROM orders)";
        Row counts = spark.sql("SELECT * FROM (SELECT count(*) - count(DISTINCT order_id) FROM " + keys
                        + ") CROSS JOIN (SELECT "
                        + BROKEN.stream()
                                .map(broken -> "count_if(" + broken + ")")
                                .collect(Collectors.joining(", "))
                        + " FROM orders)")
                .collectAsList()
                .get(0);
        return IntStream.range(0, counts.size()).mapToObj(counts::getLong).toList();
    }
}
