package dev.rowpact.spark.internal.frames;

import dev.rowpact.spark.internal.transport.Pump;
import java.util.Iterator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.CatalystTypeConverters;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.StructType;

/** Goes between rows and Spark's stored form, which unlike its public way depends on no setting of the session. */
public final class Frames {
    private Frames() {}

    public static Dataset<Row> of(SparkSession session, JavaRDD<InternalRow> rows, StructType type) {
        return ((org.apache.spark.sql.classic.SparkSession) session).internalCreateDataFrame(rows.rdd(), type, false);
    }

    public static Function<Row, InternalRow> storing(StructType type) {
        scala.Function1<Object, Object> convert = CatalystTypeConverters.createToCatalystConverter(type);
        return row -> (InternalRow) convert.apply(row);
    }

    public static <A, B> Iterator<B> mapped(Iterator<A> items, Function<A, Stream<B>> each) {
        return new Pump<>() {
            @Override
            protected boolean step() {
                boolean more = items.hasNext();
                if (more) {
                    each.apply(items.next()).forEach(this::emit);
                }
                return more;
            }
        };
    }
}
