package dev.rowpact.aws.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.fail;

import dev.rowpact.aws.S3Proxy;
import dev.rowpact.pipeline.internal.storage.Aws;
import dev.rowpact.pipeline.internal.storage.ChangedException;
import dev.rowpact.pipeline.internal.storage.Storage;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import software.amazon.awssdk.core.exception.RetryableException;
import software.amazon.awssdk.core.interceptor.Context;
import software.amazon.awssdk.core.interceptor.ExecutionAttributes;
import software.amazon.awssdk.core.interceptor.ExecutionInterceptor;
import software.amazon.awssdk.http.SdkHttpRequest;
import software.amazon.awssdk.services.s3.model.MultipartUpload;

/** Against S3Proxy. */
class S3StorageTest {
    private static final byte[] LARGE = new byte[2 * Upload.FIRST_PART_BYTES + 5];

    static {
        new Random(1).nextBytes(LARGE);
    }

    private final String bucket = S3Proxy.newBucket();
    private final Storage storage = Aws.find().storage("s3://" + bucket + "/base");

    @Test
    void aListingGoesPastAThousandKeysAndKeepsToItsFolder() throws IOException {
        List<String> names =
                IntStream.range(0, 1003).mapToObj(i -> "f" + (1000 + i)).toList();
        names.parallelStream().forEach(name -> S3Proxy.put(bucket, "base/" + name, ""));
        List.of("basement/x", "base/.hidden/x", "base/sub/.x", "base/folder/")
                .forEach(key -> S3Proxy.put(bucket, key, ""));
        assertThat(storage.list("")).extracting(Storage.Listed::path).isEqualTo(names);
        assertThat(storage.list(".hidden")).extracting(Storage.Listed::path).containsExactly(".hidden/x");
        S3Proxy.put(bucket, "base/f200/deeper", "");
        assertThat(storage.listStartingWith("f200"))
                .extracting(Storage.Listed::path)
                .containsExactly("f2000", "f2001", "f2002");
    }

