package dev.rowpact.internal.records;

import dev.rowpact.internal.checks.Presence;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.CellJudge;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.types.UserCode;
import dev.rowpact.spi.RuleHandle;
import dev.rowpact.spi.Violations;
import org.jspecify.annotations.Nullable;

/**
 * Sums up what a generated validator finds in one record as bits, and keeps nothing, so that all threads can share it.
 * The bits that have no name here each stand for rules that were skipped.
 */
final class Verdict implements Violations {
    static final long INVALID = 1;
    /** A rule failed, even if that is tolerated. */
    static final long VIOLATED = 2;
    /** Rules were skipped for which no bit was left. */
    static final long UNTOLD_SKIP = 4;

    private final long[] ofFailure;
    private final long[] ofSkip;
    private final long[] ofNull;
    private long nextBit = UNTOLD_SKIP << 1;

    Verdict(Schema schema) {
        ofFailure = new long[schema.rules().size()];
        ofSkip = new long[ofFailure.length];
        ofNull = new long[schema.columns().size()];
        for (BoundRule rule : schema.rules()) {
            boolean tolerated = !rule.info().isError() || rule.info().passes(1, 1);
            ofFailure[rule.index()] = tolerated ? VIOLATED : VIOLATED | INVALID;
            if (rule.condition() == null && rule.judge() instanceof CellJudge cell) {
                int column = cell.column().index();
                if (ofNull[column] == 0 && !cell.column().spec().isPrimitive()) {
                    ofNull[column] = takeBit();
                }
            } else if (rule.isGenerated() && (rule.condition() != null || !(rule.judge() instanceof Presence))) {
                ofSkip[rule.index()] = takeBit();
            }
        }
    }

    private long takeBit() {
        long bit = nextBit;
        nextBit <<= 1;
        return bit == 0 ? UNTOLD_SKIP : bit;
    }

    @Override
    public long add(RuleHandle rule, @Nullable Object detail) {
        if (detail instanceof Throwable thrown) {
            UserCode.rethrowIfFatal(thrown);
        }
        return ofFailure[rule.index()];
    }

    @Override
    public long skip(RuleHandle rule) {
        return ofSkip[rule.index()];
    }

    @Override
    public long skipNull(int column) {
        return ofNull[column];
    }
}
