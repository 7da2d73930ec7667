package dev.rowpact.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WebhookTest {
    @TempDir(factory = InMemory.class)
    Path folder;

    private HttpServer server;
    private final Queue<Integer> answers = new ConcurrentLinkedQueue<>();
    private final List<String> posts = new CopyOnWriteArrayList<>();
    private Landing landing;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/hook/s3cret", exchange -> {
            posts.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            exchange.getResponseHeaders().add("Location", "/hook/s3cret");
            exchange.sendResponseHeaders(Objects.requireNonNullElse(answers.poll(), 200), -1);
            exchange.close();
        });
        server.start();
        Site site = new Site(folder);
        site.arrive("a <!channel> & \"co\".csv", Site.BAD);
        landing = Landing.of(
                site.moving("alerts: [{webhook-env: HOOK, attempts: 2}]"),
                LandingOptions.defaults()
                        .withEnvironment(Map.of(
                                "HOOK",
                                "http://127.0.0.1:" + server.getAddress().getPort() + "/hook/s3cret")));
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @ParameterizedTest
    @ValueSource(ints = {429, 503})
    void aBusyServerIsAskedAgainAndNamesStayText(int status) throws IOException {
        answers.add(status);
        assertThat(landing.run().hasErrors()).isFalse();
        assertThat(posts).hasSize(2);
        assertThat(new ObjectMapper().readTree(posts.get(1)).get("text").asText())
                .startsWith("Rowpact: 1 invalid file\n")
                .contains("a &lt;!channel&gt; &amp; \"co\".csv: invalid");
    }

    @ParameterizedTest
    @ValueSource(ints = {302, 404})
    void aRefusalWaitsForTheNextRun(int status) {
        answers.add(status);
        assertThat(landing.run().unsentAlerts()).singleElement().asString().endsWith("the server answered " + status);
        assertThat(landing.run().unsentAlerts()).isEmpty();
        assertThat(posts).hasSize(2);
    }

    @Test
    void theAddressIsNeitherShownNorStored() throws IOException {
        server.stop(0);
        assertThat(landing.run().toString())
                .contains("webhook-env HOOK was not sent", "no answer from the server")
                .doesNotContain("s3cret");
        assertThat(new Site(folder).contents("log")).isNotEmpty().noneMatch(record -> record.contains("s3cret"));
    }
}
