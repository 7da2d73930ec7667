/** S3 as a source and as the storage of a pipeline, SNS alerts and a Lambda handler. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"}) // Amazon's jars have no descriptors.
module dev.rowpact.aws {
    requires transitive dev.rowpact.pipeline;
    requires transitive aws.lambda.java.core;
    requires com.fasterxml.jackson.databind;
    requires software.amazon.awssdk.awscore;
    requires software.amazon.awssdk.core;
    requires software.amazon.awssdk.http;
    requires software.amazon.awssdk.http.urlconnection;
    requires software.amazon.awssdk.regions;
    requires software.amazon.awssdk.retries.api;
    requires software.amazon.awssdk.services.s3;
    requires software.amazon.awssdk.services.sns;
    requires software.amazon.awssdk.utils;
    requires static org.jspecify;

    exports dev.rowpact.aws;

    provides dev.rowpact.pipeline.internal.storage.Aws with
            dev.rowpact.aws.internal.AwsProvider;
}
