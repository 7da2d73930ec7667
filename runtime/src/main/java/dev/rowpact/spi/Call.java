package dev.rowpact.spi;

import static java.util.Objects.requireNonNull;

import dev.rowpact.CheckMode;
import dev.rowpact.Contract;
import dev.rowpact.internal.calls.CallFindings;
import dev.rowpact.internal.calls.CallSettings;
import dev.rowpact.internal.calls.CheckedRecords;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One call of a checked method: first its arguments, and then its result. */
public final class Call {
    private final CheckMode mode;
    private final CallSettings settings;
    private CallFindings found;
    private boolean returned;

    Call(String method, CheckMode mode, CallSettings settings) {
        this.mode = mode;
        this.settings = settings;
        this.found = new CallFindings(method, false);
    }

    /** Whether the call is to go straight to the implementation. */
    public boolean isSkipped() {
        return mode == CheckMode.SKIP;
    }

    /** Checks the constraints and checks of values that were gathered in one record. */
    public <T> void check(Contract<T> contract, T values) {
        found.add(
                "",
                settings.ofRecord(Content.untyped(contract), requireNonNull(values), false),
                finding -> finding.at(0, 0));
    }

    /** Checks the records in a value, unless it is null. */
    public void check(String name, @Nullable Object value, Content content) {
        content.check(name, value, new Content.Context(found, settings, false));
    }

    /** Gives a stream that checks its records as they pass, in this call's mode, or null for null. After {@link #endResult} it is the result. */
    public <T> @Nullable Stream<T> watch(
            String name, @Nullable Stream<T> stream, Contract<?> contract, boolean sensitive) {
        CheckedRecords.Origin origin = new CheckedRecords.Origin(found.method(), returned, name, sensitive, mode);
        return stream == null ? null : CheckedRecords.of(stream, Content.untyped(contract), settings, origin);
    }

    /** Throws or logs what the arguments broke. The checks that follow are about the result. */
    public void endArguments() {
        found.settle(mode, settings.logger());
        found = new CallFindings(found.method(), true);
    }

    /** Throws or logs what the result broke. */
    public void endResult() {
        returned = true;
        found.settle(mode, settings.logger());
    }
}
