package dev.rowpact.documents.internal.diff;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.code.Fingerprints;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.types.NestedType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An attempt to show that the target accepts whatever data the source does. From the old contract to the new it speaks
 * for producers, and from the new to the old for consumers.
 */
final class Proof {
    final Schema source;
    final Schema target;
    final Pairing pairing;
    final Fingerprints code;

    private final @Nullable Proof outer;
    private final boolean lenient;
    private final Map<Integer, List<BoundRule>> premises = new HashMap<>();
    private final Map<Integer, Rereading> readings = new HashMap<>();

    Proof(Schema source, Schema target, Fingerprints code, @Nullable Proof outer) {
        this.source = source;
        this.target = target;
        this.pairing = new Pairing(source, target, code);
        this.code = code;
        this.outer = outer;
        this.lenient =
                outer != null ? outer.lenient : !Dialects.settings(target).containsKey("strict");
        for (BoundRule rule : source.rules()) {
            if (canReject(rule)) {
                placesOf(rule.judge().columns())
                        .forEach(place -> premises.computeIfAbsent(place, unused -> new ArrayList<>())
                                .add(rule));
            }
        }
    }

    /** Whether the target converts what a typed source stores as another kind. */
    boolean isLenient() {
        return lenient;
    }

    boolean isNested() {
        return outer != null;
    }

    /** The proof about the record whose methods the rules' conditions are. */
    Proof ofConditions() {
        return source.isOfElements() ? requireNonNull(outer).ofConditions() : this;
    }

    /** Rules across rows do not run on nested records. */
    boolean canReject(BoundRule rule) {
        return rule.declared() != null
                && rule.info().isError()
                && !(isNested() && rule.judge() instanceof SpanningJudge);
    }

    /** The source's rules that can reject data and are on any of these of its columns, or else on none. */
    List<BoundRule> premisesOn(List<BoundColumn> columns) {
        Map<Integer, BoundRule> found = new TreeMap<>();
        placesOf(columns)
                .forEach(place ->
                        premises.getOrDefault(place, List.of()).forEach(rule -> found.put(rule.index(), rule)));
        return List.copyOf(found.values());
    }

    /** Null for a column that the source lacks. */
    @Nullable
    Rereading reading(BoundColumn column) {
        BoundColumn from = pairing.sourceOf(column);
        return from == null
                ? null
                : readings.computeIfAbsent(
                        column.index(),
                        unused -> new Rereading(this, from, target.columns().get(column.index())));
    }

    /** Whether the source leaves no room for a column that it does not name. */
    boolean isNeverInData(BoundColumn column) {
        String name = Names.loose(column.name());
        return source.spec().layout().rejectsExtraColumns()
                && source.columns().stream()
                        .noneMatch(one -> one.spec().reading().gathering() != null
                                || Names.loose(one.name()).equals(name));
    }

    /** Whether both sides get equal values, and the same nulls, from the column and from all that it holds. */
    boolean readsAlike(BoundColumn column) {
        return readsAlike(column, false, new HashSet<>());
    }

    /** The same, and in the same type and spelling, for rules of which nothing more is known. */
    boolean readsExactlyAlike(BoundColumn column) {
        return readsAlike(column, true, new HashSet<>());
    }

    /** Whether both sides make equal records of a row. */
    boolean buildsAlike() {
        return buildsAlike(true, new HashSet<>());
    }

    /** The proof about the content of two columns that {@link TypeChange#holdAlike}. */
    Proof inside(BoundColumn from, BoundColumn to) {
        return new Proof(from.innerSchema(), to.innerSchema(), code, this);
    }

    private boolean readsAlike(BoundColumn column, boolean exactly, Set<List<Schema>> seen) {
        Rereading reading = reading(column);
        if (reading == null || !reading.isAlike() || (exactly && !reading.keepsTypeAndFormat())) {
            return false;
        }
        if (!Fingerprints.isSame(code.ofEquality(source, reading.source), code.ofEquality(target, reading.target))) {
            return false;
        }
        return !(column.type() instanceof NestedType)
                || !seen.add(List.of(reading.source.innerSchema(), reading.target.innerSchema()))
                || inside(reading.source, reading.target).buildsAlike(exactly, seen);
    }

    private boolean buildsAlike(boolean exactly, Set<List<Schema>> seen) {
        return pairing.pairsInOrder(source.columns(), target.columns())
                && target.columns().stream().allMatch(column -> readsAlike(column, exactly, seen))
                && (!(source.spec().explicitConstructor() || target.spec().explicitConstructor())
                        || hasSameConstructor());
    }

    boolean hasSameConstructor() {
        return source.spec().explicitConstructor()
                && target.spec().explicitConstructor()
                && Fingerprints.isSame(code.ofConstructor(source), code.ofConstructor(target));
    }

    private static List<Integer> placesOf(List<BoundColumn> columns) {
        return columns.isEmpty()
                ? List.of(-1)
                : columns.stream().map(BoundColumn::index).toList();
    }
}
