package dev.rowpact.documents.internal.diff;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.code.Fingerprints;
import dev.rowpact.documents.internal.frictionless.extension.RuleCodec;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.RuleInfo;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.spi.RuleOptions;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pairs the rules of two contracts, and lists those that came, went or changed. The pairs only decide the wording. */
final class RuleChanges {
    private final Proof forward;
    private final Proof backward;
    private final Paths paths;
    private final ColumnChanges columns;
    private final Sameness same;
    private final List<Change> changes = new ArrayList<>();

    RuleChanges(Proof forward, Proof backward, Paths paths, ColumnChanges columns) {
        this.forward = forward;
        this.backward = backward;
        this.paths = paths;
        this.columns = columns;
        this.same = new Sameness(forward);
    }

    List<Change> list() {
        // By the new contract's first column. Rules of the whole table come last, and those of removed columns before
        // them.
        Map<Integer, List<BoundRule>> older = byPlace(forward.source, forward.pairing::targetOf);
        Map<Integer, List<BoundRule>> newer = byPlace(forward.target, column -> column);
        for (int place : new TreeSet<>(
                Stream.concat(older.keySet().stream(), newer.keySet().stream()).toList())) {
            compare(
                    new ArrayList<>(older.getOrDefault(place, List.of())),
                    new ArrayList<>(newer.getOrDefault(place, List.of())));
        }
        return changes;
    }

    private void compare(List<BoundRule> older, List<BoundRule> newer) {
        pairOff(older, newer, this::isUnchanged);
        pairOff(
                older,
                newer,
                (before, after) ->
                        before.info().description().equals(after.info().description())
                                && haveSameColumns(before, after));
        pairOff(
                older,
                newer,
                (before, after) -> before.info().name().equals(after.info().name()) && haveSameColumns(before, after));
        for (BoundRule before : older) {
            Change change = new Change(
                    pathOf(before, forward.pairing::targetOf),
                    "removed the rule " + shown(before),
                    null,
                    consumers(before));
            List<BoundColumn> on = before.judge().columns();
            if (!(on.stream().allMatch(column -> forward.pairing.targetOf(column) == null)
                    && columns.charge(on, true, change))) {
                changes.add(change);
            }
        }
        for (BoundRule after : newer) {
            Change change = new Change(
                    pathOf(after, column -> column), "added the rule " + shown(after), producers(after), null);
            List<BoundColumn> on = after.judge().columns();
            if (!(on.stream().allMatch(column -> forward.pairing.sourceOf(column) == null)
                    && columns.charge(on, false, change))) {
                changes.add(change);
            }
        }
    }

    private void pairOff(
            List<BoundRule> older, List<BoundRule> newer, BiPredicate<BoundRule, BoundRule> belongTogether) {
        for (Iterator<BoundRule> rest = newer.iterator(); rest.hasNext(); ) {
            BoundRule after = rest.next();
            for (int i = 0; i < older.size(); i++) {
                if (belongTogether.test(older.get(i), after)) {
                    comparePair(older.remove(i), after);
                    rest.remove();
                    break;
                }
            }
        }
    }

    private void comparePair(BoundRule before, BoundRule after) {
        String path = pathOf(after, column -> column);
        String rule = "the rule " + shown(before);
        if (!isUnchanged(before, after)) {
            String description = !shown(before).equals(shown(after))
                    ? rule + " became " + shown(after)
                    : hasCode(forward, after) || hasCode(backward, before)
                            ? "the code of " + rule + " is not known to be the same"
                            : rule + " has other settings";
            changes.add(new Change(path, description, producers(after), consumers(before)));
            return;
        }
        Change effect = new Change(path, rule + " gets other values", producers(after), consumers(before));
        if (effect.breaks() && !columns.charge(after.judge().columns(), false, effect)) {
            changes.add(effect);
        }
        RuleOptions was = requireNonNull(before.declared()).options();
        RuleOptions is = requireNonNull(after.declared()).options();
        if (!shown(before).equals(shown(after))
                && !before.info().name().equals(after.info().name())) {
            changes.add(Change.harmless(path, rule + " became " + shown(after)));
        } else if (!was.message().equals(is.message())
                || !was.meta().equals(is.meta())
                || !before.info().name().equals(after.info().name())) {
            changes.add(Change.harmless(path, rule + " has another name, message or meta"));
        }
    }

    private boolean isUnchanged(BoundRule before, BoundRule after) {
        return before.info().severity() == after.info().severity()
                && before.info().mostly() == after.info().mostly()
                && same.ofRules(before, after)
                && same.ofConditions(before, after);
    }

    private boolean haveSameColumns(BoundRule before, BoundRule after) {
        return forward.pairing.pairsInOrder(
                before.judge().columns(), after.judge().columns());
    }

    private @Nullable String producers(BoundRule after) {
        return RuleProof.holds(forward, after) ? null : "data that passed may fail " + shown(after);
    }

    private @Nullable String consumers(BoundRule before) {
        return RuleProof.holds(backward, before) ? null : shown(before) + " is no longer guaranteed";
    }

    private static boolean hasCode(Proof proof, BoundRule rule) {
        String fingerprint = proof.code.ofRule(proof.target, rule);
        return rule.condition() != null
                || !(Fingerprints.isOfData(fingerprint) || RuleCodec.knows(Sameness.definition(rule)));
    }

    private String pathOf(BoundRule rule, Function<BoundColumn, @Nullable BoundColumn> inNew) {
        List<BoundColumn> on = rule.judge().columns();
        return on.isEmpty() ? paths.table() : paths.of(Objects.requireNonNullElse(inNew.apply(on.get(0)), on.get(0)));
    }

    private static String shown(BoundRule rule) {
        RuleInfo info = rule.info();
        return "\"" + Words.shortened(info.description(), 200) + "\""
                + (info.mostly() == 1 ? "" : " (mostly " + Decimals.written(info.mostly()) + ")")
                + (info.isError() ? "" : " (a warning)");
    }

    private static Map<Integer, List<BoundRule>> byPlace(
            Schema schema, Function<BoundColumn, @Nullable BoundColumn> inNew) {
        return schema.rules().stream().filter(rule -> rule.declared() != null).collect(Collectors.groupingBy(rule -> {
            if (rule.judge().columns().isEmpty()) {
                return Integer.MAX_VALUE;
            }
            BoundColumn first = inNew.apply(rule.judge().columns().get(0));
            return first == null ? Integer.MAX_VALUE - 1 : first.index();
        }));
    }
}
