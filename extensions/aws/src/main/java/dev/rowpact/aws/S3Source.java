package dev.rowpact.aws;

import dev.rowpact.Source;
import dev.rowpact.aws.internal.Address;
import dev.rowpact.aws.internal.Connection;
import dev.rowpact.aws.internal.Download;
import java.io.InputStream;

/**
 * An object in S3 as a table's source. The region, the credentials and any other endpoint are those that the AWS SDK finds.
 *
 * <pre>{@code
 * Report report = OrderContract.INSTANCE.validate(S3Source.of("s3://shop/orders.csv.gz"));
 * }</pre>
 */
public final class S3Source {
    private S3Source() {}

    /**
     * A source that can be read once. Nothing is requested until it is.
     *
     * @param location {@code s3://BUCKET/KEY}, with the key as it is and not percent-encoded
     * @throws IllegalArgumentException if that is no such address
     */
    public static Source of(String location) {
        return Source.of(stream(location), location);
    }

    /**
     * The object's bytes, which are requested at the first read. A download that breaks goes on where it was, and fails if the object
     * has been replaced by then.
     *
     * @throws IllegalArgumentException if the location is not {@code s3://BUCKET/KEY}
     */
    public static InputStream stream(String location) {
        return new Download(Connection.USUAL, Address.ofObject(location), null);
    }
}
