package dev.rowpact.aws.internal;

import dev.rowpact.pipeline.Alert;
import dev.rowpact.pipeline.AlertAction;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import software.amazon.awssdk.awscore.retry.AwsRetryStrategy;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.sns.SnsClient;
import software.amazon.awssdk.services.sns.model.MessageAttributeValue;
import software.amazon.awssdk.services.sns.model.PublishRequest;

/** Publishes alerts, whose titles and texts are within SNS's limits by their own. It tries once, since the pipeline retries. */
final class SnsTopic implements AlertAction {
    private static final Pattern ARN =
            Pattern.compile("arn:aws[a-z-]*:sns:([a-z0-9-]+):\\d{12}:[\\w-]{1,256}(\\.fifo)?");

    private final String arn;
    private final String region;
    private final Duration patience;

    SnsTopic(String arn, Duration patience) {
        Matcher parts = ARN.matcher(arn);
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "must be a topic's ARN, such as arn:aws:sns:eu-west-1:123456789012:data-alerts");
        }
        this.arn = arn;
        this.region = parts.group(1);
        this.patience = patience;
    }

    @Override
    public void send(Alert alert) throws IOException {
        PublishRequest.Builder message = PublishRequest.builder()
                .topicArn(arn)
                .subject(alert.title())
                .message(alert.text())
                .messageAttributes(
                        Map.of("id", text(alert.id()), "verdict", text(alert.isValid() ? "valid" : "invalid")));
        if (arn.endsWith(".fifo")) {
            message.messageGroupId("rowpact").messageDeduplicationId(alert.id());
        }
        try (SnsClient sns = SnsClient.builder()
                .region(Region.of(region))
                .httpClientBuilder(UrlConnectionHttpClient.builder()
                        .connectionTimeout(patience)
                        .socketTimeout(patience))
                .overrideConfiguration(limits -> limits.retryStrategy(AwsRetryStrategy.doNotRetry()))
                .build()) {
            sns.publish(message.build());
        } catch (RuntimeException e) {
            throw Failures.of(arn, e);
        }
    }

    private static MessageAttributeValue text(String value) {
        return MessageAttributeValue.builder()
                .dataType("String")
                .stringValue(value)
                .build();
    }
}
