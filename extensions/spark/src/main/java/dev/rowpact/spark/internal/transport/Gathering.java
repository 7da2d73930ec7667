package dev.rowpact.spark.internal.transport;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;

/** Adds up one value from each partition, on the executors until so few are left that the driver can take them. */
public final class Gathering {
    private static final int MOST_AT_DRIVER = 8;
    public static final int FAN_IN = 32;

    /** The order of additions must not matter. */
    public interface Sum<S> extends Serializable {
        S plus(S other);
    }

    private Gathering() {}

    public static <S extends Sum<S>> S sum(JavaRDD<byte[]> frozen, Class<S> type) {
        JavaRDD<byte[]> left = frozen;
        while (left.getNumPartitions() > MOST_AT_DRIVER) {
            JavaRDD<Chunk> sent = left.mapPartitionsWithIndex(
                    (partition, one) -> List.of(new Chunk(partition / FAN_IN, 0, 0, 0, one.next()))
                            .iterator(),
                    false);
            left = Chunk.shuffle(sent, (left.getNumPartitions() + FAN_IN - 1) / FAN_IN)
                    .map(Chunk::bytes)
                    .mapPartitions(some -> List.of(Frozen.of(sum(some, type))).iterator());
        }
        return sum(left.collect().iterator(), type);
    }

    public static <S extends Sum<S>> S sum(Iterator<byte[]> frozen, Class<S> type) {
        S sum = Frozen.thaw(frozen.next(), type);
        while (frozen.hasNext()) {
            sum = sum.plus(Frozen.thaw(frozen.next(), type));
        }
        return sum;
    }
}
