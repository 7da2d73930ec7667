package dev.rowpact.cli;

import dev.rowpact.catalog.internal.model.Verdict;
import dev.rowpact.catalog.internal.store.RunFilter;
import dev.rowpact.internal.text.Words;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose runs. A run must meet all of them. */
final class HistoryFilters {
    @Option(names = "--dataset", paramLabel = "NAME", description = "A pipeline's table, or validate's dataset.")
    private @Nullable String dataset;

    @Option(names = "--data", paramLabel = "NAME", description = "The data's name, its location, or that of its copy.")
    private @Nullable String data;

    @Option(names = "--sha256", paramLabel = "HEX", description = "The data's hash, or its start.")
    private @Nullable String sha256;

    @Option(names = "--contract-name", paramLabel = "NAME", description = "The contract's name.")
    private @Nullable String contract;

    @Option(names = "--contract-version", paramLabel = "VERSION", description = "The contract's version.")
    private @Nullable String version;

    @Option(
            names = "--verdict",
            paramLabel = "VERDICT",
            split = ",",
            description = "Any of valid, invalid, incomplete, corrected and unreadable.")
    private List<Verdict> verdicts = new ArrayList<>();

    @Option(names = "--label", paramLabel = "NAME[=VALUE]", description = "The run has this label.")
    private List<String> labels = new ArrayList<>();

    @Option(names = "--column", paramLabel = "NAME", description = "The data has this column.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--value", paramLabel = "[COLUMN=]VALUE", description = "The data holds this categorical value.")
    private List<String> values = new ArrayList<>();

    @Option(
            names = "--or-undecided",
            description = "With --value, also list the runs whose values were not all recorded.")
    private boolean takesUndecided;

    @Option(names = "--date", paramLabel = "DATE", description = "Recorded on this day, in UTC.")
    private @Nullable String date;

    @Option(names = "--since", paramLabel = "TIME", description = "Recorded on or after this date or time.")
    private @Nullable String since;

    @Option(names = "--until", paramLabel = "TIME", description = "Recorded on or before this date or time.")
    private @Nullable String until;

    @Option(names = "--drifted", description = "The run had a warning of drift.")
    private boolean drifted;

    @Option(
            names = "--latest-valid",
            description = "Only each dataset's last valid run. Exits with 1 if there is none.")
    private boolean latestValid;

    @Option(names = "--run", paramLabel = "ID", description = "This run, in full.")
    private @Nullable Long run;

    private record Span(Instant start, Instant end) {}

    RunFilter toFilter() {
        RunFilter filter = new RunFilter();
        Optional.ofNullable(run).ifPresent(filter::id);
        Optional.ofNullable(dataset).ifPresent(filter::dataset);
        Optional.ofNullable(data).ifPresent(filter::data);
        Optional.ofNullable(sha256).ifPresent(filter::sha256);
        Optional.ofNullable(contract).ifPresent(filter::contract);
        Optional.ofNullable(version).ifPresent(filter::contractVersion);
        Stream.of(date, since)
                .filter(Objects::nonNull)
                .forEach(time -> filter.from(span(time).start()));
        Stream.of(date, until)
                .filter(Objects::nonNull)
                .forEach(time -> filter.before(span(time).end()));
        columns.forEach(filter::column);
        for (String label : labels) {
            String[] parts = label.split("=", 2);
            filter.label(parts[0], parts.length == 1 ? null : parts[1]);
        }
        values.forEach(value -> filter.value(columnOf(value), value.substring(value.indexOf('=') + 1)));
        if (!verdicts.isEmpty()) {
            filter.verdicts(verdicts);
        }
        if (takesUndecided) {
            filter.takeUndecided();
        }
        if (drifted) {
            filter.drifted();
        }
        if (latestValid) {
            filter.latestValid();
        }
        return filter;
    }

    List<String> namedColumns() {
        return Stream.concat(columns.stream(), values.stream().flatMap(value -> Stream.ofNullable(columnOf(value))))
                .toList();
    }

    @Nullable
    Long run() {
        return run;
    }

    boolean takesUndecided() {
        return takesUndecided;
    }

    boolean wantsLatestValid() {
        return latestValid;
    }

    private static @Nullable String columnOf(String value) {
        return value.indexOf('=') < 1 ? null : value.substring(0, value.indexOf('='));
    }

    /** A date stands for its whole day, and a time for its second. */
    private static Span span(String text) {
        try {
            if (text.matches("\\d{4}-\\d\\d-\\d\\d")) {
                Instant start = LocalDate.parse(text).atStartOfDay().toInstant(ZoneOffset.UTC);
                return new Span(start, start.plus(Duration.ofDays(1)));
            }
            String time = text.replace(' ', 'T');
            Instant start = OffsetDateTime.parse(time.matches(".*T[\\d:.]+") ? time + "Z" : time)
                    .toInstant();
            return new Span(start, start.plusSeconds(1));
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(
                    Words.quoted(text) + " is no date such as 2026-03-31, nor a time such as 2026-03-31T14:00+02:00",
                    e);
        }
    }
}
