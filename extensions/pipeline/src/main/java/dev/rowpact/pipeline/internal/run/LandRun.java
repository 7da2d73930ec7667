package dev.rowpact.pipeline.internal.run;

import static java.util.Objects.requireNonNull;

import dev.rowpact.catalog.Catalog;
import dev.rowpact.pipeline.LandingException;
import dev.rowpact.pipeline.internal.config.Config;
import dev.rowpact.pipeline.internal.config.TableConfig;
import dev.rowpact.pipeline.internal.storage.Storage;
import java.io.IOException;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One look at land. All files are judged, then all are decided on, and only then does any move. So whatever a killed run leaves
 * is either a whole batch, or files whose way is already recorded.
 */
public final class LandRun {
    private final Config config;
    private final Stores stores;
    private final Scope scope;
    private final Witnesses witnesses;
    private final Crew crew;
    private final Ledger ledger;
    private final boolean writes;
    private final Sorting sorting;

    public LandRun(Config config, Stores stores, int threads, Scope scope, @Nullable Catalog catalog)
            throws IOException {
        this.config = config;
        this.stores = stores;
        this.scope = scope;
        this.crew = new Crew(threads);
        this.writes = scope.kind() != Scope.Kind.DRY;
        this.witnesses = new Witnesses(stores, new Alerts(config, stores, scope.onlyFile()), catalog);
        this.ledger = new Ledger(stores.log(), config, scope);
        if (writes) {
            stores.land().resumeRemovals(scope::takes, ledger::forget);
        }
        List<Storage.Listed> files = scope.list(stores.land());
        if (writes) {
            ledger.forgetAllBut(files);
        }
        this.sorting = Sorting.of(files.stream().filter(scope.sees()).toList(), config, stores.land());
        if (scope.onlyFile() != null) {
            sorting.lacks().clear();
        }
    }

    /** What kept files from being dealt with. */
    public List<String> problems() {
        return arrivals().stream()
                .filter(arrival -> arrival.error != null && !arrival.changed)
                .map(arrival -> stores.land().location(arrival.file.path()) + ": " + arrival.error)
                .toList();
    }

    public List<Arrival> arrivals() {
        return sorting.arrivals();
    }

    public List<String> notes() {
        return sorting.notes();
    }

    /** Finds the files' versions, and what earlier runs have recorded of them. */
    public LandRun recall() {
        crew.each(arrivals(), arrival -> {
            arrival.version = stores.land().version(arrival.file.path());
            if (writes) {
                ledger.forgetOtherVersions(arrival);
            }
            arrival.verdict = ledger.verdict(arrival);
            arrival.decision = ledger.decision(arrival, true);
        });
        return this;
    }

    /** Throws if the config does not accept this set of files. What a killed run left of a batch is always accepted. */
    public LandRun requireBatch() {
        boolean isRest = arrivals().stream().anyMatch(arrival -> arrival.decision != null && config.removesOnPass());
        List<String> problems = new ArrayList<>(sorting.refusals());
        if (isRest && problems.isEmpty() && !sorting.lacks().isEmpty()) {
            for (Arrival arrival : arrivals()) {
                boolean isNew = arrival.decision == null && (arrival.verdict == null || arrival.isValid());
                if (isNew && arrival.isInPlay()) {
                    arrival.error = sorting.lacks().get(0);
                }
            }
        } else {
            problems.addAll(sorting.lacks());
        }
        if (!problems.isEmpty()) {
            throw new LandingException(problems);
        }
        return this;
    }

    /** Validates the files that have no verdict. */
    public LandRun judge() {
        crew.each(arrivals(), arrival -> {
            if (arrival.verdict == null) {
                // A worker cannot know whether its collector has a catalog.
                Examination.Found found = Examination.of(
                        arrival, stores.land(), witnesses.catalog() != null || scope.kind() == Scope.Kind.PLANNED);
                arrival.verdict = writes ? ledger.record(arrival, found) : found.verdict();
                arrival.changed = arrival.verdict == null;
            }
        });
        return this;
    }

    public LandRun deliver(long now) throws IOException {
        decide(now);
        if (!writes) {
            return this;
        }
        crew.each(decided(), this::carryOut);
        for (Arrival arrival : arrivals()) {
            arrival.drift.forEach(line -> notes().add(stores.land().location(arrival.file.path()) + ": " + line));
        }
        if (config.removesOnPass() && arrivals().stream().noneMatch(this::holdsTheBatch)) {
            crew.each(
                    decided().stream()
                            .filter(arrival -> requireNonNull(arrival.decision).passes())
                            .toList(),
                    arrival -> {
                        arrival.removed = stores.land()
                                .remove(
                                        arrival.file.path(),
                                        arrival.version,
                                        (path, version) -> ledger.forget(arrival));
                    });
        }
        if (scope.checksAnew(config)) {
            // Its one verdict is about every file.
            arrivals().stream().filter(arrival -> arrival.changed).forEach(arrival -> {
                arrival.changed = false;
                arrival.error = "changed or left during the check";
            });
        }
        stores.tidy();
        return this;
    }

    private void decide(long now) throws IOException {
        List<Arrival> arrivals = arrivals();
        // Without every file's verdict, a batch has none.
        if (config.allMustPass()
                && arrivals.stream().anyMatch(arrival -> !arrival.isInPlay() && arrival.decision == null)) {
            notes().add("all must pass, and a file could not be judged, so nothing new is delivered");
            return;
        }
        boolean held = config.allMustPass()
                && !arrivals.stream().allMatch(arrival -> arrival.isValid() || arrival.decision != null);
        Predicate<Arrival> passes = arrival -> arrival.isValid() && !held;
        crew.each(arrivals, arrival -> {
            Decision earlier =
                    arrival.decision != null ? arrival.decision : ledger.decision(arrival, passes.test(arrival));
            arrival.decision = earlier;
            arrival.deliveredBefore = earlier != null && ledger.isDone(arrival, earlier);
        });
        List<Arrival> open = arrivals.stream()
                .filter(arrival -> arrival.isInPlay() && arrival.decision == null)
                .toList();
        // Runs on single files come too often for each to have a second of its own, so their numbers tell them apart.
        long first = scope.onlyFile() == null ? 0 : new SecureRandom().nextLong(100_000_000_000L, 1_000_000_000_000L);
        long time = writes && !open.isEmpty() && first == 0 ? Ledger.claimTime(stores.log(), now) : now;
        IdentityHashMap<Arrival, Integer> numbers = new IdentityHashMap<>();
        open.forEach(arrival -> numbers.put(arrival, numbers.size()));
        crew.each(open, arrival -> {
            Decision decision = Decision.of(
                    arrival, passes.test(arrival), time, first + requireNonNull(numbers.get(arrival)), config);
            arrival.decision = writes && !scope.checksAnew(config) ? ledger.record(arrival, decision) : decision;
            arrival.changed = arrival.decision == null;
        });
    }

    private void carryOut(Arrival arrival) throws IOException {
        Delivery delivery = new Delivery(arrival, requireNonNull(arrival.decision), stores, ledger, witnesses);
        if (scope.checksAnew(config)) {
            delivery.writeLog();
            ledger.forgetVerdict(arrival);
        } else {
            delivery.carryOut();
        }
    }

    /** Where files depend on each other, the run that tries again must find them all. */
    private boolean holdsTheBatch(Arrival arrival) {
        return arrival.error != null
                && sorting.lacks().isEmpty()
                && (config.allMustPass() || config.tables().stream().anyMatch(TableConfig::required));
    }

    private List<Arrival> decided() {
        return arrivals().stream().filter(arrival -> arrival.decision != null).toList();
    }
}
