package dev.rowpact;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.rowpact.internal.expect.CallSites;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.UserCode;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * Soft assertions, for scripts and for tests of any framework: each check is recorded with its place, and a failure stops
 * nothing. Any number of threads may add checks.
 *
 * <pre>{@code
 * try (Expectations checks = new Expectations()) {
 *     checks.expect(total > 0, "the total is positive");
 *     checks.expect(OrderContract.INSTANCE, Source.of(path));
 * }   // throws once, with every failure
 * }</pre>
 */
public final class Expectations implements AutoCloseable {
    /** Code that passes unless it throws. */
    @FunctionalInterface
    public interface Action {
        /** Runs the code. */
        void run() throws Exception;
    }

    /** What a check comes to: the reason why it fails, or null. */
    interface Judgement {
        @Nullable
        String failure() throws Exception;
    }

    private static final int MOST_IN_ERROR = 100;

    private final List<Expectation> all = new ArrayList<>();
    private final CallSites sites = new CallSites();
    private int told;
    private boolean closed;

    /** Starts with no checks. */
    public Expectations() {}

    /** Records whether a condition holds, named by the line of source that calls this if that is at hand, and returns it. */
    public boolean expect(boolean condition) {
        StackWalker.StackFrame caller = CallSites.caller();
        return expect(condition, Objects.requireNonNullElse(sites.quote(caller, "expect"), "a condition"));
    }

    /** Records whether a condition holds, and returns it. */
    public boolean expect(boolean condition, String message) {
        return add(requireNonNull(message), condition ? null : "", null);
    }

    /** Records whether a report is valid, and returns that. */
    public boolean expect(Report report) {
        return add(nameOf(report.source(), report.contractName()), failureOf(report), null);
    }

    /** Records whether a source can be read and is valid, and returns that. */
    public boolean expect(Contract<?> contract, Source source) {
        return check(nameOf(source.name(), contract.name()), () -> contract.validate(source));
    }

    /** Records whether records are valid as one table, and returns that. */
    public <T> boolean expect(Contract<T> contract, Iterable<? extends T> records) {
        return check(nameOf(null, contract.name()), () -> contract.validate(records));
    }

    /** Runs code, records what it throws, and returns whether it threw nothing. */
    public boolean check(String name, Action action) {
        return judge(name, () -> {
            action.run();
            return null;
        });
    }

    /** The same for code with a result, which also fails if that is false, an invalid report, or a list that holds either. */
    public boolean check(String name, Callable<?> code) {
        return judge(name, () -> failureOf(code.call()));
    }

    /** Checks of a source that need no contract. */
    public SourceExpectations about(Source source) {
        return new SourceExpectations(this, source);
    }

    /** Whether no check has failed so far. */
    public synchronized boolean allPassed() {
        return all.stream().allMatch(Expectation::passed);
    }

    /** The checks so far, in order. */
    public synchronized List<Expectation> results() {
        return List.copyOf(all);
    }

    /**
     * Prints the numbered list of checks, and returns whether all passed. Once it has been printed without an error, {@link #close}
     * throws only for later failures.
     */
    public synchronized boolean print(PrintStream out) {
        out.println(this);
        told = out.checkError() ? told : all.size();
        return allPassed();
    }

    /**
     * Returns if no check has failed.
     *
     * @throws FailedExpectationsError with every failure
     */
    public synchronized void orThrow() {
        told = all.size();
        if (!allPassed()) {
            List<Expectation> failures =
                    all.stream().filter(one -> !one.passed()).toList();
            List<Expectation> shown = failures.subList(0, Math.min(failures.size(), MOST_IN_ERROR));
            throw new FailedExpectationsError(
                    summary() + "\n" + shown.stream().map(Expectation::toString).collect(joining("\n"))
                            + (shown.size() < failures.size()
                                    ? "\nand " + Words.number(failures.size() - shown.size()) + " more"
                                    : ""),
                    shown,
                    failures);
        }
    }

    /**
     * Takes no more checks, and throws as {@link #orThrow} does if any failure has been neither printed nor thrown.
     *
     * @throws FailedExpectationsError with every failure
     */
    @Override
    public synchronized void close() {
        closed = true;
        if (!all.subList(told, all.size()).stream().allMatch(Expectation::passed)) {
            orThrow();
        }
    }

    /** The numbered list of checks, and how many failed. */
    @Override
    public synchronized String toString() {
        return all.stream().map(one -> one + "\n").collect(joining()) + summary();
    }

    boolean judge(String name, Judgement judgement) {
        requireNonNull(name);
        String failure;
        try {
            failure = judgement.failure();
        } catch (Throwable thrown) {
            return add(
                    name,
                    thrown instanceof InvalidDataException ? thrown.getMessage() : "threw " + UserCode.describe(thrown),
                    thrown);
        }
        return add(name, failure, null);
    }

    private synchronized boolean add(String name, @Nullable String failure, @Nullable Throwable thrown) {
        if (closed) {
            throw new IllegalStateException(
                    "the expectations are closed, so nobody would hear of " + Words.quoted(Words.printable(name)));
        }
        all.add(new Expectation(
                all.size() + 1, name, failure, thrown, CallSites.caller().toStackTraceElement()));
        return failure == null;
    }

    private String summary() {
        long failed = all.stream().filter(one -> !one.passed()).count();
        return failed == 0
                ? Words.count(all.size(), "check") + " passed"
                : Words.number(failed) + " of " + Words.count(all.size(), "check") + " failed";
    }

    private static String nameOf(@Nullable String source, String contract) {
        return (source == null ? "the records keep" : source + " keeps") + " the contract " + contract;
    }

    private static @Nullable String failureOf(@Nullable Object result) {
        if (result instanceof List<?> results) {
            List<String> failures = results.stream()
                    .map(Expectations::failureOf)
                    .filter(Objects::nonNull)
                    .toList();
            return failures.isEmpty() ? null : String.join("\n", failures);
        }
        if (result instanceof Report report) {
            return report.isValid() ? null : report.toString();
        }
        return result instanceof Boolean holds && !holds ? "returned false" : null;
    }
}
