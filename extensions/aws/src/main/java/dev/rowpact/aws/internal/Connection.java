package dev.rowpact.aws.internal;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.S3ClientBuilder;

/** The way to S3. Its client is made at the first request, and retries as the SDK is configured to. */
public final class Connection {
    public static final Connection USUAL = new Connection(Duration.ofSeconds(60), builder -> {});

    private static final Duration CONNECTING = Duration.ofSeconds(10);
    // A socket has no time-out for writing.
    private static final Duration LONGEST_REQUEST = Duration.ofMinutes(10);

    final Conditions conditions = new Conditions(this);
    /** The hour in which each folder was last tidied. */
    final Map<Address, Instant> tidied = new ConcurrentHashMap<>();

    private final Duration silence;
    private final Consumer<S3ClientBuilder> settings;
    private @Nullable S3Client client;
    private boolean isAmazon;

    /** The silence is how long to wait for a server's next byte. */
    Connection(Duration silence, Consumer<S3ClientBuilder> settings) {
        this.silence = silence;
        this.settings = settings;
    }

    /** Throws {@link Refusal} if the server said no. */
    <R> R call(Address about, Function<S3Client, R> request) throws IOException {
        try {
            return request.apply(client());
        } catch (RuntimeException e) {
            throw Failures.of(about.toString(), e);
        }
    }

    /** Whether the SDK chooses the endpoint. */
    boolean isAmazon(Address about) throws IOException {
        return call(about, made -> isAmazon);
    }

    private synchronized S3Client client() {
        if (client == null) {
            // Only a client tells whether the environment or a profile names an endpoint.
            try (S3Client trial = builder().build()) {
                isAmazon = trial.serviceClientConfiguration().endpointOverride().isEmpty();
            }
            client = builder()
                    .forcePathStyle(!isAmazon)
                    .crossRegionAccessEnabled(true)
                    .build();
        }
        return client;
    }

    private S3ClientBuilder builder() {
        return S3Client.builder()
                .httpClientBuilder(UrlConnectionHttpClient.builder()
                        .connectionTimeout(CONNECTING)
                        .socketTimeout(silence))
                .overrideConfiguration(limits -> limits.apiCallAttemptTimeout(LONGEST_REQUEST))
                // Uploads carry Content-MD5, which every server knows.
                .requestChecksumCalculation(RequestChecksumCalculation.WHEN_REQUIRED)
                .serviceConfiguration(s3 -> s3.chunkedEncodingEnabled(false).expectContinueEnabled(false))
                .applyMutation(settings);
    }
}
