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
    void untilInterrupted(Duration quiet) {
        Settling settling = new Settling(quiet);
        Set<Storage.Listed> dealtWith = Set.of();
        // What a killed run left, such as an alert, must not wait for the next file.
        boolean isDue = true;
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
                    } else if (isCalm || !waitsForAll) {
                        Set<Storage.Listed> stayed = take(settled);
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
