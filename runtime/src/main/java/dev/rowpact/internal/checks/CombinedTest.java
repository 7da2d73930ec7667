package dev.rowpact.internal.checks;

import static java.util.stream.Collectors.joining;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.model.CellJudge;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.RunContext;
import dev.rowpact.spi.rules.CombinedRule;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Several tests of one value. It scans with its parts' own scans, so that each sees cells as it would alone. */
public record CombinedTest(CombinedRule.Mode mode, List<CellJudge> parts) implements CellTest {
    @Override
    public boolean test(Object value) {
        int failed = 0;
        for (int i = 0; i < parts.size(); i++) {
            failed += parts.get(i).test().test(value) ? 0 : 1;
        }
        return passes(failed);
    }

    @Override
    public void scan(Block block, int column, Failures out) {
        int[] failed = new int[block.size()];
        @Nullable Object[] details = new Object[failed.length];
        for (CellJudge part : parts) {
            Failures found = new Failures();
            part.test().scan(block, column, found);
            for (int i = 0; i < found.count(); i++) {
                failed[found.row(i)]++;
                details[found.row(i)] = mode == CombinedRule.Mode.ALL && found.detail(i) != null
                        ? found.detail(i)
                        : details[found.row(i)];
            }
        }
        Vector values = block.vector(column);
        for (int row = 0; row < failed.length; row++) {
            // A part may fail a cell of only spaces, which is null.
            if (!passes(failed[row]) && (values.hasValue(row) || details[row] != null)) {
                out.addChecked(values.hasValue(row) ? 0 : 1);
                out.add(row, details[row]);
            }
        }
    }

    @Override
    public @Nullable String complaint(Object value) {
        String complaints = parts.stream()
                .filter(part -> !part.test().test(value))
                .map(part -> part.complaint(value))
                .collect(joining(", and "));
        return mode == CombinedRule.Mode.NOT || complaints.isEmpty() ? null : complaints;
    }

    @Override
    public @Nullable Throwable thrownFor(Object value) {
        return parts.stream()
                .map(part -> part.test().thrownFor(value))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    @Override
    public boolean isKnownAtBuildTime() {
        return parts.stream().allMatch(part -> part.test().isKnownAtBuildTime());
    }

    @Override
    public CellTest forRun(RunContext context) {
        return new CombinedTest(
                mode, parts.stream().map(part -> part.forRun(context)).toList());
    }

    private boolean passes(int failedParts) {
        return switch (mode) {
            case ALL -> failedParts == 0;
            case ANY -> failedParts < parts.size();
            case NOT -> failedParts > 0;
        };
    }
}
