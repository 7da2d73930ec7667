package dev.rowpact.pipeline.internal.run;

import static java.util.Objects.requireNonNull;

import dev.rowpact.pipeline.Alert;
import dev.rowpact.pipeline.internal.alerts.News;
import dev.rowpact.pipeline.internal.alerts.Recipient;
import dev.rowpact.pipeline.internal.config.Config;
import dev.rowpact.pipeline.internal.storage.Digests;
import dev.rowpact.pipeline.internal.storage.Storage;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one recipient has yet to hear. News is recorded before its file is marked as done. At the end of a run it is gathered into an
 * alert, which is recorded in turn and removed once it has been sent. So a kill can repeat an alert, but cannot lose one.
 */
final class Outbox {
    private static final String WHOLE_LAND = "all";

    /** A run on one file leaves other files' alerts to their own runs for as long as a Lambda function can live. */
    private static final Duration ABANDONED = Duration.ofMinutes(15);

    private final Recipient recipient;
    private final Storage log;
    private final String folder;
    private final @Nullable String onlyFile;

    Outbox(Recipient recipient, Storage log, Config config, @Nullable String onlyFile) {
        this.recipient = recipient;
        this.log = log;
        this.folder = Ledger.folder(config) + "/alerts/" + Digests.brief(recipient.name()) + "/";
        this.onlyFile = onlyFile;
    }

    Recipient recipient() {
        return recipient;
    }

    /** The same file and key make the same record. */
    void add(String file, String key, News news) throws IOException {
        if (recipient.always() || news.kind() != News.Kind.VALID) {
            Records.create(
                    log,
                    folder + "news/" + Digests.brief(file) + "-" + Digests.brief(key) + ".json",
                    Records.of("kind", news.kind().name(), "line", news.line(), "report", news.report()));
        }
    }

    /** Problems stay from run to run, so the same ones are told of once a day. */
    void addProblems(List<String> problems, Instant now) throws IOException {
        String today = LocalDate.ofInstant(now, ZoneOffset.UTC) + String.join("\n", problems);
        String mark = folder + "told/" + scope() + "-" + Digests.brief(today);
        if (!problems.isEmpty() && !log.exists(mark)) {
            for (String problem : problems) {
                add(
                        Objects.requireNonNullElse(onlyFile, ""),
                        today.substring(0, 10) + problem,
                        new News(News.Kind.PROBLEM, problem, ""));
            }
            log.create(mark, out -> {});
        }
        for (String other : names(folder + "told/" + scope())) {
            if (!other.equals(mark)) {
                log.delete(other);
            }
        }
    }

    /** Sends the oldest alert first, and stops at one that fails. */
    void send(Instant now) throws IOException {
        Map<String, Map<String, @Nullable Object>> waiting = read(names(folder + "unsent/"));
        waiting.entrySet()
                .removeIf(alert -> onlyFile != null
                        && !alert.getKey().startsWith(folder + "unsent/" + scope())
                        && timeOf(alert.getValue()).isAfter(now.minus(ABANDONED)));
        for (Map<String, @Nullable Object> alert : waiting.values()) {
            forgetNews(alert);
        }
        gather(now, waiting);
        for (Map.Entry<String, Map<String, @Nullable Object>> entry : waiting.entrySet().stream()
                .sorted(Comparator.comparing(one -> timeOf(one.getValue())))
                .toList()) {
            Map<String, @Nullable Object> alert = entry.getValue();
            if (log.exists(entry.getKey())) {
                recipient.send(Alert.of(
                        String.valueOf(alert.get("id")),
                        Objects.equals(alert.get("valid"), true),
                        String.valueOf(alert.get("title")),
                        texts(alert, "lines")));
                log.delete(entry.getKey());
            }
        }
    }

    private void gather(Instant now, Map<String, Map<String, @Nullable Object>> waiting) throws IOException {
        Map<String, Map<String, @Nullable Object>> records =
                read(names(folder + "news/" + (onlyFile == null ? "" : scope())));
        if (records.isEmpty()) {
            return;
        }
        List<News> news = records.values().stream()
                .map(one -> new News(
                        News.Kind.valueOf(String.valueOf(one.get("kind"))),
                        String.valueOf(one.get("line")),
                        String.valueOf(one.get("report"))))
                .toList();
        String id = Digests.brief(String.join("\n", records.keySet()));
        Map<String, @Nullable Object> alert = Records.of(
                "id", id,
                "time", now.toString(),
                "valid", news.stream().allMatch(one -> one.kind() == News.Kind.VALID),
                "title", News.title(news),
                "lines", News.lines(news, log.location("tables")),
                "news", List.copyOf(records.keySet()));
        String name = folder + "unsent/" + scope() + "-" + id + ".json";
        // Otherwise a run beside this one has gathered the same news, and sends it.
        if (Records.create(log, name, alert)) {
            forgetNews(alert);
            waiting.put(name, alert);
        }
    }

    private void forgetNews(Map<String, @Nullable Object> alert) throws IOException {
        for (String news : texts(alert, "news")) {
            if (news.startsWith(folder + "news/")) {
                log.delete(news);
            }
        }
    }

    private String scope() {
        return onlyFile == null ? WHOLE_LAND : Digests.brief(onlyFile);
    }

    private List<String> names(String start) throws IOException {
        return log.listStartingWith(start).stream().map(Storage.Listed::path).toList();
    }

    private Map<String, Map<String, @Nullable Object>> read(List<String> names) throws IOException {
        Map<String, Map<String, @Nullable Object>> records = new LinkedHashMap<>();
        for (String name : names) {
            try {
                records.put(name, Records.read(log, name));
            } catch (NoSuchFileException takenByAnother) {
                // That run tells of it.
            }
        }
        return records;
    }

    private static Instant timeOf(Map<String, @Nullable Object> alert) {
        return Instant.parse(String.valueOf(alert.get("time")));
    }

    private static List<String> texts(Map<String, @Nullable Object> record, String key) {
        return ((List<?>) requireNonNull(record.get(key)))
                .stream().map(String::valueOf).toList();
    }
}
