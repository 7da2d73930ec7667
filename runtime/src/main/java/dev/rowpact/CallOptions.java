package dev.rowpact;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.calls.CallSettings;
import java.time.Clock;
import java.util.concurrent.Executor;

/** How the wrapper of a {@code @Validated} interface checks calls. Options are immutable: each method returns a changed copy. */
public final class CallOptions {
    private static final CallOptions DEFAULTS = new CallOptions(
            new CallSettings(null, System.getLogger("dev.rowpact.calls"), ValidationOptions.defaults(), false));

    final CallSettings settings;

    private CallOptions(CallSettings settings) {
        this.settings = settings;
    }

    /** Checks on the caller's thread, in the mode that the {@linkplain CheckMode#PROPERTY system property} gives. */
    public static CallOptions defaults() {
        return DEFAULTS;
    }

    /** Sets the wrapper's own mode. */
    public CallOptions withMode(CheckMode mode) {
        return new CallOptions(new CallSettings(
                requireNonNull(mode), settings.logger(), settings.validation(), settings.hasVocabularies()));
    }

    /** Sets where warnings go. By default it is the logger {@code dev.rowpact.calls}. */
    public CallOptions withLogger(System.Logger logger) {
        return new CallOptions(new CallSettings(
                settings.mode(), requireNonNull(logger), settings.validation(), settings.hasVocabularies()));
    }

    /** Checks a large collection, array or map of records as {@link ValidationOptions#withThreads} does. */
    public CallOptions withThreads(int threads) {
        return with(settings.validation().withThreads(threads), false);
    }

    /** Checks a large collection, array or map of records as {@link ValidationOptions#withExecutor} does. */
    public CallOptions withExecutor(Executor executor, int threads) {
        return with(settings.validation().withExecutor(executor, threads), false);
    }

    /** Sets the clock that {@code @Fresh} goes by. */
    public CallOptions withClock(Clock clock) {
        return with(settings.validation().withClock(clock), false);
    }

    /** Supplies a vocabulary under the name that rules give it. */
    public CallOptions withVocabulary(String name, Vocabulary vocabulary) {
        return with(settings.validation().withVocabulary(name, vocabulary), true);
    }

    /** Sets where to look for the vocabularies that were not supplied by name. */
    public CallOptions withVocabularies(VocabularyRegistry registry) {
        return with(settings.validation().withVocabularies(registry), true);
    }

    private CallOptions with(ValidationOptions validation, boolean addsVocabularies) {
        return new CallOptions(new CallSettings(
                settings.mode(), settings.logger(), validation, addsVocabularies || settings.hasVocabularies()));
    }
}
