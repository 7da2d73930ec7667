package dev.rowpact.catalog;

import static java.util.Objects.requireNonNull;

import dev.rowpact.catalog.internal.model.Origin;
import dev.rowpact.internal.text.Words;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Says which data a run was of, and where things are. It is immutable: each method returns a changed copy. */
public final class RunEntry {
    private final Origin origin;

    private RunEntry(Origin origin) {
        this.origin = origin;
    }

    /**
     * An entry with no labels, and a key that no other has.
     *
     * @param dataset the series that the data belongs to, within which runs are compared
     * @param name the data's short name, such as a file's
     * @param location the data's full path or address
     * @param sha256 the hash of its bytes, as 64 hexadecimal digits
     */
    public static RunEntry of(String dataset, String name, String location, String sha256) {
        if (dataset.isBlank()) {
            throw new IllegalArgumentException("a dataset needs a name");
        }
        if (!sha256.matches("\\p{XDigit}{64}")) {
            throw new IllegalArgumentException(
                    Words.quoted(sha256) + " is no SHA-256, which has 64 hexadecimal digits");
        }
        return new RunEntry(new Origin(
                UUID.randomUUID().toString(),
                dataset,
                requireNonNull(name),
                requireNonNull(location),
                sha256.toLowerCase(Locale.ROOT),
                null,
                null,
                Map.of()));
    }

    /** Sets what tells this run from all others, so that recording it again changes nothing. */
    public RunEntry withKey(String key) {
        return with(requireNonNull(key), origin.report(), origin.copy(), origin.labels());
    }

    /** Sets where the run's report is, or with null that there is none. */
    public RunEntry withReport(@Nullable String location) {
        return with(origin.key(), location, origin.copy(), origin.labels());
    }

    /** Sets where the data was delivered to, or with null that it was not. */
    public RunEntry withCopy(@Nullable String location) {
        return with(origin.key(), origin.report(), location, origin.labels());
    }

    /** Sets the labels by which the run can be found. */
    public RunEntry withLabels(Map<String, String> labels) {
        return with(origin.key(), origin.report(), origin.copy(), Map.copyOf(labels));
    }

    Origin origin() {
        return origin;
    }

    private RunEntry with(String key, @Nullable String report, @Nullable String copy, Map<String, String> labels) {
        return new RunEntry(new Origin(
                key, origin.dataset(), origin.name(), origin.location(), origin.sha256(), report, copy, labels));
    }
}
