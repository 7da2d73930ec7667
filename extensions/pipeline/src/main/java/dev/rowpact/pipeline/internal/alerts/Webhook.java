package dev.rowpact.pipeline.internal.alerts;

import dev.rowpact.documents.internal.tree.JsonText;
import dev.rowpact.pipeline.Alert;
import dev.rowpact.pipeline.AlertAction;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Posts an alert as Slack's incoming webhooks take it. The address is a secret, so no failure repeats it or the server's words. */
public final class Webhook implements AlertAction {
    private static final class Client {
        // It follows no redirect, which would turn the post into a GET that succeeds.
        static final HttpClient SHARED =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    }

    private final HttpRequest.Builder request;

    private Webhook(HttpRequest.Builder request) {
        this.request = request;
    }

    /** Null unless the address is one of HTTP or HTTPS. */
    public static @Nullable Webhook at(String address) {
        try {
            return new Webhook(HttpRequest.newBuilder(URI.create(address.strip()))
                    .header("Content-Type", "application/json; charset=utf-8"));
        } catch (IllegalArgumentException quotesTheSecret) {
            return null;
        }
    }

    @Override
    public void send(Alert alert) throws IOException {
        // Escaped, a file's name cannot become a link or a mention.
        String text = alert.text().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        HttpResponse<Void> response = post(request.copy()
                .header("Idempotency-Key", alert.id())
                .POST(HttpRequest.BodyPublishers.ofString(JsonText.of(Map.of("text", text, "mrkdwn", false))))
                .build());
        int status = response.statusCode();
        if (status / 100 != 2) {
            boolean mayPass = status == 408 || status == 429 || status >= 500;
            Duration asked = response.headers()
                    .firstValue("Retry-After")
                    .filter(seconds -> seconds.matches("\\d{1,9}"))
                    .map(seconds -> Duration.ofSeconds(Long.parseLong(seconds)))
                    .orElse(Duration.ZERO);
            throw new Refusal("the server answered " + status, mayPass ? asked : Refusal.UNTIL_THE_NEXT_RUN);
        }
    }

    private static HttpResponse<Void> post(HttpRequest post) throws IOException {
        try {
            return Client.SHARED.send(post, HttpResponse.BodyHandlers.discarding());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } catch (IOException | RuntimeException mayQuoteTheSecret) {
            throw new IOException(
                    "no answer from the server (" + mayQuoteTheSecret.getClass().getSimpleName() + ")");
        }
    }
}
