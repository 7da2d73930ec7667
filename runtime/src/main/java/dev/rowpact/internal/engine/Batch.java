package dev.rowpact.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.MaskedBlock;
import dev.rowpact.internal.checks.BlockCells;
import dev.rowpact.internal.checks.BoundMethod;
import dev.rowpact.internal.fix.Fixes;
import dev.rowpact.internal.keys.KeyValues;
import dev.rowpact.internal.keys.ReferencedKeys;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.RuleInfo;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.report.Change;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.DynamicType;
import dev.rowpact.internal.types.ValueType;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** A block on its way through the engine, with what the rules found in it. It is filled again and again. */
public abstract class Batch implements Block {
    protected final Plan plan;
    protected final Schema schema;
    /** Null in a run without corrections. */
    protected final @Nullable Fixes fixes;

    private final Failures[] failures;
    private final Block[] views;
    private final SpanningJudge.@Nullable Summary[] summaries;
    private final List<SpanningJudge.Summary> exports = new ArrayList<>();
    private final BitSet rejected = new BitSet();
    private final NestedFindings nested = new NestedFindings();
    private @Nullable Nesting within;
    private @Nullable BatchProfiles profiles;
    private long firstRow;

    protected Batch(Plan plan) {
        this.plan = plan;
        this.schema = plan.schema();
        this.fixes = plan.newFixes();
        this.failures = new Failures[schema.rules().size()];
        this.views = new Block[failures.length];
        this.summaries = new SpanningJudge.Summary[failures.length];
        for (int rule = 0; rule < failures.length; rule++) {
            failures[rule] = new Failures();
            SpanningJudge.State state = plan.state(rule);
            summaries[rule] = state == null ? null : plan.isSurvey() ? state.newSurvey() : state.newSummary();
        }
        for (ReferencedKeys.Keys keys : plan.exports()) {
            exports.add(keys.newSurvey(schema));
        }
    }

    /** Takes input for the next fill. Batches do so one at a time, in the order in which they will be filled. */
    protected void readAhead(int mostRows) {}

    /** Works on that input, on any thread. */
    protected void scanAhead() {}

    /** Takes the table's next rows, and returns false at its end. Only one batch of a feed is filled at a time. */
    protected abstract boolean fill(int mostRows);

    protected abstract void truncate(int size);

    /** Makes the vectors and runs the cell and row rules, on any thread. */
    protected abstract void checkRows();

    /** Gives the rows back to the feed, which will deliver them again once it is rewound. */
    protected abstract void keepForLater();

    /** A malformed row as it was written. */
    protected abstract @Nullable String writtenRow(int row);

    /** Adds what reading forgave in these rows, under the given column if they are nested in one, and else -1. */
    protected void addNotes(Notes notes, int outerColumn) {}

    protected final Failures failures(int rule) {
        return failures[rule];
    }

    /** Runs a cell or row rule on the vectors. */
    protected final void judge(BoundRule rule) {
        plan.judge(rule.index()).judge(viewFor(rule, true), failures[rule.index()]);
    }

    /** Gives the rule and the row of each failure, worded or not. */
    public final void forEachFailure(ObjIntConsumer<RuleInfo> each) {
        for (BoundRule rule : schema.rules()) {
            for (int i = 0; i < failures[rule.index()].count(); i++) {
                each.accept(rule.info(), failures[rule.index()].row(i));
            }
        }
        nested.findings.forEach(placed ->
                each.accept(placed.finding().rule(), (int) placed.finding().row()));
    }

    public final boolean isRejected(int row) {
        return rejected.get(row);
    }

    @Override
    public final long firstRow() {
        return firstRow;
    }

    @Override
    public String shown(int column, int row) {
        Object value = value(column, row);
        if (value == null) {
            return "null";
        }
        ValueType type = schema.columns().get(column).type();
        return type instanceof DynamicType && value instanceof String text
                ? Words.quoted(text)
                : type.show(type.format(value));
    }

    public final List<Change> changes() {
        return fixes == null ? List.of() : fixes.changes(this, plan.secrecy());
    }

    /** Null unless the cell was corrected. */
    protected final Fixes.@Nullable Cell corrected(int column, int row) {
        return fixes == null ? null : fixes.cell(column, row);
    }

    /** A cell as it was written, where {@link #written} gives what a correction has put in its place. */
    final @Nullable String uncorrected(int column, int row) {
        Fixes.Cell cell = corrected(column, row);
        return cell != null ? cell.written() : written(column, row);
    }

