package dev.rowpact.spark.internal.setup;

import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.TemporalType;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.plans.logical.Sort;
import org.apache.spark.sql.functions;
import scala.jdk.javaapi.CollectionConverters;

/** Puts a dataset's rows in the order that a user names. */
public final class Ordering {
    private static final String TIE = "_rowpact_tie";

    private Ordering() {}

    /** Ties keep the order that they had, so that a retried task sorts them alike. */
    public static Dataset<Row> sorted(Dataset<Row> dataset, List<Column> order, Pairing pairing) {
        for (Column column : order) {
            int field = fieldOf(column, dataset);
            if (field >= 0
                    && pairing.shape().isText(field)
                    && pairing.columnsIn(field).stream()
                            .anyMatch(
                                    read -> read.type() instanceof NumberType || read.type() instanceof TemporalType)) {
                throw new IllegalArgumentException("the dataset has " + Words.quoted(dataset.columns()[field])
                        + " as text, which sorts 10 before 9; order by a try_cast of it");
            }
        }
        return order.isEmpty()
                ? dataset
                : dataset.withColumn(TIE, functions.monotonically_increasing_id())
                        .orderBy(Stream.concat(order.stream(), Stream.of(functions.col(TIE)))
                                .toArray(Column[]::new))
                        .drop(TIE);
    }

    /** The position of the dataset's column that Spark takes it for, or -1 if it is computed. */
    private static int fieldOf(Column column, Dataset<Row> dataset) {
        if (!(dataset.orderBy(column).queryExecution().analyzed() instanceof Sort sort)) {
            return -1;
        }
        Expression key = sort.order().head().child();
        return (key instanceof Alias alias ? alias.child() : key) instanceof Attribute attribute
                ? CollectionConverters.asJava(sort.child().output()).stream()
                        .map(Attribute::exprId)
                        .toList()
                        .indexOf(attribute.exprId())
                : -1;
    }
}
