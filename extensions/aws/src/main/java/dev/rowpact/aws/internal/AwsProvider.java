package dev.rowpact.aws.internal;

import dev.rowpact.pipeline.AlertAction;
import dev.rowpact.pipeline.internal.storage.Aws;
import dev.rowpact.pipeline.internal.storage.Storage;
import java.time.Duration;

/** What the pipeline finds as a service. */
public final class AwsProvider implements Aws {
    @Override
    public Storage storage(String base) {
        return new S3Storage(Connection.USUAL, Address.ofFolder(base));
    }

    @Override
    public AlertAction topic(String arn) {
        return new SnsTopic(arn, Duration.ofSeconds(10));
    }
}
