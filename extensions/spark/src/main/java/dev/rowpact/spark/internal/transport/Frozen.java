package dev.rowpact.spark.internal.transport;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.io.UncheckedIOException;

/** Java's serialization. All that Spark carries for us is bytes, so it does not matter which serializer it was given. */
public final class Frozen {
    private Frozen() {}

    public static byte[] of(Serializable value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        } catch (NotSerializableException e) {
            throw new IllegalArgumentException(
                    "a contract's supplier and vocabularies go to the executors, and " + e.getMessage()
                            + " is not Serializable",
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Only for bytes that this application's own driver or tasks made. */
    public static <V> V thaw(byte[] bytes, Class<V> type) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes)) {
            @Override
            protected Class<?> resolveClass(ObjectStreamClass named) throws IOException, ClassNotFoundException {
                try {
                    // An executor has the user's jars in this loader.
                    return Class.forName(
                            named.getName(), false, Thread.currentThread().getContextClassLoader());
                } catch (ClassNotFoundException e) {
                    return super.resolveClass(named);
                }
            }
        }) {
            return type.cast(in.readObject());
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("an executor lacks a class that the driver has; see --jars: " + e, e);
        }
    }
}
