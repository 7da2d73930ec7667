package dev.rowpact.aws;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.LambdaLogger;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rowpact.pipeline.Landing;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Proxy;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From an event, through S3Proxy, to a server that stands for SNS. */
class S3EventHandlerTest {
    private static final String TOPIC = "arn:aws:sns:eu-north-1:123456789012:alerts";

    private final String land = S3Proxy.newVersionedBucket();
    private final String rest = S3Proxy.newBucket();
    private final List<Map<String, String>> published = new CopyOnWriteArrayList<>();
    private final StringBuilder logged = new StringBuilder();
    private volatile int snsStatus = 200;
    private Scripted sns;

    @BeforeEach
    void start() throws IOException {
        sns = new Scripted(exchange -> {
            Map<String, String> form =
                    new HashMap<>(Map.of("signed", exchange.getRequestHeaders().getFirst("Authorization")));
            for (String field : new String(exchange.getRequestBody().readAllBytes(), UTF_8).split("&", -1)) {
                String[] parts = field.split("=", 2);
                form.put(parts[0], URLDecoder.decode(parts[1], UTF_8));
            }
            published.add(form);
            Scripted.answer(
                    exchange,
                    snsStatus,
                    snsStatus == 200
                            ? "<PublishResponse><PublishResult><MessageId>1</MessageId></PublishResult></PublishResponse>"
                            : "");
        });
        System.setProperty("aws.endpointUrlSns", sns.address().toString());
        S3Proxy.put(
                rest,
                "setup/meta/a.json",
                "{\"name\": \"a\", \"columns\": [{\"name\": \"n\", \"type\": \"int64\", \"maximum\": 9}]}");
    }

