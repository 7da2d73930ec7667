package dev.rowpact.internal.calls;

import dev.rowpact.CheckMode;
import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.RunningValidation;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.internal.report.Outcome;
import dev.rowpact.internal.report.RuleOutcome;
import dev.rowpact.internal.types.NestedType;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Checks each record of a stream just before it is handed on, and the rules of the whole table at the stream's end. */
public final class CheckedRecords<T> extends Spliterators.AbstractSpliterator<T> {
    /** Where a stream stands in a call, and what becomes of its violations. */
    public record Origin(String method, boolean ofResult, String name, boolean hidden, CheckMode mode) {}

    private final Spliterator<T> source;
    private final Contract<Object> contract;
    private final CallSettings settings;
    private final Origin origin;
    private final boolean remembers;
    private @Nullable RunningValidation<Object> running;
    private long rows;
    private boolean ended;

    private CheckedRecords(Spliterator<T> source, Contract<Object> contract, CallSettings settings, Origin origin) {
        // Not sized, or count() would answer without looking at a record.
        super(Long.MAX_VALUE, source.characteristics() & ORDERED);
        this.source = source;
        this.contract = contract;
        this.settings = settings;
        this.origin = origin;
        this.remembers = needsMemory(Bridge.get().schema(contract));
    }

    public static <T> Stream<T> of(Stream<T> stream, Contract<Object> contract, CallSettings settings, Origin origin) {
        boolean parallel = stream.isParallel();
        CheckedRecords<T> records = new CheckedRecords<>(stream.spliterator(), contract, settings, origin);
        return StreamSupport.stream(records, parallel).onClose(records::release).onClose(stream::close);
    }

    /** A nested rule may have a share too. */
    private static boolean needsMemory(Schema schema) {
        return schema.rules().stream()
                        .anyMatch(rule -> rule.judge() instanceof SpanningJudge
                                || rule.info().mostly() < 1)
                || schema.columns().stream().anyMatch(column -> column.type() instanceof NestedType);
    }

    @Override
    public boolean tryAdvance(Consumer<? super T> action) {
        boolean goesOn = false;
        try {
            goesOn = !ended
                    && source.tryAdvance(record -> {
                        check(record);
                        action.accept(record);
                    });
            if (!goesOn && !ended && remembers) {
                checkWhole(running().report());
            }
            return goesOn;
        } finally {
            if (!goesOn) {
                release();
            }
        }
    }

    private void check(T record) {
        rows++;
        Report report = remembers
                ? running().add(Collections.singleton(record))
                : settings.ofRecord(contract, record, origin.hidden());
        if (report.violationCount() > 0) {
            CallFindings found = new CallFindings(origin.method(), origin.ofResult());
            for (Finding finding : Bridge.get().outcome(report).findings()) {
                found.add(origin.name(), finding.at(rows, 0), finding.rule().isAbsolute());
            }
            found.settle(origin.mode(), settings.logger());
        }
    }

    /** Adds what no single record could show: the table's own rules, and shares that fell short. */
    private void checkWhole(Report report) {
        CallFindings found = new CallFindings(origin.method(), origin.ofResult());
        Outcome outcome = Bridge.get().outcome(report);
        Set<String> fellShort = new HashSet<>();
        for (RuleOutcome rule : outcome.rules()) {
            if (rule.rule().isError()
                    && !rule.rule().isAbsolute()
                    && !rule.rule().passes(rule.checked(), rule.failed())) {
                fellShort.add(rule.rule().id());
            }
        }
        for (Finding finding : outcome.findings()) {
            if (finding.row() == 0 || fellShort.contains(finding.rule().id())) {
                found.add(origin.name(), finding, finding.rule().isError());
            }
        }
        found.settle(origin.mode(), settings.logger());
    }

    private RunningValidation<Object> running() {
        if (running == null) {
            running = contract.startRunning(settings.onOneThread(origin.hidden()));
        }
        return running;
    }

    private void release() {
        ended = true;
        if (running != null) {
            running.close();
        }
    }
}
