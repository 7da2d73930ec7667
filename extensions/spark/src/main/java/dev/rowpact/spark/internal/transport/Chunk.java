package dev.rowpact.spark.internal.transport;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.PartitionPruningRDD;
import scala.Tuple2;
import scala.reflect.ClassTag;

/** Some bytes on their way through a shuffle to a partition, in which they arrive sorted by three numbers. */
@SuppressWarnings("ArrayRecordComponent")
public record Chunk(int target, long group, long place, long sequence, byte[] bytes) {
    /** Spark's sorter weighs its memory only every few dozen records. */
    public static final int USUAL_BYTES = 1 << 16;

    private static final class Addresses extends Partitioner implements Comparator<long[]> {
        private static final long serialVersionUID = 1;

        private final int partitions;

        Addresses(int partitions) {
            this.partitions = partitions;
        }

        @Override
        public int numPartitions() {
            return partitions;
        }

        @Override
        public int getPartition(Object address) {
            return (int) ((long[]) address)[0];
        }

        @Override
        public int compare(long[] one, long[] other) {
            return Arrays.compare(one, other);
        }
    }

    private record Between(int from, int to) implements scala.Function1<Object, Object>, Serializable {
        @Override
        public Object apply(Object partition) {
            return (Integer) partition >= from && (Integer) partition < to;
        }
    }

    /** Spark writes the shuffle once, however many jobs read it. */
    public static JavaRDD<Chunk> shuffle(JavaRDD<Chunk> chunks, int partitions) {
        Addresses addresses = new Addresses(partitions);
        JavaPairRDD<long[], byte[]> addressed = chunks.mapToPair(chunk -> new Tuple2<>(
                new long[] {chunk.target(), chunk.group(), chunk.place(), chunk.sequence()}, chunk.bytes()));
        return addressed
                .repartitionAndSortWithinPartitions(addresses, addresses)
                .map(pair -> new Chunk((int) pair._1()[0], pair._1()[1], pair._1()[2], pair._1()[3], pair._2()));
    }

    /** Some of the partitions, numbered from 0. */
    public static JavaRDD<Chunk> section(JavaRDD<Chunk> shuffled, int first, int count) {
        ClassTag<Chunk> tag = shuffled.classTag();
        return JavaRDD.fromRDD(new PartitionPruningRDD<>(shuffled.rdd(), new Between(first, first + count), tag), tag);
    }
}