    @AfterEach
    void stop() {
        sns.close();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anEventThatComesTwiceIsDealtWithOnce(boolean moves) throws IOException {
        S3EventHandler handler = handler(
                TOPIC, moves ? "pass-base-path: $/pass\nfail-base-path: $/fail\nremove-tables-on-pass: true" : "");
        S3Proxy.put(land, "land/a 1+1.csv", "n\n10\n");
        S3Proxy.put(land, "land/a2.csv", "n\n1\n");
        S3Proxy.put(land, "land/a3.csv", "n\n1\n");
        for (int time = 0; time < 2; time++) {
            handle(handler, event("land/a+1%2B1.csv", "land/a2.csv"));
        }
        List<String> logs = S3Proxy.keys(rest, "log/tables/");
        assertThat(logs).hasSize(2);
        assertThat(S3Proxy.keys(rest, "fail/a/a 1+1-")).hasSize(moves ? 1 : 0);
        assertThat(S3Proxy.keys(rest, "pass/")).hasSize(moves ? 1 : 0);
        assertThat(S3Proxy.keys(land, "")).hasSize(moves ? 2 : 3).contains("land/a3.csv");
        assertThat(logged).contains("a 1+1.csv: invalid");
        assertThat(published).hasSize(1);
        assertThat(published.get(0))
                .containsEntry("TopicArn", TOPIC)
                .containsEntry("Subject", "Rowpact: 1 invalid file")
                .containsValue("invalid")
                .doesNotContainKey("MessageGroupId");
        String report = published.get(0).get("Message").replaceFirst("(?s).*; see s3://" + rest + "/", "");
        assertThat(S3Proxy.get(rest, report)).asString(UTF_8).contains("\"value\": \"10\"");
        assertThat(published.get(0).get("signed")).contains("/eu-north-1/sns/");
    }

    @Test
    void anUnsentAlertMakesLambdaTryAgainWithTheSameId() throws IOException {
        S3EventHandler handler =
                handler(TOPIC + ".fifo, when: always", "pass-base-path: $/pass\nremove-tables-on-pass: true");
        S3Proxy.put(land, "land/a.csv", "n\n1\n");
        snsStatus = 500;
        assertThatThrownBy(() -> handle(handler, event("land/a.csv")))
                .hasMessageContaining("the server failed: HTTP 500");
        assertThat(published).as("the SDK adds no attempts").hasSize(1);
        snsStatus = 200;
        handle(handler, event("land/a.csv"));
        handle(handler, event("land/a.csv"));
        assertThat(published).hasSize(2).allMatch(form -> form.containsKey("MessageGroupId"));
        assertThat(published.get(1).get("MessageDeduplicationId"))
                .isNotBlank()
                .isEqualTo(published.get(0).get("MessageDeduplicationId"));
        assertThat(S3Proxy.keys(rest, "pass/")).hasSize(1);
    }

    @Test
    void anAlertOfManyFilesKeepsToSnssLimits(@TempDir Path folder) throws IOException {
        Files.createDirectory(folder.resolve("land"));
        for (int i = 0; i < 20; i++) {
            Files.writeString(folder.resolve("land/a" + i + "x".repeat(200)), "");
        }
        Path meta = Files.write(folder.resolve("a.json"), S3Proxy.get(rest, "setup/meta/a.json"));
        Landing.of(Files.writeString(
                        folder.resolve("config.yaml"),
                        String.join(
                                "\n",
                                "land-base-path: " + folder + "/land",
                                "log-base-path: " + folder + "/log",
                                "alerts: [{sns: " + TOPIC + "}]",
                                "tables: {a: {metadata: " + meta + "}}")))
                .run();
        assertThat(published.get(0).get("Subject")).matches("\\p{Graph}\\p{Print}{0,98}");
        assertThat(published.get(0).get("Message")).hasSizeLessThan(3001).contains("more; see");
    }

    @Test
    void eventsMayComeThroughSnsAndSqs() throws IOException {
        ObjectMapper json = new ObjectMapper();
        S3EventHandler handler = handler(TOPIC, "");
        S3Proxy.put(land, "land/a1.csv", "n\n1\n");
        S3Proxy.put(land, "land/a2.csv", "n\n1\n");
        S3Proxy.put(land, "land/a3.csv", "n\n1\n");
        handle(
                handler,
                json.writeValueAsString(Map.of(
                        "Records",
                        List.of(
                                Map.of("Sns", Map.of("Message", event("land/a1.csv"))),
                                Map.of("body", json.writeValueAsString(Map.of("Message", event("land/a2.csv")))),
                                Map.of(
                                        "body",
                                        event("land/a3.csv").replace("ObjectCreated:Put", "ObjectRemoved:Delete")),
                                Map.of("body", "{\"Event\": \"s3:TestEvent\"}")))));
        assertThat(logged).contains("a1.csv: valid", "a2.csv: valid").doesNotContain("a3.csv");
    }

    @Test
    void whatCannotBeCheckedIsNoSuccess() {
        S3EventHandler handler = handler(TOPIC, "");
        for (String event : List.of("", "{}", "{\"Records\": [{}]}", "no JSON", event("land/%zz"))) {
            assertThatThrownBy(() -> handle(handler, event)).hasMessageContaining("no notification from S3");
        }
        S3Proxy.put(land, "land/a.csv", "n\n1\n");
        assertThatThrownBy(() -> handle(handler, event("landing/a.csv", "land/a.csv")))
                .hasMessageContaining("landing/a.csv is not in");
        assertThat(logged).contains("land/a.csv: valid");
        assertThatThrownBy(() -> handle(handler("alerts", ""), event("land/a.csv")))
                .hasMessageContainingAll("s3://" + rest + "/setup/config.yaml:", "must be a topic's ARN");
        assertThatThrownBy(S3EventHandler::new).hasMessageContaining("set ROWPACT_CONFIG");
    }

    private S3EventHandler handler(String topic, String more) {
        S3Proxy.put(
                rest,
                "setup/config.yaml",
                String.join(
                                "\n",
                                "land-base-path: s3://" + land + "/land",
                                "log-base-path: $/log",
                                "alerts: [{attempts: 1, sns: " + topic + "}]",
                                "tables: {a: {metadata: meta/a.json}}",
                                more)
                        .replace("$", "s3://" + rest));
        return new S3EventHandler("s3://" + rest + "/setup/config.yaml");
    }

    private String event(String... encodedKeys) {
        return Stream.of(encodedKeys)
                .map(key -> """
                        {"eventSource": "aws:s3", "eventName": "ObjectCreated:Put", "s3": {"bucket": {"name": "%s"}, "object": {"key": "%s"}}}
                        """.formatted(land, key))
                .collect(Collectors.joining(",", "{\"Records\": [", "]}"));
    }

    private void handle(S3EventHandler handler, String event) throws IOException {
        Object lambda = Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Context.class, LambdaLogger.class},
                (self, method, args) -> method.getName().equals("getLogger") ? self : logged.append(args[0]));
        handler.handleRequest(
                new ByteArrayInputStream(event.getBytes(UTF_8)), OutputStream.nullOutputStream(), (Context) lambda);
    }
}
