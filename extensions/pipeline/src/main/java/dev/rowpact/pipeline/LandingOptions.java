package dev.rowpact.pipeline;

import static java.util.Objects.requireNonNull;

import dev.rowpact.Contract;
import dev.rowpact.ValidationOptions;
import dev.rowpact.documents.Documents;
import java.nio.file.Path;
import java.util.function.Function;

/** How to run a pipeline, beyond what its config says. It is immutable. */
public final class LandingOptions {
    private static final LandingOptions DEFAULTS =
            new LandingOptions(name -> Documents.load(Path.of(name)), ValidationOptions.defaults(), 1);

    final Function<String, Contract<?>> contracts;
    final ValidationOptions validation;
    final int threads;

    private LandingOptions(Function<String, Contract<?>> contracts, ValidationOptions validation, int threads) {
        this.contracts = contracts;
        this.validation = validation;
        this.threads = threads;
    }

    /** One file at a time, with contracts that are documents. */
    public static LandingOptions defaults() {
        return DEFAULTS;
    }

    /** Says which contract a table's {@code contract} or {@code metadata} names. */
    public LandingOptions withContracts(Function<String, Contract<?>> byName) {
        return new LandingOptions(requireNonNull(byName), validation, threads);
    }

    /** The options for validating each file, such as vocabularies. The config sets how many violations are kept. */
    public LandingOptions withValidation(ValidationOptions options) {
        return new LandingOptions(contracts, requireNonNull(options), threads);
    }

    /** Works on so many files at once. */
    public LandingOptions withThreads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("the number of threads must be at least 1, not " + count);
        }
        return new LandingOptions(contracts, validation, count);
    }
}