    final BitSet rejected() {
        return rejected;
    }

    final NestedFindings nested() {
        return nested;
    }

    final BatchProfiles profiles() {
        return requireNonNull(profiles);
    }

    final @Nullable Nesting within() {
        return within;
    }

    final void nestWithin(Nesting nesting) {
        within = nesting;
    }

    final void startAt(long firstRow) {
        this.firstRow = firstRow;
    }

    final void check() {
        checkAgain(0);
        for (int rule = 0; rule < summaries.length; rule++) {
            SpanningJudge.Summary summary = summaries[rule];
            if (summary != null) {
                summary.summarise(views[rule]);
            }
        }
        for (SpanningJudge.Summary export : exports) {
            export.summarise(this);
        }
        profile();
    }

    final void merge() {
        for (int rule = 0; rule < summaries.length; rule++) {
            SpanningJudge.Summary summary = summaries[rule];
            if (summary != null) {
                summary.merge(views[rule], failures[rule]);
            }
            failures[rule].sort();
        }
        for (SpanningJudge.Summary export : exports) {
            export.merge(this, new Failures());
        }
    }

    /** Drops the later rows of a merged batch, and counts the rest anew. */
    final void cut(int size) {
        truncate(size);
        checkAgain(size);
        profile();
        for (Failures ofRule : failures) {
            ofRule.sort();
        }
    }

    /** A failure's detail, or in a run that rethrows, what a user's code threw for it. */
    final @Nullable Object detail(BoundRule rule, int index) {
        Object detail = failures[rule.index()].detail(index);
        Throwable thrown = plan.settings().reporting().rethrows()
                ? plan.judge(rule.index()).thrownFor(this, failures[rule.index()].row(index), detail)
                : null;
        return thrown != null ? thrown : detail;
    }

    /** Words a failure. Its row is the one in this batch. */
    final Finding finding(BoundRule rule, int index) {
        int row = failures[rule.index()].row(index);
        List<BoundColumn> columns = rule.judge().columns();
        String value = rule.index() == schema.malformedRowRule()
                ? writtenRow(row)
                : columns.isEmpty() ? null : written(columns.get(0).index(), row);
        String message = rule.message(plan.judge(rule.index()), this, row, failures[rule.index()].detail(index), value);
        return new Finding(
                row,
                0,
                rule.info(),
                rule.info().column(),
                value,
                message,
                rule.declared() == null ? null : KeyValues.json(this, columns, row));
    }

    private void profile() {
        if (plan.settings().reporting().profiles() && !plan.isSurvey() && within == null) {
            profiles = profiles != null ? profiles : new BatchProfiles(plan);
            profiles.summarise(this);
        }
    }

    private void checkAgain(int mergedRows) {
        nested.clear();
        if (fixes != null) {
            fixes.clear();
        }
        for (int rule = 0; rule < failures.length; rule++) {
            failures[rule].clearFrom(summaries[rule] == null ? 0 : mergedRows);
        }
        checkRows();
        for (BoundRule rule : schema.rules()) {
            if (summaries[rule.index()] != null) {
                views[rule.index()] = viewFor(rule, mergedRows == 0);
                plan.judge(rule.index()).judge(views[rule.index()], failures[rule.index()]);
            }
        }
    }

    /** The rows that a rule applies to. The condition of a rule on elements is a method of the record around them. */
    private Block viewFor(BoundRule rule, boolean reportsThrown) {
        BoundMethod condition = rule.condition();
        if (condition == null) {
            return this;
        }
        Batch holder = this;
        IntUnaryOperator holderRow = IntUnaryOperator.identity();
        for (; holder.schema.isOfElements(); holder = requireNonNull(holder.within).outer) {
            holderRow = holderRow.andThen(requireNonNull(holder.within)::outerRow);
        }
        BitSet applies = new BitSet();
        BlockCells cells = new BlockCells(holder);
        for (int row = 0; row < size(); row++) {
            int outer = holderRow.applyAsInt(row);
            Object answer = condition.canCall(holder, outer) ? condition.call(holder, cells, outer) : null;
            applies.set(row, Objects.equals(answer, true));
            if (answer instanceof Throwable thrown) {
                failures[rule.index()].addChecked(1);
                if (reportsThrown) {
                    failures[rule.index()].add(row, new BoundRule.FailedCondition(thrown));
                }
            }
        }
        failures[rule.index()].setInCondition(applies.cardinality());
        return new MaskedBlock(this, applies);
    }
}
