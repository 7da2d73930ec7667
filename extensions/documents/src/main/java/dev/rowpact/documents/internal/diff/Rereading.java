package dev.rowpact.documents.internal.diff;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.diff.TypeChange.Kept;
import dev.rowpact.internal.checks.Presence;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.UserType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the target's column makes of the cells that the source's column accepts. */
final class Rereading {
    final BoundColumn source;
    final BoundColumn target;
    final TypeChange type;

    /** Values that the target has where the source has a null or another value. */
    final List<Object> newValues = new ArrayList<>();

    private final boolean hasNullCells;
    private final boolean keepsDefault;
    private boolean hasNewNulls;
    private @Nullable String problem;

    Rereading(Proof proof, BoundColumn source, BoundColumn target) {
        this.source = source;
        this.target = target;
        List<BoundRule> certain = proof.premisesOn(List.of(source)).stream()
                .filter(BoundRule::holdsAlways)
                .toList();
        Values values = Values.given(source, certain);
        this.type = TypeChange.of(proof, values, target);
        this.problem = type.problem();
        this.hasNullCells =
                source.defaultValue() != null || certain.stream().noneMatch(rule -> rule.judge() instanceof Presence);
        compareNullTokens(values);
        this.keepsDefault = !(hasNullCells || source.spec().mayBeAbsent()) || hasSameDefault();
        Object filler = target.defaultValue();
        if (filler != null && (hasNewNulls || !keepsDefault)) {
            newValues.add(filler);
        }
        hasNewNulls = filler == null && (hasNewNulls || !keepsDefault);
    }

    /** Why the target may be unable to read a cell, or null. */
    @Nullable
    String problem() {
        return problem;
    }

    boolean hasNewNulls() {
        return hasNewNulls;
    }

    /** Whether a null or absent cell, if there can be one, reads as it did. */
    boolean keepsDefault() {
        return keepsDefault;
    }

    /** Whether each of the target's values is the source's value in that row. */
    boolean addsNoValues(Kept least) {
        return type.keeps(least) && newValues.isEmpty();
    }

    boolean isAlike() {
        return isAlike(Kept.ARITHMETIC);
    }

    boolean isAlike(Kept least) {
        return addsNoValues(least) && !hasNewNulls;
    }

    boolean keepsTypeAndFormat() {
        return type.keeps(Kept.TYPE)
                && keepsFormat()
                && (CastChange.of(source) == null) == (CastChange.of(target) == null);
    }

    boolean keepsFormat() {
        return Objects.equals(
                source.spec().reading().format(), target.spec().reading().format());
    }

    /** Null if the target's type has no such value. */
    @Nullable
    Object convert(Object value) {
        return TypeChange.convert(value, source.type(), target.type());
    }

    private boolean hasSameDefault() {
        Object before = source.defaultValue();
        Object after = target.defaultValue();
        if (before == null || after == null || source.type() instanceof UserType || !type.keeps(Kept.IDENTITY)) {
            return Objects.equals(
                            source.spec().reading().defaultText(),
                            target.spec().reading().defaultText())
                    && (before == null || type.keeps(Kept.IDENTITY));
        }
        return after.equals(convert(before));
    }

    private void compareNullTokens(Values values) {
        List<String> before = NullCells.of(source);
        List<String> after = NullCells.of(target);
        boolean declaresAnew = source.type() instanceof UserType
                && source.spec().reading().nullTokens() == null
                && target.spec().reading().nullTokens() != null;
        // Our own reading takes a cell of spaces for null, and drops those around a token.
        boolean stripsAnew = CastChange.of(source) != null
                && !type.keeps(Kept.IDENTITY)
                && (CastChange.of(target) == null
                        || !requireNonNull(CastChange.of(target)).keepsPadding());
        hasNewNulls = declaresAnew
                || stripsAnew
                || after.stream().anyMatch(token -> !before.contains(token) && NullCells.mayBeValue(token, values));
        if (target.type() instanceof UserType
                && target.spec().reading().nullTokens() == null
                && source.spec().reading().nullTokens() != null) {
            problem = problem != null ? problem : target.type().name() + " may take a null token for a value";
        }
        for (String token : hasNullCells ? before : List.<String>of()) {
            List<Object> read = after.contains(token) ? List.of() : NullCells.valuesOf(token, target);
            if (read != null) {
                newValues.addAll(read);
            } else if (problem == null) {
                problem = "cells may be " + Words.quoted(token) + " for null";
            }
        }
    }
}
