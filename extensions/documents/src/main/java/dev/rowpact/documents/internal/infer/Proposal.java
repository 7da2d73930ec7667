package dev.rowpact.documents.internal.infer;

import dev.rowpact.ColumnResult;
import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.documents.Row;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Infers a contract step by step, and tries each step on the data before it stands. */
public final class Proposal {
    private final List<String> warnings = new ArrayList<>();
    private final InferSettings settings;
    private final TableSurvey survey;
    private final Planner planner;
    private final TablePlan plan;
    private final Trial trial;
    private List<Report> reports;

    /** Without a name, the contract is named after its sources. */
    public Proposal(List<Supplier<Source>> batches, @Nullable String name, InferSettings settings) {
        this.settings = settings;
        SourceNames sources = new SourceNames(
                batches.stream().map(source -> source.get().name()).toList());
        survey = TableSurvey.of(batches, settings.rows());
        planner = new Planner(survey, warnings);
        plan = new TablePlan(
                name != null ? name : sources.recordName(),
                planner.columns(),
                survey.byPosition != null,
                settings.nullable());
        long rows = survey.rows.stream().mapToLong(Long::longValue).sum();
        plan.description = "inferred from " + (survey.sampled ? "a sample of " : "") + Words.count(rows, "row") + " of "
                + sources.describe();
        trial = new Trial(batches, survey.sampled ? settings.rows() : Long.MAX_VALUE);
        do {
            if (plan.columns.isEmpty()) {
                throw new IllegalArgumentException(sources.describe() + " has no column that a contract could name"
                        + warnings.stream().map(line -> "; " + line).collect(Collectors.joining()));
            }
            reports = trial.validate(plan.toContract(true), false);
        } while (widenWhatFailed());
        if (rows == 0) {
            warnings.add(
                    "the data has no rows, so every column is text that may be null; if its one line is a row, use --no-header");
        }
        if (rows * 2 < reports.stream().mapToLong(Report::rows).sum()) {
            warnings.add("most rows are malformed; --separator or --header-line may put that right");
        }
        if (settings.profile() || batches.size() > 1) {
            proposeRules();
        }
        plan.columns.stream().flatMap(ColumnPlan::withParts).forEach(this::warnAbout);
    }

    /** The survey reads cells one by one, so a type may still fail by what the runtime settles for a whole file. */
    private boolean widenWhatFailed() {
        Map<String, Long> failed = new HashMap<>();
        Map<String, String> examples = new HashMap<>();
        for (Report report : reports) {
            Trial.failures(report)
                    .filter(result -> result.rule().column() != null)
                    .forEach(result -> {
                        failed.merge(result.rule().column(), result.failed(), Long::sum);
                        examples.computeIfAbsent(
                                result.rule().column(), column -> Trial.firstViolation(report, result));
                    });
        }
        boolean changed = false;
        List<ColumnPlan> tried = List.copyOf(plan.columns);
        List<ColumnResult> results = reports.get(0).columns();
        for (int i = 0; i < tried.size(); i++) {
            ColumnPlan column = tried.get(i);
            String name = results.get(i).name();
            if (failed.getOrDefault(name, 0L)
                    <= column.survey.withParts().mapToLong(part -> part.broken).sum()) {
                continue;
            }
            List<ColumnPlan> suspects = column.withParts()
                    .filter(part -> !part.isNested() && !part.isText() && (!column.isNested() || part.needsProof()))
                    .toList();
            suspects.forEach(part -> planner.widen(
                    part,
                    "it is text, since " + part.choice.type().getSimpleName() + " fails at " + examples.get(name)));
            changed |= !suspects.isEmpty();
            if (suspects.isEmpty() && column.isNested() && survey.byPosition == null) {
                warnings.add(column.path + ": no type reads all its values, so the contract leaves it out: "
                        + examples.get(name));
                changed |= plan.columns.remove(column);
            }
        }
        return changed;
    }

    private void proposeRules() {
        List<Profile> profiles =
                plan.columns.stream().map(column -> new Profile(column)).toList();
        List<Report> measured = trial.validate(plan.toContract(true), (batch, source) -> {
            for (int column = 0; column < profiles.size(); column++) {
                profiles.get(column).add(batch, column, source);
            }
        });
        for (Report report : measured) {
            List<ColumnResult> results = report.columns();
            IntStream.range(0, profiles.size())
                    .forEach(i -> profiles.get(i).addBatch(results.get(i).statistics()));
        }
        List<Profile> single =
                profiles.stream().filter(profile -> !profile.column.isNested()).toList();
        if (settings.profile()) {
            single.forEach(ValueRules::propose);
            KeyRules.propose(plan, single);
        }
        if (measured.size() > 1) {
            if (survey.sampled) {
                warnings.add(
                        "a sample says nothing of whole batches, so there are no bounds on their rows, nulls or means");
            } else {
                BatchRules.propose(plan, profiles, measured, settings.nullable());
            }
        }
        Contract<Row> hopeful = plan.toContract(true);
        reports = trial.validate(hopeful, settings.profile());
        boolean anyFailed = dropWhatFailed(Bridge.get().schema(hopeful));
        boolean anySpare = KeyRules.keepFirstCompositeKey(plan);
        if (anyFailed || anySpare) {
            reports = trial.validate(plan.toContract(true), settings.profile());
        }
    }

    /** Whether a column is a key, only the engine can tell in bounded memory. */
    private boolean dropWhatFailed(Schema schema) {
        Set<String> ids = reports.stream()
                .flatMap(Trial::failures)
                .map(result -> result.rule().id())
                .collect(Collectors.toSet());
        Set<RuleDefinition> failed = Collections.newSetFromMap(new IdentityHashMap<>());
        for (BoundRule rule : schema.rules()) {
            if (rule.declared() != null && ids.contains(rule.info().id())) {
                failed.add(rule.declared().definition());
            }
        }
        boolean changed = plan.rules.removeIf(proposed -> failed.contains(proposed.rule()));
        for (ColumnPlan column : plan.columns) {
            changed |= column.rules.removeIf(proposed -> failed.contains(proposed.rule()));
        }
        return changed;
    }

    private void warnAbout(ColumnPlan column) {
        if (!column.choice.doubt().isEmpty()) {
            warnings.add(column.path + ": " + column.choice.doubt());
        }
        if (!settings.nullable() && column.nulls() > 0) {
            warnings.add(column.path + ": it has " + Words.count(column.nulls(), "null")
                    + ", so its @NotNull is only a warning");
        }
    }

    public int width() {
        return plan.columns.size();
    }

    public Contract<Row> toContract(boolean forRecord) {
        return plan.toContract(forRecord);
    }

    /** The reports of the contract for a record. */
    public List<Report> reports() {
        return reports;
    }

    /** The reports of the contract in another form. */
    public List<Report> validate(Contract<?> contract) {
        return trial.validate(contract, settings.profile());
    }

    public List<String> warnings() {
        return warnings;
    }

    public List<String> explanations() {
        return Explanations.of(plan);
    }
}
