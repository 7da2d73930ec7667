package dev.rowpact.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The objects come from a server on loopback that knows GET alone. */
class S3DataTest extends Commands {
    private static final String CSV = "n\n1\n10\n";
    private static final Map<String, byte[]> OBJECTS = new ConcurrentHashMap<>();
    private static HttpServer server;

    @BeforeAll
    static void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/shop/", exchange -> {
            byte[] object = OBJECTS.get(exchange.getRequestURI().getPath().substring("/shop/".length()));
            byte[] body = object != null ? object : "<Error><Code>NoSuchKey</Code></Error>".getBytes(UTF_8);
            exchange.sendResponseHeaders(object != null ? 200 : 404, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
        Map.of(
                        "aws.endpointUrlS3",
                        "http://127.0.0.1:" + server.getAddress().getPort(),
                        "aws.accessKeyId",
                        "dummy",
                        "aws.secretAccessKey",
                        "dummy",
                        "aws.region",
                        "us-east-1",
                        "aws.disableEc2Metadata",
                        "true",
                        "aws.configFile",
                        "target/none",
                        "aws.sharedCredentialsFile",
                        "target/none")
                .forEach(System::setProperty);
        OBJECTS.put("in/a 1+1.csv", CSV.getBytes(UTF_8));
    }

    @AfterAll
    static void stop() {
        server.stop(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"s3://shop/in/a 1+1.csv", "s3://shop/a.parquet", "s3://shop/a.xlsx"})
    void anObjectInAnyFormatIsValidated(String location) throws IOException {
        assumeTrue(
                !location.endsWith(".parquet")
                        || System.getProperty("java.class.path").contains("rowpact-parquet"),
                "the Parquet reader is whole only once it is packaged");
        try (InputStream parquet = S3DataTest.class.getResourceAsStream("one-and-ten.parquet")) {
            OBJECTS.put("a.parquet", parquet.readAllBytes());
        }
        OBJECTS.put(
                "a.xlsx",
                Workbooks.ofRows(
                        "<row><c t='str'><v>n</v></c></row><row><c><v>1</v></c></row><row><c><v>10</v></c></row>"));

        Result result = validate(atMost(9), location);
        assertThat(result.out()).as(result.err()).contains(location, "2 rows", "10");
        assertThat(result.status()).isEqualTo(1);
        assertThat(validate(atMost(10), location).status()).isZero();
    }

    @Test
    void tablesThatReferToEachOtherMayBeObjects() throws IOException {
        Path parent = write("Parent.java", IMPORTS + "@DataContract public record Parent(@Unique int n) {}");
        Path child = write(
                "Child.java",
                IMPORTS
                        + "@DataContract public record Child(@References(contract = Parent.class, column = \"n\") int n) {}");
        OBJECTS.put("child=1.csv", "n\n10\n77\n".getBytes(UTF_8));
        Result result = run(
                "validate", "--table", child + "=s3://shop/child=1.csv", "--table", parent + "=s3://shop/in/a 1+1.csv");
        assertThat(result.out()).as(result.err()).contains("77", "1 violation");
        assertThat(result.status()).isEqualTo(1);
    }

    @Test
    void aContractIsInferredFromAnObject() {
        Result result = run("infer", "s3://shop/in/a 1+1.csv", "-c", "Counts");
        assertThat(result.out()).as(result.err()).contains("record Counts(int n)");
    }

    @Test
    void whatIsNoObjectIsRefused() throws IOException {
        assertThat(validate(atMost(9), "s3://shop/none.csv"))
                .isEqualTo(new Result(2, "", "rowpact: s3://shop/none.csv: no such file\n"));
        assertThat(validate(atMost(9), "s3://shop/in/").err()).contains("names a folder");
    }

    @Test
    void aLocalRunLoadsNothingOfAws() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-verbose:class",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "validate",
                        "--contract",
                        atMost(10).toString(),
                        write("a.csv", CSV).toString())
                .redirectErrorStream(true)
                .start();
        assertThat(process.inputReader(UTF_8).lines().toList())
                .anyMatch(line -> line.contains(" dev.rowpact.Report "))
                .noneMatch(line -> line.contains(" software.amazon.") || line.contains(" dev.rowpact.aws."));
        assertThat(process.waitFor()).isZero();
    }

    private Path atMost(int most) throws IOException {
        return write("n.yaml", "columns: [{name: n, type: int64, maximum: " + most + "}]");
    }

    @Test
    void anObjectIsRecordedWithItsHashAndLocation() throws IOException {
        Path catalog = folder.resolve("runs.db");
        validate(atMost(9), "--catalog", catalog, "s3://shop/in/a 1+1.csv");

        // The hash is what sha256sum gives.
        assertThat(run("history", "--catalog", catalog, "--format", "json").out())
                .contains(
                        "\"s3://shop/in/a 1+1.csv\"",
                        "\"a 1+1.csv\"",
                        "\"invalid\"",
                        "\"031d105f2b036a2d24a77bbd7af39f8b9343f9cfb7e28afbbcc13fc4a1291ef1\"");
    }
}
