package dev.rowpact.pipeline;

import dev.rowpact.pipeline.internal.run.Settling;
import dev.rowpact.pipeline.internal.storage.Storage;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Starts a run whenever the files that have stopped changing are others than before. */
record Watch(
        Storage land,
        boolean waitsForAll,
        Function<Set<Storage.Listed>, LandingResult> run,
        Consumer<LandingResult> results,
        Consumer<RuntimeException> failures) {
    private static final int MOST_LOOKS_BETWEEN_ATTEMPTS = 32;

    void untilInterrupted(Duration quiet) {
        Settling settling = new Settling(quiet);
        Set<Storage.Listed> dealtWith = Set.of();
        // What a killed run left, such as an alert, must not wait for the next file.
        boolean isDue = true;
        // What goes on failing is tried ever less often, until the files are others.
        Set<Storage.Listed> tried = Set.of();
        int patience = 0;
        int looksLeft = 0;
        try {
            while (true) {
                try {
                    List<Storage.Listed> listing = Landing.attempt(() -> land.list(""));
                    Set<Storage.Listed> settled = settling.settled(listing, System.nanoTime());
                    boolean hasNews = !dealtWith.containsAll(settled)
                            || (waitsForAll && !settled.isEmpty() && !dealtWith.equals(settled));
                    boolean isCalm = settled.size() == listing.size();
                    if (!hasNews && !(isDue && isCalm)) {
                        dealtWith = settled;
                    } else if ((isCalm || !waitsForAll) && (!settled.equals(tried) || --looksLeft <= 0)) {
                        patience = settled.equals(tried) ? Math.min(2 * patience + 1, MOST_LOOKS_BETWEEN_ATTEMPTS) : 0;
                        looksLeft = patience;
                        tried = settled;
                        Set<Storage.Listed> stayed = take(settled);
                        tried = stayed == null ? tried : Set.of();
                        isDue = stayed == null;
                        dealtWith = stayed == null ? Set.of() : stayed;
                    }
                } catch (UncheckedIOException e) {
                    failures.accept(e);
                }
                Thread.sleep(Math.max(1, quiet.toMillis() / 2));
            }
        } catch (InterruptedException | CancellationException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Gives the files that are still in land, or null if the run must be repeated. */
    private @Nullable Set<Storage.Listed> take(Set<Storage.Listed> settled) {
        try {
            LandingResult result = run.apply(settled);
            if (!result.files().isEmpty() || !result.notes().isEmpty() || result.hasErrors()) {
                results.accept(result);
            }
            Set<String> removed = result.files().stream()
                    .filter(LandedFile::isRemoved)
                    .map(LandedFile::location)
                    .collect(Collectors.toSet());
            return result.hasErrors()
                    ? null
                    : settled.stream()
                            .filter(file -> !removed.contains(land.location(file.path())))
                            .collect(Collectors.toSet());
        } catch (LandingException e) {
            failures.accept(e);
            return e.getSuppressed().length > 0 ? null : settled;
        }
    }
}
