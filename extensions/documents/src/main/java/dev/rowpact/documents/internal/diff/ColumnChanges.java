package dev.rowpact.documents.internal.diff;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Reading;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.UserType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds which columns came, went, or are read differently. Each has one change for all of that. */
final class ColumnChanges {
    private final Proof forward;
    private final Proof backward;
    private final Paths paths;
    private final Map<Integer, Change> ofNew = new TreeMap<>();
    private final Map<Integer, Change> ofRemoved = new TreeMap<>();
    private final List<Change> ofLabels = new ArrayList<>();

    ColumnChanges(Proof forward, Proof backward, Paths paths) {
        this.forward = forward;
        this.backward = backward;
        this.paths = paths;
        for (BoundColumn before : forward.source.columns()) {
            if (forward.pairing.targetOf(before) == null) {
                ofRemoved.put(
                        before.index(),
                        new Change(
                                paths.of(before),
                                "removed the " + kind(before),
                                new HeaderProof(forward).ofUnnamed(before),
                                new HeaderProof(backward).ofUnknown(before)));
            }
        }
        for (BoundColumn after : forward.target.columns()) {
            BoundColumn before = forward.pairing.sourceOf(after);
            if (before == null) {
                ofNew.put(
                        after.index(),
                        new Change(
                                paths.of(after),
                                "added the " + kind(after),
                                new HeaderProof(forward).ofUnknown(after),
                                new HeaderProof(backward).ofUnnamed(after)));
            } else {
                compareReading(before, after);
                compareLabels(before, after);
            }
        }
    }

    List<Change> list() {
        return Stream.of(ofRemoved.values(), ofNew.values(), ofLabels)
                .flatMap(Collection::stream)
                .toList();
    }

    /** Charges what befell a rule to the first of its columns that changed, and returns whether there is one. */
    boolean charge(List<BoundColumn> columns, boolean wereRemoved, Change effect) {
        Map<Integer, Change> changes = wereRemoved ? ofRemoved : ofNew;
        for (BoundColumn column : columns) {
            if (changes.computeIfPresent(column.index(), (index, change) -> change.alsoBreaking(effect)) != null) {
                return true;
            }
        }
        return false;
    }

    private void compareReading(BoundColumn before, BoundColumn after) {
        Reading was = before.spec().reading();
        Reading is = after.spec().reading();
        List<String> parts = new ArrayList<>();
        if (before.type() instanceof EnumType one && after.type() instanceof EnumType other) {
            describe(parts, "the constants", one.names(), other.names());
        } else if (!Objects.equals(was.cast(), is.cast())) {
            parts.add(CastChange.shown(before) + " became " + CastChange.shown(after));
        } else if (!(TypeChange.holdAlike(before, after)
                        && ((NestedType) after.type()).kind() == NestedType.Kind.RECORD)
                && !before.type().name().equals(after.type().name())) {
            parts.add("the type " + before.type().name() + " became "
                    + after.type().name());
        }
        if (Objects.equals(was.cast(), is.cast())) {
            describe(parts, "the format", was.format(), is.format());
            describe(parts, "the null tokens", was.nullTokens(), is.nullTokens());
        }
        describe(parts, "the default", was.defaultText(), is.defaultText());
        describe(parts, "the test of gathered names", gathering(was), gathering(is));
        if (before.spec().mayBeAbsent() != after.spec().mayBeAbsent()) {
            parts.add(after.spec().mayBeAbsent() ? "it may now be absent" : "it may no longer be absent");
        }
        String consumers = problem(backward, after, before);
        if (consumers == null
                && was.defaultText() != null
                && !requireNonNull(backward.reading(before)).keepsDefault()) {
            consumers = "a null no longer reads as " + Words.quoted(was.defaultText());
        }
        String unnamed = after.type() instanceof UserType
                ? "the code of " + after.type().name() + " is not known to be the same"
                : "its elements are read differently";
        Change change = new Change(
                paths.of(after),
                parts.isEmpty() ? unnamed : String.join("; ", parts),
                problem(forward, before, after),
                consumers);
        if (!parts.isEmpty() || change.breaks()) {
            ofNew.put(after.index(), change);
        }
    }

    private static @Nullable String problem(Proof proof, BoundColumn from, BoundColumn to) {
        if (!Objects.equals(
                from.spec().reading().gathering(), to.spec().reading().gathering())) {
            return "other columns may be gathered";
        }
        String problem = requireNonNull(proof.reading(to)).problem();
        if (problem == null && mayMergeElements(proof, from, to)) {
            return "elements or keys that differ may be read as equal";
        }
        return problem != null ? problem : new HeaderProof(proof).ofAbsence(from, to);
    }

    /** A repeated element of a set, or key of a map, makes the cell unreadable. */
    private static boolean mayMergeElements(Proof proof, BoundColumn from, BoundColumn to) {
        if (!TypeChange.holdAlike(from, to)
                || !(to.type() instanceof NestedType nested)
                || !(nested.kind() == NestedType.Kind.SET || nested.kind() == NestedType.Kind.MAP)) {
            return false;
        }
        Proof inner = proof.inside(from, to);
        BoundColumn part = to.innerSchema().columns().get(nested.parts().size() - 1);
        return !(part.type() instanceof NestedType
                ? inner.readsAlike(part)
                : requireNonNull(inner.reading(part)).isAlike(TypeChange.Kept.IDENTITY));
    }

    private void compareLabels(BoundColumn before, BoundColumn after) {
        List<String> parts = new ArrayList<>();
        if (!paths.ofElements() && !before.name().equals(after.name())) {
            parts.add("it was spelt " + Words.quoted(before.name()) + ", which matches the same headers");
        }
        if (!before.spec().description().equals(after.spec().description())) {
            parts.add("the description changed");
        }
        if (before.spec().reading().sensitive() != after.spec().reading().sensitive()) {
            parts.add(after.spec().reading().sensitive() ? "it is now sensitive" : "it is no longer sensitive");
        }
        if (!parts.isEmpty()) {
            ofLabels.add(Change.harmless(paths.of(after), String.join("; ", parts)));
        }
    }

    private static void describe(List<String> parts, String what, @Nullable Object before, @Nullable Object after) {
        if (!Objects.equals(before, after)) {
            parts.add(
                    before == null
                            ? "added " + what + " " + shown(requireNonNull(after))
                            : after == null
                                    ? "removed " + what + " " + shown(before)
                                    : what + " " + shown(before) + " became " + shown(after));
        }
    }

    private static String shown(Object setting) {
        return setting instanceof List<?> items
                ? "[" + Words.list(items.stream().map(ColumnChanges::shown).toList()) + "]"
                : Words.quoted(setting.toString());
    }

    private static @Nullable String gathering(Reading reading) {
        return reading.gathering() == null ? null : reading.gathering().describe();
    }

    private static String kind(BoundColumn column) {
        return (column.spec().mayBeAbsent() ? "optional column (" : "column (")
                + column.type().name() + ")";
    }
}