    @Test
    void keysAreTakenAsTheyStand() throws IOException {
        List<String> paths = List.of("a b.csv", "a%20b.csv", "a+b.csv", "a..b", "d=1/q?x#y&z.csv", "żółw.csv");
        for (String path : paths) {
            assertThat(storage.create(path, out -> out.write(path.getBytes(UTF_8))))
                    .isTrue();
            assertThat(S3Proxy.get(bucket, "base/" + path)).asString(UTF_8).isEqualTo(path);
        }
        assertThat(storage.list("")).extracting(Storage.Listed::path).isEqualTo(paths);
        List<String> told = new ArrayList<>();
        for (String path : paths) {
            String version = storage.version(path);
            assertThat(storage.open(path, version)).hasBinaryContent(path.getBytes(UTF_8));
            storage.remove(path, version, (gone, unused) -> told.add(gone));
        }
        assertThat(told).isEqualTo(paths);
        assertThat(S3Proxy.keys(bucket, "")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSameBytesAreANewVersionEvenAtOnce(boolean versioned) throws IOException {
        String land = versioned ? S3Proxy.newVersionedBucket() : bucket;
        Storage files = Aws.find().storage("s3://" + land);
        S3Proxy.put(land, "a", "same");
        String first = files.version("a");
        assertThat(files.version("a")).isEqualTo(first);
        S3Proxy.put(land, "a", "same");
        assertThatThrownBy(() -> files.open("a", first)).isInstanceOf(ChangedException.class);
        assertThat(files.remove("a", first, (path, version) -> fail("told"))).isFalse();
        assertThat(S3Proxy.keys(land, "")).containsExactly("a");
    }

    @Test
    void aFileThatComesJustBeforeTheDeleteStays() throws IOException {
        S3Proxy.put(bucket, "base/a", "old");
        Storage racing = through(new ExecutionInterceptor() {
            @Override
            public void beforeTransmission(Context.BeforeTransmission call, ExecutionAttributes facts) {
                if (call.httpRequest().method().name().equals("DELETE")
                        && call.httpRequest().encodedPath().endsWith("/a")) {
                    S3Proxy.put(bucket, "base/a", "new");
                }
            }
        });
        assertThat(racing.remove("a", racing.version("a"), (path, version) -> fail("told")))
                .isFalse();
        assertThat(S3Proxy.get(bucket, "base/a")).asString(UTF_8).isEqualTo("new");
    }

    @Test
    void aLargeFileGoesInPartsAndReplacesNothing() throws IOException {
        S3Proxy.CLIENT.createMultipartUpload(killed -> killed.bucket(bucket).key("base/big"));
        assertThat(storage.create("big", out -> out.write(LARGE))).isTrue();
        assertThat(uploads()).isEmpty();
        assertThat(storage.create("big", out -> out.write(new byte[Upload.FIRST_PART_BYTES + 1])))
                .isFalse();
        assertThat(storage.create("big", out -> out.write(1))).isFalse();
        assertThat(S3Proxy.CLIENT
                        .headObject(head -> head.bucket(bucket).key("base/big"))
                        .eTag())
                .endsWith("-3\"");
        assertThat(Arrays.equals(S3Proxy.get(bucket, "base/big"), LARGE)).isTrue();
        assertThat(uploads()).isEmpty();
    }

    @Test
    void anUploadThatFailsLeavesNothing() {
        assertThatThrownBy(() -> storage.create("big", out -> {
                    out.write(LARGE, 0, Upload.FIRST_PART_BYTES + 1);
                    assertThat(uploads()).containsExactly("base/big");
                    throw new IOException("the source broke");
                }))
                .hasMessage("the source broke");
        assertThat(uploads()).isEmpty();
        assertThat(S3Proxy.keys(bucket, "")).isEmpty();
    }

    @Test
    void tidyingTakesOnlyThePipelinesOwnOldLeftovers() throws IOException {
        List<String> keys = List.of("base/a/a-0-1798000000.csv", "base/a/theirs.csv", "other/a/a-0-1798000000.csv");
        keys.forEach(key -> S3Proxy.CLIENT.createMultipartUpload(
                start -> start.bucket(bucket).key(key)));
        S3Proxy.put(bucket, "base/.rowpact-trials/x", "");
        storage.tidy();
        assertThat(uploads()).isEqualTo(keys);
        assertThat(S3Proxy.keys(bucket, "")).hasSize(1);
        Leftovers.removeOld(
                Connection.USUAL, new Address(bucket, "base/"), Instant.now().plus(Duration.ofHours(25)));
        assertThat(uploads()).isEqualTo(keys.subList(1, 3));
        assertThat(S3Proxy.keys(bucket, "")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, Upload.FIRST_PART_BYTES + 1})
    void aRequestWhoseAnswerIsLostStillCountsAsOurs(int size) throws IOException {
        Set<String> lost = new HashSet<>();
        Storage lossy = through(new ExecutionInterceptor() {
            @Override
            public void afterTransmission(Context.AfterTransmission call, ExecutionAttributes facts) {
                SdkHttpRequest request = call.httpRequest();
                boolean isConditional =
                        request.firstMatchingHeader("If-None-Match").isPresent()
                                || request.firstMatchingHeader("If-Match").isPresent();
                if (isConditional
                        && request.encodedPath().endsWith("/a")
                        && lost.add(request.method().name())) {
                    throw RetryableException.create("lost");
                }
            }
        });
        assertThat(lossy.create("a", out -> out.write(LARGE, 0, size))).isTrue();
        List<String> told = new ArrayList<>();
        assertThat(lossy.remove("a", lossy.version("a"), (path, version) -> told.add(path)))
                .isTrue();
        assertThat(told).containsExactly("a");
        assertThat(lost).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({
        "PUT, If-None-Match on a write",
        "POST, If-None-Match on a multipart upload",
        "DELETE, If-Match on a delete"
    })
    void aServerThatIgnoresAConditionIsRefused(String method, String condition) {
        S3Proxy.put(bucket, "base/a", "theirs");
        Storage careless = through(new ExecutionInterceptor() {
            @Override
            public SdkHttpRequest modifyHttpRequest(Context.ModifyHttpRequest call, ExecutionAttributes facts) {
                SdkHttpRequest request = call.httpRequest();
                return request.method().name().equals(method)
                        ? request.toBuilder()
                                .removeHeader("If-None-Match")
                                .removeHeader("If-Match")
                                .build()
                        : request;
            }
        });
        assertThatThrownBy(() -> {
                    careless.create(
                            "a", out -> out.write(LARGE, 0, method.equals("POST") ? Upload.FIRST_PART_BYTES + 1 : 1));
                    careless.remove("a", "any", (path, version) -> {});
                })
                .hasMessageContaining("the server does not honour " + condition);
        assertThat(S3Proxy.keys(bucket, "")).containsExactly("base/a");
        assertThat(S3Proxy.get(bucket, "base/a")).asString(UTF_8).isEqualTo("theirs");
    }

    @Test
    void onlyAMissingKeyIsAFileThatHasLeft() {
        assertThatThrownBy(() -> storage.version("a")).isInstanceOf(NoSuchFileException.class);
        assertThatThrownBy(() -> storage.open("a")).isInstanceOf(NoSuchFileException.class);
        Storage nowhere = Aws.find().storage("s3://no-such-bucket/base");
        List<Storage.Removal> steps = List.of(
                (path, version) -> nowhere.version(path),
                nowhere::open,
                (path, version) -> nowhere.exists(path),
                (path, version) -> nowhere.list(""),
                (path, version) -> nowhere.create(path, out -> {}),
                (path, version) -> nowhere.delete(path),
                (path, version) -> nowhere.remove(path, version, (a, b) -> {}));
        for (Storage.Removal step : steps) {
            assertThatThrownBy(() -> step.of("a", "any"))
                    .isNotInstanceOf(NoSuchFileException.class)
                    .hasMessageEndingWith("no such bucket");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"s3://", "s3:///a", "s3://b", "s3://id:hunter2@bucket/a", "s3://bucket/a/../b"})
    void aWrongAddressIsRefused(String address) {
        assertThatThrownBy(() -> Aws.find().storage(address))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageNotContaining("hunter2");
    }

    private Storage through(ExecutionInterceptor meddler) {
        return new S3Storage(
                new Connection(
                        Duration.ofSeconds(60),
                        builder -> builder.overrideConfiguration(more -> more.addExecutionInterceptor(meddler))),
                new Address(bucket, "base/"));
    }

    private List<String> uploads() {
        return S3Proxy.CLIENT.listMultipartUploads(list -> list.bucket(bucket)).uploads().stream()
                .map(MultipartUpload::key)
                .sorted()
                .toList();
    }
}
