package dev.rowpact.internal.engine;

import dev.rowpact.internal.model.RuleInfo;
import dev.rowpact.internal.report.KeptRow;
import dev.rowpact.internal.text.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps the first few rows that each rule rejects. */
final class RowExamples {
    private static final int MOST_CELLS = 200_000;

    private final Plan plan;
    private final int most;
    private final Map<String, Integer> counts = new HashMap<>();
    private final BitSet wanted = new BitSet();
    private final List<KeptRow> rows = new ArrayList<>();

    RowExamples(Plan plan) {
        this.plan = plan;
        this.most = plan.settings().reporting().keepRows();
    }

    /** Hears of each rule's failures in a batch, in the order of their rows. */
    void offer(RuleInfo rule, int row) {
        if (most > 0 && rule.isError() && counts.getOrDefault(rule.id(), 0) < most) {
            counts.merge(rule.id(), 1, Integer::sum);
            wanted.set(row);
        }
    }

    void takeFrom(Batch batch) {
        int width = plan.schema().columns().size();
        for (int row = wanted.nextSetBit(0);
                row >= 0 && rows.size() * width < MOST_CELLS;
                row = wanted.nextSetBit(row + 1)) {
            List<@Nullable String> cells = new ArrayList<>(width);
            for (int column = 0; column < width; column++) {
                String cell =
                        plan.secrecy().hides(column) || !plan.reads(column) ? null : batch.uncorrected(column, row);
                cells.add(cell == null ? null : Words.shortened(cell));
            }
            rows.add(new KeptRow(batch.firstRow() + row, batch.line(row), Collections.unmodifiableList(cells)));
        }
        wanted.clear();
    }

    List<KeptRow> rows() {
        return List.copyOf(rows);
    }
}
