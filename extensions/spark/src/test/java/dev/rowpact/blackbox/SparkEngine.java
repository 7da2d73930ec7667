package dev.rowpact.blackbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.ValidationOptions;
import dev.rowpact.internal.Bridge;
import dev.rowpact.spark.LocalSpark;
import dev.rowpact.spark.SparkValidator;
import dev.rowpact.spark.internal.frames.Frames;
import dev.rowpact.spark.internal.frames.StoredTypes;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;

/**
 * Spark must give the local engine's whole report, however the rows are cut into partitions. By default it takes the table on which most
 * rules fail; {@code -Dspark.tables=N} takes more.
 */
public final class SparkEngine implements OtherEngine {
    private static final int TABLES = Integer.getInteger("spark.tables", 1);

    @Override
    public <T extends Record> void assertAgree(Contract<T> contract, ValidationOptions options, List<List<T>> tables) {
        List<List<T>> hardest = tables.stream()
                .sorted(Comparator.comparingLong(rows -> -contract.validate(rows, options).rules().stream()
                        .filter(rule -> rule.failed() > 0)
                        .count()))
                .toList();
        for (int i = 0; i < Math.min(TABLES, tables.size()); i++) {
            // The later ones are spread over the easy tables too.
            List<T> rows = hardest.get(i * tables.size() / Math.min(TABLES, tables.size()));
            Dice dice = new Dice(contract.name().hashCode() + i);
            String csv = RowsAsText.csv(
                    contract.columns().stream().map(column -> column.name()).toList(), rows);
            int[] cuts = IntStream.generate(() -> dice.between(0, rows.size()))
                    .limit(i == 0 ? 2 : dice.pick(0, 1, 3, 9))
                    .sorted()
                    .toArray();
            ValidationOptions chosen = options.withKeep(dice.pick(2, 1000, 1000))
                    .withBlockRows(dice.pick(1, 3, 1000))
                    .withMemoryBudget(dice.pick(0, 1 << 24, 1 << 24));
            assertThat(LocalSpark.comparable(
                            SparkValidator.of(contract).withOptions(chosen).validate(LocalSpark.text(csv, cuts))))
                    .as("cut at %s:\n%s", Arrays.toString(cuts), csv)
                    .isEqualTo(LocalSpark.comparable(contract.validate(LocalSpark.file(csv), chosen)));
            StoredTypes types = storedTypes(contract);
            if (types != null) {
                List<T> stored = rows.stream().filter(row -> fits(row, types)).toList();
                Dataset<Row> typed = typed(stored.stream().map(types::row).toList(), types.type(), cuts.length + 1);
                assertThat(counts(
                                SparkValidator.of(contract).withOptions(chosen).validate(typed)))
                        .as("typed, in %s partitions:\n%s", cuts.length + 1, csv)
                        .containsExactlyInAnyOrderElementsOf(counts(contract.validate(stored, chosen)));
            }
        }
    }

    private static StoredTypes storedTypes(Contract<?> contract) {
        try {
            return new StoredTypes(Bridge.get().schema(contract));
        } catch (IllegalArgumentException e) {
            assertThat(e).hasMessageContaining("contains itself");
            return null;
        }
    }

    private static List<String> counts(Report report) {
        return report.rules().stream()
                .map(rule -> rule.rule().id() + " " + rule.failed() + " of " + rule.checked())
                .toList();
    }

    /** A decimal column cannot hold a value that breaks its {@code @Digits}. */
    private static boolean fits(Record row, StoredTypes types) {
        try {
            types.row(row);
            return true;
        } catch (IllegalArgumentException e) {
            assertThat(e).hasMessageContaining("has more digits");
            return false;
        }
    }

    private static Dataset<Row> typed(List<Row> rows, StructType type, int partitions) {
        return Frames.of(
                LocalSpark.SESSION,
                JavaSparkContext.fromSparkContext(LocalSpark.SESSION.sparkContext())
                        .parallelize(rows, partitions)
                        .map(row -> Frames.storing(type).apply(row)),
                type);
    }
}
