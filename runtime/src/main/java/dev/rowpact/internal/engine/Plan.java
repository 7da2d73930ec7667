package dev.rowpact.internal.engine;

import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.fix.ColumnFixer;
import dev.rowpact.internal.fix.Fixes;
import dev.rowpact.internal.keys.ReferencedKeys;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.Secrecy;
import dev.rowpact.internal.model.SpanningJudge;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Which of a schema's rules run in one pass over one table, made ready for the run, and the state of those that span rows. */
public final class Plan {
    private final Schema schema;
    private final RunSettings settings;
    private final IntFunction<Feed.Presence> presence;
    private final boolean[] runs;
    private final Judge[] judges;
    private final SpanningJudge.@Nullable State[] states;
    private final BitSet reads = new BitSet();
    private final BitSet heldBack = new BitSet();
    private final List<ReferencedKeys.Keys> exports;
    private final boolean surveying;
    private final Secrecy secrecy;
    private final @Nullable Map<Integer, ColumnFixer> fixers;

    /** Without {@code acrossRows}, rules that span rows are skipped. */
    public Plan(Schema schema, IntFunction<Feed.Presence> presence, RunSettings settings, boolean acrossRows) {
        this.schema = schema;
        this.settings = settings;
        this.presence = presence;
        this.runs = new boolean[schema.rules().size()];
        this.judges = new Judge[runs.length];
        this.states = new SpanningJudge.State[runs.length];
        this.exports = List.of();
        this.surveying = false;
        this.secrecy = Secrecy.of(schema, settings.reporting().hidesValues());
        for (BoundColumn column : schema.columns()) {
            reads.set(column.index(), settings.selects(column.index()));
        }
        for (BoundRule rule : schema.rules()) {
            int i = rule.index();
            boolean onRecords = rule.needsRecords() || i == schema.constructorRule();
            runs[i] = (acrossRows || !(rule.judge() instanceof SpanningJudge))
                    && (!onRecords || hasAll(schema.columns()))
                    && hasAll(rule.columnsRead())
                    && !areAllAbsent(rule.judge().columns());
            judges[i] = runs[i] ? rule.judge().forRun(settings.context()) : rule.judge();
            states[i] = runs[i] && judges[i] instanceof SpanningJudge spanning ? spanning.start(workspace()) : null;
        }
        this.fixers =
                settings.fixing() == null ? null : ColumnFixer.of(schema, rule -> runs[rule] ? judges[rule] : null);
    }

    private Plan(Plan main) {
        this.schema = main.schema;
        this.settings = main.settings;
        this.presence = main.presence;
        this.judges = main.judges;
        this.states = main.states;
        this.runs = new boolean[main.runs.length];
        this.surveying = true;
        this.secrecy = main.secrecy;
        this.fixers = main.fixers;
        this.exports = settings.context().keys().wantedOf(schema).stream()
                .filter(keys -> hasAll(keys.columnsIn(schema)))
                .toList();
        exports.forEach(keys -> keys.columnsIn(schema).forEach(column -> reads.set(column.index())));
        for (BoundRule rule : schema.rules()) {
            if (main.needsSurvey(rule)) {
                runs[rule.index()] = true;
                runs[schema.constructorRule()] |= rule.needsRecords();
                (rule.needsRecords() ? schema.columns() : rule.columnsRead())
                        .forEach(column -> reads.set(column.index()));
            }
        }
    }

    /** The plan for a first pass, or null if no rule, of this table or another, needs one. */
    @Nullable
    Plan survey() {
        boolean needed = schema.needsSurvey()
                && (heldBack.isEmpty() || schema.rules().stream().anyMatch(this::needsSurvey));
        return needed || !settings.context().keys().wantedOf(schema).isEmpty() ? new Plan(this) : null;
    }

    private boolean needsSurvey(BoundRule rule) {
        return runs[rule.index()]
                && !heldBack.get(rule.index())
                && rule.judge() instanceof SpanningJudge spanning
                && spanning.needsSurvey();
    }

    /** Ends this first pass. If it did not see the whole table, the rules that needed it cannot run. */
    void endSurvey(Plan main, boolean whole) {
        exports.forEach(keys -> keys.setWhole(whole));
        for (int rule = 0; rule < runs.length; rule++) {
            SpanningJudge.State state = state(rule);
            if (state != null && whole) {
                state.endSurvey();
            } else if (state != null) {
                main.runs[rule] = false;
            }
        }
    }

    /** Lets the rules that can hold their failures back do so, and returns whether any does. No row may have been read. */
    boolean holdFailuresBack() {
        for (BoundRule rule : schema.rules()) {
            SpanningJudge.State late = runs[rule.index()]
                            && rule.condition() == null
                            && judges[rule.index()] instanceof SpanningJudge spanning
                    ? spanning.startLate(workspace())
                    : null;
            states[rule.index()] = late != null ? late : states[rule.index()];
            heldBack.set(rule.index(), late != null);
        }
        return !heldBack.isEmpty();
    }

    void release() {
        for (SpanningJudge.State state : states) {
            if (state != null) {
                state.release();
            }
        }
    }

    /** Skips the rules that another table's survey has left without what they need. */
    void dropUnready() {
        for (int rule = 0; rule < runs.length; rule++) {
            SpanningJudge.State state = state(rule);
            runs[rule] &= state == null || state.isReady();
        }
    }

    private boolean hasAll(List<BoundColumn> columns) {
        for (BoundColumn column : columns) {
            if (!settings.selects(column.index()) || presence.apply(column.index()) == Feed.Presence.MISSING) {
                return false;
            }
        }
        return true;
    }

    private boolean areAllAbsent(List<BoundColumn> columns) {
        for (BoundColumn column : columns) {
            if (presence.apply(column.index()) != Feed.Presence.ABSENT || column.defaultValue() != null) {
                return false;
            }
        }
        return !columns.isEmpty();
    }

    /** Null in a run without corrections. */
    @Nullable
    Fixes newFixes() {
        return fixers == null ? null : new Fixes(schema, fixers);
    }

    Workspace workspace() {
        return settings.context().workspace();
    }

    public Schema schema() {
        return schema;
    }

    public Secrecy secrecy() {
        return secrecy;
    }

    public RunSettings settings() {
        return settings;
    }

    /** Whether this pass needs a column's values. */
    public boolean reads(int column) {
        return reads.get(column);
    }

    public boolean runs(int rule) {
        return runs[rule];
    }

    public boolean isSurvey() {
        return surveying;
    }

    Judge judge(int rule) {
        return judges[rule];
    }

    SpanningJudge.@Nullable State state(int rule) {
        return runs[rule] ? states[rule] : null;
    }

    List<ReferencedKeys.Keys> exports() {
        return exports;
    }
}
