package dev.rowpact.catalog;

import static java.util.Objects.requireNonNull;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.ValidationOptions;
import dev.rowpact.Vocabulary;
import dev.rowpact.catalog.internal.model.Gatherer;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.vocabulary.UsedVocabularies;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Gathers what a {@link Catalog} keeps of one run. It needs no catalog, so it can work on another machine.
 *
 * <pre>{@code
 * RunRecorder recorder = RunRecorder.of(contract, options);
 * Report report = contract.validate(recorder.hashing(source), recorder.options());
 * RunFindings findings = recorder.finish(report);
 * }</pre>
 */
public final class RunRecorder {
    private final Gatherer gatherer;
    private final ValidationOptions options;
    private volatile @Nullable String sha256;

    private RunRecorder(Contract<?> contract, ValidationOptions given) {
        UsedVocabularies vocabularies = Bridge.get().vocabularies(contract, given);
        // A registry that is asked again might give another version.
        ValidationOptions pinned = given;
        for (Map.Entry<String, Vocabulary> used : vocabularies.byName().entrySet()) {
            pinned = pinned.withVocabulary(used.getKey(), used.getValue());
        }
        this.gatherer = new Gatherer(contract, vocabularies.versions());
        this.options = Bridge.get().withProfileListener(pinned, gatherer);
    }

    /** A recorder for one run. */
    public static RunRecorder of(Contract<?> contract, ValidationOptions options) {
        return new RunRecorder(contract, options);
    }

    /** The options to validate with. They gather statistics and values for this recorder, and do not change the report. */
    public ValidationOptions options() {
        return options;
    }

    /** The source to validate if {@link #sha256} is wanted. It is read to its end, even by a run that stops early. */
    public Source hashing(Source source) {
        return Bridge.get().withHashListener(source, hash -> sha256 = hash);
    }

    /** The hash of the bytes that the run read from {@link #hashing}, unless there were none or they could not all be read. */
    public Optional<String> sha256() {
        return Optional.ofNullable(sha256);
    }

    /**
     * What the run found.
     *
     * @throws IllegalArgumentException if the report is not the whole one of a run with {@link #options}
     */
    public RunFindings finish(Report report) {
        return new RunFindings(gatherer.of(report));
    }

    /** The findings of a run that could not read its data, with the reason. */
    public RunFindings finishUnreadable(String reason) {
        return new RunFindings(gatherer.unreadable(requireNonNull(reason)));
    }
}
