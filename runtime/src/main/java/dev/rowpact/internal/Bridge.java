package dev.rowpact.internal;

import static java.util.Objects.requireNonNull;

import dev.rowpact.CallOptions;
import dev.rowpact.Contract;
import dev.rowpact.InvalidCallException;
import dev.rowpact.Report;
import dev.rowpact.internal.calls.CallFindings;
import dev.rowpact.internal.calls.CallSettings;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.report.Outcome;
import dev.rowpact.spi.RecordBinding;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Lets the other packages make and open the public classes, which so need no public constructors. */
public abstract class Bridge {
    private static volatile @Nullable Bridge instance;

    public static void install(Bridge bridge) {
        instance = bridge;
    }

    public static Bridge get() {
        try {
            MethodHandles.lookup().ensureInitialized(Contract.class);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
        return requireNonNull(instance);
    }

    public abstract <T> Contract<T> contract(Schema schema, RecordBinding<T> binding);

    public abstract Schema schema(Contract<?> contract);

    public abstract Report report(Outcome outcome);

    public abstract Outcome outcome(Report report);

    public abstract CallSettings settings(CallOptions options);

    public abstract InvalidCallException invalidCall(CallFindings found);
}
