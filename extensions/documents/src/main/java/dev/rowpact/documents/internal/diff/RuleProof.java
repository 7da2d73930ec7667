package dev.rowpact.documents.internal.diff;

import dev.rowpact.documents.internal.code.Fingerprints;
import dev.rowpact.documents.internal.diff.TypeChange.Kept;
import dev.rowpact.documents.internal.frictionless.extension.RuleCodec;
import dev.rowpact.internal.checks.BoundMethod;
import dev.rowpact.internal.checks.Presence;
import dev.rowpact.internal.keys.Uniqueness;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.CellJudge;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.spi.rules.AlwaysNullRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tries to show that data which passes the source's rules passes one of the target's. */
final class RuleProof {
    private final Proof proof;
    private final BoundRule goal;
    private final Sameness same;
    private final List<BoundRule> related;

    private RuleProof(Proof proof, BoundRule goal) {
        this.proof = proof;
        this.goal = goal;
        this.same = new Sameness(proof);
        this.related = proof.premisesOn(goal.judge().columns().stream()
                .map(proof.pairing::sourceOf)
                .filter(Objects::nonNull)
                .toList());
    }

    static boolean holds(Proof proof, BoundRule goal) {
        return !proof.canReject(goal) || new RuleProof(proof, goal).holds();
    }

    private boolean holds() {
        List<BoundColumn> columns = goal.judge().columns();
        // These rules are skipped on absent columns alone. JSON has no header, so there the others run on nulls.
        boolean isSkipped = goal.judge() instanceof Presence || goal.judge() instanceof SpanningJudge;
        if (isSkipped
                && !proof.isNested()
                && !columns.isEmpty()
                && columns.stream().allMatch(this::isAlwaysNull)) {
            return true;
        }
        List<BoundRule> certain = new ArrayList<>(related.stream()
                .filter(rule -> rule.info().isAbsolute() && (rule.condition() == null || sharesCondition(rule)))
                .toList());
        if (cannotThrow(certain) && follows(certain)) {
            return true;
        }
        for (BoundRule rule : related) {
            if (rule.info().mostly() >= goal.info().mostly()
                    && sharesCondition(rule)
                    && (isRestated(rule) || isLoosened(rule, certain))) {
                return true;
            }
        }
        return false;
    }

    /** What a Java condition throws is a violation, so it must be one that the source ran on the same rows. */
    private boolean cannotThrow(List<BoundRule> certain) {
        return goal.condition() == null
                || Fingerprints.isOfData(proof.code.ofMethod(
                        proof.ofConditions().target, goal.condition().method()))
                || certain.stream()
                        .anyMatch(rule -> rule.condition() != null
                                && proof.pairing.pairsInOrder(
                                        rule.judge().columns(), goal.judge().columns()));
    }

    private boolean sharesCondition(BoundRule rule) {
        BoundMethod condition = goal.condition();
        return same.ofConditions(rule, goal)
                && (condition == null || getsSameArguments(proof.ofConditions(), condition));
    }

    private static boolean getsSameArguments(Proof proof, BoundMethod method) {
        return method.isInstanceMethod()
                ? proof.buildsAlike()
                : method.parameters().stream().allMatch(proof::readsExactlyAlike);
    }

    private boolean isRestated(BoundRule rule) {
        RuleDefinition definition = Sameness.definition(goal);
        // Of the runtime's rules, the other columns that they read are known.
        boolean seesRecords =
                !RuleCodec.knows(definition) && Fingerprints.seesRecords(proof.code.ofRule(proof.target, goal));
        return (same.ofRules(rule, goal) || same.isLoosened(rule, goal))
                && (!seesRecords || proof.buildsAlike())
                && Stream.of(
                                goal.judge().columns(),
                                Sameness.groups(proof.target, definition),
                                Sameness.referenced(proof.target, definition))
                        .flatMap(List::stream)
                        .allMatch(proof::readsExactlyAlike);
    }

    /** A share of failures carries over only between rules that check the same cells. */
    private boolean isLoosened(BoundRule rule, List<BoundRule> certain) {
        if (!countsValues(rule)
                || !countsValues(goal)
                || (rule.judge() instanceof Presence) != (goal.judge() instanceof Presence)) {
            return false;
        }
        Rereading reading = proof.reading(goal.judge().columns().get(0));
        return reading != null
                && reading.isAlike(Kept.IDENTITY)
                && follows(Stream.concat(certain.stream(), Stream.of(rule)).toList());
    }

    private static boolean countsValues(BoundRule rule) {
        return rule.judge() instanceof Presence
                || (rule.judge() instanceof CellJudge cell
                        && !(cell.rule() instanceof AlwaysNullRule)
                        && new Claim.OfCell(cell.column(), cell.rule(), cell.test()).dependsOnValueAlone());
    }

    private boolean follows(List<BoundRule> given) {
        return Claim.of(goal).stream().allMatch(claim -> follows(claim, given));
    }

    private boolean follows(Claim claim, List<BoundRule> given) {
        if (claim instanceof Claim.OfCell cell) {
            Rereading reading = proof.reading(cell.column());
            if (reading == null) {
                Object filler = cell.column().defaultValue();
                return isNeverFilled(cell.column())
                        && (filler == null
                                || (cell.dependsOnValueAlone() && cell.test().test(filler)));
            }
            return new CellProof(proof, reading, cell).follows(Values.given(reading.source, given));
        }
        if (claim instanceof Claim.OfPair pair) {
            return isAlwaysNull(pair.left()) || isAlwaysNull(pair.right()) || pairFollows(pair, given);
        }
        if (goal.judge() instanceof Presence presence) {
            return isNeverNull(presence.column(), given);
        }
        return (goal.judge() instanceof Uniqueness
                        && goal.judge().columns().stream().anyMatch(this::isAlwaysNull))
                || new TableProof(proof, goal).followsFrom(given);
    }

    private boolean isNeverNull(BoundColumn column, List<BoundRule> given) {
        Rereading reading = proof.reading(column);
        return column.defaultValue() != null
                || (reading != null
                        && !reading.hasNewNulls()
                        && given.stream().anyMatch(rule -> rule.judge() instanceof Presence));
    }

    private boolean pairFollows(Claim.OfPair wanted, List<BoundRule> given) {
        for (BoundColumn column : List.of(wanted.left(), wanted.right())) {
            Rereading reading = proof.reading(column);
            if (reading == null || !reading.addsNoValues(wanted.operator().isEquality() ? Kept.IDENTITY : Kept.ORDER)) {
                return false;
            }
        }
        return given.stream()
                .flatMap(rule -> Claim.of(rule).stream())
                .flatMap(claim -> claim instanceof Claim.OfPair pair ? Stream.of(pair, pair.mirrored()) : Stream.of())
                .anyMatch(pair -> proof.pairing.pairs(pair.left(), wanted.left())
                        && proof.pairing.pairs(pair.right(), wanted.right())
                        && IntStream.of(-1, 0, 1)
                                .allMatch(sign -> !pair.operator().accepts(sign)
                                        || wanted.operator().accepts(sign)));
    }

    private boolean isAlwaysNull(BoundColumn column) {
        return proof.pairing.sourceOf(column) == null && isNeverFilled(column) && column.defaultValue() == null;
    }

    /** A map that gathers no column is empty, and not null. */
    private boolean isNeverFilled(BoundColumn column) {
        return proof.isNeverInData(column) && column.spec().reading().gathering() == null;
    }
}
