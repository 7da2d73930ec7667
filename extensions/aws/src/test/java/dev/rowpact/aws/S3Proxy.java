package dev.rowpact.aws;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.BucketVersioningStatus;
import software.amazon.awssdk.services.s3.model.S3Object;

/** One S3Proxy on loopback for all tests, the dummy settings that lead the SDK to it, and a client that is none of the product's. */
public final class S3Proxy {
    public static final String SECRET = "dummy-secret";

    private static final int PORT = freePort();
    private static final Map<String, String> SETTINGS = Map.of(
            "aws.endpointUrlS3", "http://127.0.0.1:" + PORT,
            "aws.accessKeyId", "dummy",
            "aws.secretAccessKey", SECRET,
            "aws.region", "us-east-1",
            "aws.disableEc2Metadata", "true",
            "aws.configFile", "target/none",
            "aws.sharedCredentialsFile", "target/none");
    private static final AtomicInteger BUCKETS = new AtomicInteger();

    public static final S3Client CLIENT = start();

    private S3Proxy() {}

    public static List<String> javaOptions() {
        return SETTINGS.entrySet().stream()
                .map(setting -> "-D" + setting.getKey() + "=" + setting.getValue())
                .toList();
    }

    public static String newBucket() {
        String name = "bucket-" + BUCKETS.incrementAndGet();
        CLIENT.createBucket(create -> create.bucket(name));
        return name;
    }

    public static String newVersionedBucket() {
        String name = newBucket();
        CLIENT.putBucketVersioning(put -> put.bucket(name)
                .versioningConfiguration(versioning -> versioning.status(BucketVersioningStatus.ENABLED)));
        return name;
    }

    public static void put(String bucket, String key, String content) {
        CLIENT.putObject(put -> put.bucket(bucket).key(key), RequestBody.fromString(content));
    }

    public static byte[] get(String bucket, String key) {
        return CLIENT.getObjectAsBytes(get -> get.bucket(bucket).key(key)).asByteArrayUnsafe();
    }

    public static List<String> keys(String bucket, String prefix) {
        return CLIENT.listObjectsV2Paginator(list -> list.bucket(bucket).prefix(prefix)).contents().stream()
                .map(S3Object::key)
                .filter(key -> !key.endsWith("/"))
                .sorted()
                .toList();
    }

    private static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static S3Client start() {
        SETTINGS.forEach(System::setProperty);
        Path jar = Path.of(System.getProperty("s3proxy.jar"));
        Path log = jar.resolveSibling("s3proxy.log");
        try {
            Path settings = Files.writeString(
                    jar.resolveSibling("s3proxy.properties"),
                    String.join(
                            "\n",
                            "s3proxy.endpoint=http://127.0.0.1:" + PORT,
                            "s3proxy.authorization=aws-v4",
                            "s3proxy.identity=dummy",
                            "s3proxy.credential=" + SECRET,
                            "jclouds.provider=transient"));
            Process server = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-XX:+UseSerialGC",
                            "-jar",
                            jar.toString(),
                            "--properties",
                            settings.toString())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            Runtime.getRuntime().addShutdownHook(new Thread(server::destroyForcibly));
            // Its log is read, so that no request can go to another program that took the port.
            while (!Files.readString(log).contains("{127.0.0.1:" + PORT + "}")) {
                assertThat(server.isAlive()).as("S3Proxy runs; see %s", log).isTrue();
                Thread.sleep(50);
            }
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
        return S3Client.builder()
                .forcePathStyle(true)
                .requestChecksumCalculation(RequestChecksumCalculation.WHEN_REQUIRED)
                .serviceConfiguration(s3 -> s3.chunkedEncodingEnabled(false).expectContinueEnabled(false))
                .build();
    }
}
