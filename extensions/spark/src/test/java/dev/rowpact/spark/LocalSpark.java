package dev.rowpact.spark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowpact.Report;
import dev.rowpact.Source;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** The one session of the tests, and datasets with chosen partitions. */
public final class LocalSpark {
    public static final SparkSession SESSION = SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.sql.shuffle.partitions", 3)
            .config("spark.sql.warehouse.dir", "target/warehouse")
            .config("spark.sql.session.timeZone", "Asia/Kathmandu")
            .getOrCreate();

    private LocalSpark() {}

    /** Each cut is the index of a partition's first row. */
    public static Dataset<Row> cut(List<Row> rows, StructType type, int... cuts) {
        List<List<Row>> parts = new ArrayList<>();
        for (int i = 0; i <= cuts.length; i++) {
            parts.add(
                    new ArrayList<>(rows.subList(i == 0 ? 0 : cuts[i - 1], i == cuts.length ? rows.size() : cuts[i])));
        }
        return SESSION.createDataFrame(
                JavaSparkContext.fromSparkContext(SESSION.sparkContext())
                        .parallelize(parts, parts.size())
                        .flatMap(List::iterator),
                type);
    }

    /** The cells of a CSV text, as text, with null for the empty ones. */
    public static Dataset<Row> text(String csv, int... cuts) {
        List<String[]> lines = new ArrayList<>();
        List<String> row = new ArrayList<>();
        for (Matcher cell = Pattern.compile("(?:\"((?:[^\"]|\"\")*)\"|([^,\n]*))([,\n])")
                        .matcher(csv);
                cell.find(); ) {
            String text = cell.group(1) != null ? cell.group(1).replace("\"\"", "\"") : cell.group(2);
            row.add(text.isEmpty() ? null : text);
            if (cell.group(3).equals("\n")) {
                lines.add(row.toArray(String[]::new));
                row.clear();
            }
        }
        StructType type = new StructType();
        for (String name : lines.get(0)) {
            type = type.add(name, DataTypes.StringType);
        }
        return cut(
                lines.stream()
                        .skip(1)
                        .map(cells -> RowFactory.create((Object[]) cells))
                        .toList(),
                type,
                cuts);
    }

    public static Source file(String csv) {
        return Source.of(new StringReader(csv), "rows.csv");
    }

    /** A report without what only a file has: lines, and empty cells where a dataset has nulls. */
    public static String comparable(Report report) {
        try {
            ObjectNode json = (ObjectNode) new ObjectMapper().readTree(report.toJson());
            json.remove("source");
            json.get("rules").forEach(rule -> ((ObjectNode) rule).remove(List.of("sampleValues", "commonestValues")));
            for (JsonNode violation : json.get("violations")) {
                ((ObjectNode) violation).remove("line");
                if (violation.get("value").asText().isEmpty()) {
                    ((ObjectNode) violation).putNull("value");
                }
            }
            return json.toPrettyString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> places(Report report) {
        return report.violations().stream()
                .map(found -> found.row() + " " + found.column() + " " + found.rule())
                .toList();
    }

    static List<String> lines(Dataset<Row> dataset) {
        return dataset.collectAsList().stream().map(row -> row.mkString(" ")).toList();
    }
}
