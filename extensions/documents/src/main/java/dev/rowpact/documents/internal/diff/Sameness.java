package dev.rowpact.documents.internal.diff;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.code.Fingerprints;
import dev.rowpact.internal.checks.BoundMethod;
import dev.rowpact.internal.checks.Comparison;
import dev.rowpact.internal.checks.MethodCheck;
import dev.rowpact.internal.keys.Uniqueness;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.RuleDefinition;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.spi.rules.MaxGapRule;
import dev.rowpact.spi.rules.OrderRule;
import dev.rowpact.spi.rules.ReferencesRule;
import dev.rowpact.spi.rules.StepRule;
import java.util.ArrayList;
import java.util.List;

/** Whether a rule of the source and one of the target say the same, whatever their components are called. */
record Sameness(Proof proof) {
    /** It leaves out the options, and how the columns are read. */
    boolean ofRules(BoundRule from, BoundRule to) {
        if (!proof.pairing.pairsInOrder(from.judge().columns(), to.judge().columns())) {
            return false;
        }
        RuleDefinition one = definition(from);
        RuleDefinition other = definition(to);
        if (from.judge() instanceof MethodCheck check && to.judge() instanceof MethodCheck otherCheck) {
            return ofMethods(check.method(), otherCheck.method());
        }
        if (from.judge() instanceof Comparison chain && to.judge() instanceof Comparison otherChain) {
            return shape(chain).equals(shape(otherChain));
        }
        if (from.judge() instanceof Uniqueness && to.judge() instanceof Uniqueness) {
            return true;
        }
        if (one instanceof ReferencesRule reference && other instanceof ReferencesRule otherReference) {
            return ofTargets(reference, otherReference);
        }
        return Fingerprints.isSame(proof.code.ofRule(proof.source, from), proof.code.ofRule(proof.target, to))
                && proof.pairing.pairsInOrder(groups(proof.source, one), groups(proof.target, other));
    }

    boolean ofDefinitions(RuleDefinition one, RuleDefinition other) {
        return Fingerprints.isSame(proof.code.ofDefinition(one), proof.code.ofDefinition(other));
    }

    /** Whether two of a document's own rules check the same cells, and the second passes all that the first does. */
    boolean isLoosened(BoundRule from, BoundRule to) {
        return proof.pairing.pairsInOrder(from.judge().columns(), to.judge().columns())
                && Fingerprints.isOfData(proof.code.ofRule(proof.source, from))
                && Fingerprints.isOfData(proof.code.ofRule(proof.target, to))
                && Expectations.isLooser(
                        definition(to).settings(), definition(from).settings());
    }

    boolean ofConditions(BoundRule from, BoundRule to) {
        BoundMethod one = from.condition();
        BoundMethod other = to.condition();
        return (one == null || other == null)
                ? (one == null && other == null)
                : new Sameness(proof.ofConditions()).ofMethods(one, other);
    }

    static RuleDefinition definition(BoundRule rule) {
        return requireNonNull(rule.declared()).definition();
    }

    /** The columns within whose groups a rule holds. */
    static List<BoundColumn> groups(Schema schema, RuleDefinition rule) {
        return columns(
                schema,
                rule instanceof OrderRule order
                        ? order.by()
                        : rule instanceof StepRule step
                                ? step.by()
                                : rule instanceof MaxGapRule gap ? gap.by() : List.of());
    }

    static List<BoundColumn> columns(Schema schema, List<String> components) {
        return components.stream()
                .flatMap(component -> schema.columns().stream()
                        .filter(column -> column.spec().component().equals(component)))
                .toList();
    }

    /** The columns of its own table that a rule refers to. */
    static List<BoundColumn> referenced(Schema schema, RuleDefinition rule) {
        return rule instanceof ReferencesRule reference
                        && reference.record().equals(schema.spec().record())
                ? columns(schema, reference.columns())
                : List.of();
    }

    private boolean ofTargets(ReferencesRule one, ReferencesRule other) {
        List<BoundColumn> own = referenced(proof.source, one);
        return proof.pairing.pairsInOrder(own, referenced(proof.target, other))
                && (!own.isEmpty()
                        || (one.record().equals(other.record()) && one.columns().equals(other.columns())));
    }

    private boolean ofMethods(BoundMethod one, BoundMethod other) {
        return proof.pairing.pairsInOrder(one.parameters(), other.parameters())
                && proof.pairing.pairsInOrder(one.primitives(), other.primitives())
                && Fingerprints.isSame(
                        proof.code.ofMethod(proof.source, one.method()),
                        proof.code.ofMethod(proof.target, other.method()));
    }

    private static List<Object> shape(Comparison chain) {
        List<Object> shape = new ArrayList<>();
        chain.links().forEach(link -> shape.add(link.operator()));
        chain.sides()
                .forEach(side -> shape.add(
                        side.constant() == null
                                ? List.of()
                                : List.of(side.type().format(side.constant()))));
        return shape;
    }
}
