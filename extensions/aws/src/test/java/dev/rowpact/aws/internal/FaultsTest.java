package dev.rowpact.aws.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.tuple;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.rowpact.aws.S3Proxy;
import dev.rowpact.aws.Scripted;
import dev.rowpact.pipeline.internal.storage.ChangedException;
import dev.rowpact.pipeline.internal.storage.Storage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import software.amazon.awssdk.auth.credentials.AwsCredentialsProviderChain;
import software.amazon.awssdk.auth.credentials.AwsSessionCredentials;
import software.amazon.awssdk.auth.credentials.ProfileCredentialsProvider;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.regions.providers.AwsRegionProviderChain;
import software.amazon.awssdk.services.s3.S3ClientBuilder;

/** Against servers that do what S3Proxy does not. */
class FaultsTest {
    private static final String TEXT = "0123456789";

    private Scripted server;

    @BeforeAll
    static void useDummySettings() {
        S3Proxy.javaOptions();
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDownloadThatBreaksGoesOn(boolean knowsRanges) throws IOException {
        Storage storage = serving(exchange -> {
            String range = exchange.getRequestHeaders().getFirst("Range");
            int from = range == null || !knowsRanges ? 0 : Integer.parseInt(range.replaceAll("\\D", ""));
            send(exchange, "one", from, Math.min(10, 2 * server.requests.size()));
        });
        assertThat(storage.open("a")).hasContent(TEXT);
        assertThat(server.requests).hasSize(5).containsOnly("GET /bucket/base/a");
    }

    @Test
    void aDownloadThatKeepsBreakingNeverEndsAsIfWhole() throws IOException {
        InputStream in = serving(exchange -> send(exchange, "one", 0, 4)).open("a");
        assertThatThrownBy(in::readAllBytes).hasMessageContaining("s3://bucket/base/a: the connection");
        assertThatThrownBy(in::read).isInstanceOf(IOException.class);
    }

    @Test
    void twoVersionsAreNotSplicedThoughTheServerIgnoresTheCondition() throws IOException {
        Storage storage = serving(exchange -> {
            boolean isFirst = server.requests.size() == 1;
            send(exchange, isFirst ? "one" : "two", isFirst ? 0 : 4, isFirst ? 4 : 10);
        });
        assertThatThrownBy(storage.open("a")::readAllBytes).isInstanceOf(ChangedException.class);
    }

    @Test
    void aBusyServerIsAskedAgain() throws IOException {
        Storage storage = serving(exchange -> {
            if (server.requests.size() < 3) {
                Scripted.answer(exchange, 500, "<Error><Code>InternalError</Code></Error>");
            } else {
                send(exchange, "one", 0, 10);
            }
        });
        assertThat(storage.open("a")).hasContent(TEXT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"PreconditionFailed", "ConditionalRequestConflict"})
    void aTakenKeyIsKnownThoughTheUploadsEndIsAnsweredWith200(String code) throws IOException {
        Storage storage = serving(exchange -> {
            String query = String.valueOf(exchange.getRequestURI().getQuery());
            if (exchange.getRequestMethod().equals("POST")) {
                Scripted.answer(
                        exchange,
                        200,
                        query.startsWith("uploads")
                                ? "<InitiateMultipartUploadResult><UploadId>1</UploadId></InitiateMultipartUploadResult>"
                                : exchange.getRequestURI().getPath().endsWith("/a")
                                        ? "<Error><Code>" + code + "</Code></Error>"
                                        : "<Error><Code>PreconditionFailed</Code></Error>");
            } else {
                Scripted.answer(exchange, 200, "");
            }
        });
        assertThat(storage.create("a", out -> out.write(new byte[Upload.FIRST_PART_BYTES + 1])))
                .isFalse();
    }

    @Test
    void aSilentServerIsGivenUp() throws IOException {
        server = new Scripted(exchange -> {});
        Storage storage = storage(Duration.ofMillis(50), builder -> {});
        assertThatThrownBy(() -> storage.list("")).hasMessage("s3://bucket/base/: the server did not answer in time");
    }

    @Test
    void oddKeysAreListedAndNoneLeadsElsewhere() throws IOException {
        Storage storage = serving(exchange -> Scripted.answer(
                exchange,
                200,
                Stream.of("base/../x", "base/a//b", "base/c/", "base/d%01+%2B")
                        .map(key -> "<Contents><Key>" + key + "</Key><Size>1</Size></Contents>")
                        .collect(Collectors.joining(
                                "", "<ListBucketResult><EncodingType>url</EncodingType>", "</ListBucketResult>"))));
        assertThat(storage.list(""))
                .extracting(Storage.Listed::path, file -> file.problem() != null)
                .containsExactly(tuple("../x", true), tuple("a//b", false), tuple("c/", true), tuple("d\1 +", false));
        assertThatThrownBy(() -> storage.delete("../x")).hasMessageContaining("is not followed");
        storage.open("a//b").close();
        assertThat(server.requests).containsExactly("GET /bucket", "GET /bucket/base/a//b");
    }

    @ParameterizedTest
    @CsvSource({
        "AccessDenied, access denied: AccessDenied",
        "InvalidAccessKeyId, the AWS credentials were not accepted: InvalidAccessKeyId"
    })
    void aRefusalIsWordedWithoutTheServersText(String code, String words) throws IOException {
        Storage storage = serving(exchange ->
                Scripted.answer(exchange, 403, "<Error><Code>" + code + "</Code><Message>hunter2</Message></Error>"));
        assertThatThrownBy(() -> storage.version("a"))
                .hasMessage("s3://bucket/base/: " + words)
                .hasNoCause();
    }

    @Test
    void missingOrBrokenSettingsAreNamedAndNotQuoted() throws IOException {
        server = new Scripted(exchange -> Scripted.answer(exchange, 403, ""));
        assertThat(failureWith(builder -> builder.credentialsProvider(
                        AwsCredentialsProviderChain.of(ProfileCredentialsProvider.create("none")))))
                .hasMessageContaining("found no AWS credentials");
        assertThat(failureWith(builder -> builder.region(new AwsRegionProviderChain(() -> null).getRegion())))
                .hasMessageContaining("found no AWS region; set AWS_REGION");
        assertThat(failureWith(builder -> builder.credentialsProvider(StaticCredentialsProvider.create(
                        AwsSessionCredentials.create("dummy", "dummy", "hunter2\nx")))))
                .hasMessageContaining("check the endpoint, the region and the credentials")
                .hasMessageNotContaining("hunter2")
                .hasNoCause();
    }

    private Throwable failureWith(Consumer<S3ClientBuilder> settings) {
        return catchThrowable(() -> storage(Duration.ofSeconds(60), settings).list(""));
    }

    private Storage serving(HttpHandler script) throws IOException {
        server = new Scripted(script);
        return storage(Duration.ofSeconds(60), builder -> {});
    }

    /** The endpoint is set as a user sets it, outside the builder. */
    private Storage storage(Duration silence, Consumer<S3ClientBuilder> settings) {
        Connection connection = new Connection(silence, settings);
        String usual = System.setProperty("aws.endpointUrlS3", server.address().toString());
        try {
            assertThat(connection.isAmazon(new Address("bucket", "base/"))).isFalse();
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        } finally {
            System.setProperty("aws.endpointUrlS3", usual);
        }
        return new S3Storage(connection, new Address("bucket", "base/"));
    }

    /** Promises the text from one place on, and breaks off at another. */
    private static void send(HttpExchange exchange, String eTag, int from, int to) throws IOException {
        exchange.getResponseHeaders().set("ETag", '"' + eTag + '"');
        if (from > 0) {
            exchange.getResponseHeaders().set("Content-Range", "bytes " + from + "-9/10");
        }
        exchange.sendResponseHeaders(from > 0 ? 206 : 200, 10 - from);
        exchange.getResponseBody().write(TEXT.substring(from, to).getBytes(UTF_8));
        exchange.getResponseBody().flush();
        if (to < 10) {
            throw new IOException("the server drops the connection");
        }
        exchange.close();
    }
}
