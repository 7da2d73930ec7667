package dev.rowpact.pipeline.internal.storage;

import dev.rowpact.pipeline.AlertAction;
import java.util.ServiceLoader;

/** What the module {@code rowpact-aws} provides, if it is there. It makes no request until it is used. */
public interface Aws {
    /**
     * The storage below {@code s3://BUCKET/PREFIX}.
     *
     * @throws IllegalArgumentException if that is no such address
     */
    Storage storage(String base);

    /**
     * Publishes to an SNS topic, with one attempt for each call.
     *
     * @throws IllegalArgumentException if that is no topic's ARN
     */
    AlertAction topic(String arn);

    static Aws find() {
        return ServiceLoader.load(Aws.class, Aws.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("needs rowpact-aws on the class path"));
    }
}
