package dev.rowpact.spark.internal.transport;

import java.io.Serializable;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** A value that goes to each executor once, and is made there once. */
public record Shipped<V extends Serializable>(Broadcast<Parcel> parcel, Class<V> type) implements Serializable {
    static final class Parcel implements Serializable {
        private static final long serialVersionUID = 1;

        private final byte[] bytes;
        private transient @Nullable Object value;

        Parcel(byte[] bytes) {
            this.bytes = bytes;
        }

        synchronized Object open() {
            value = value != null ? value : Frozen.thaw(bytes, Object.class);
            return value;
        }
    }

    public static <V extends Serializable> Shipped<V> of(JavaSparkContext spark, V value, Class<V> type) {
        return new Shipped<>(spark.broadcast(new Parcel(Frozen.of(value))), type);
    }

    public V get() {
        return type.cast(parcel.value().open());
    }
}
