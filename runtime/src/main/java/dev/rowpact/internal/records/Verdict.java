package dev.rowpact.internal.records;

import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.types.UserCode;
import dev.rowpact.spi.RuleHandle;
import dev.rowpact.spi.Violations;
import org.jspecify.annotations.Nullable;

/** Answers whether one record is valid, and keeps nothing, so that all threads can share it. */
public final class Verdict implements Violations {
    private final boolean[] tolerated;

    public Verdict(Schema schema) {
        tolerated = new boolean[schema.rules().size()];
        for (BoundRule rule : schema.rules()) {
            tolerated[rule.index()] = !rule.info().isError() || rule.info().passes(1, 1);
        }
    }

    @Override
    public boolean add(RuleHandle rule, @Nullable Object detail) {
        if (detail instanceof Throwable thrown) {
            UserCode.rethrowIfFatal(thrown);
        }
        return tolerated[rule.index()];
    }

    @Override
    public boolean skip(RuleHandle rule) {
        return true;
    }

    @Override
    public boolean skipNull(int column) {
        return true;
    }
}
