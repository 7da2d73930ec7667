package dev.rowpact.processor.check;

import static java.util.stream.Collectors.joining;

import dev.rowpact.internal.checks.Conflicts;
import dev.rowpact.internal.checks.Presence;
import dev.rowpact.internal.checks.Range;
import dev.rowpact.internal.checks.SizeTest;
import dev.rowpact.internal.checks.TextSearch;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.CellJudge;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.types.UserType;
import dev.rowpact.processor.model.Component;
import dev.rowpact.processor.model.ContractModel;
import dev.rowpact.processor.model.Errors;
import dev.rowpact.processor.model.Place;
import dev.rowpact.spi.Literal;
import dev.rowpact.spi.rules.AlwaysNullRule;
import dev.rowpact.spi.rules.OneOfRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds cell rules of one column that no value can meet together. Only rules that tolerate nothing take part, since a
 * warning may well be about values that are allowed.
 */
final class CellConflicts {
    private record Placed(CellJudge judge, Place place) {
        String words() {
            return place.annotationName() + " (" + judge.rule().describe() + ")";
        }
    }

    private final BoundColumn column;
    private final Component component;
    private final Errors errors;
    private boolean required;
    private final List<Placed> all = new ArrayList<>();
    private final List<Placed> absolute = new ArrayList<>();

    CellConflicts(ContractModel model, Schema schema, BoundColumn column, Errors errors) {
        this.column = column;
        this.component = model.componentOf(column.spec());
        this.errors = errors;
        for (BoundRule rule : schema.rules()) {
            if (rule.judge() instanceof CellJudge cell
                    && cell.column().index() == column.index()
                    && cell.test().isKnownAtBuildTime()) {
                for (CellJudge part : Conflicts.partsOf(cell)) {
                    Placed placed = new Placed(part, model.placeOf(rule.declared()));
                    all.add(placed);
                    if (rule.holdsAlways()) {
                        absolute.add(placed);
                    }
                }
            }
            required |= rule.holdsAlways()
                    && rule.judge() instanceof Presence presence
                    && presence.column().index() == column.index();
        }
    }

    private void checkCounts() {
        int min = 0;
        int max = Integer.MAX_VALUE;
        for (Placed rule : absolute) {
            if (required && rule.judge().rule() instanceof AlwaysNullRule) {
                errors.addAbout(rule.place(), "is on a column that must not be null, so no row can pass");
            } else if (rule.judge().test() instanceof SizeTest size && min <= max) {
                min = Math.max(min, size.min());
                max = Math.min(max, size.max());
                if (min > max) {
                    report(
                            rule,
                            absolute.stream()
                                    .takeWhile(other -> !other.equals(rule))
                                    .toList());
                }
            }
        }
    }

    /** Returns the range that the column's values are held to, if there is one. */
    Optional<Range> check() {
        checkCounts();
        if (column.type() instanceof UserType) {
            // Its values cannot be made at build time.
            return Optional.empty();
        }
        if (column.defaultValue() != null) {
            checkValue(column.defaultValue(), component.placeOf("Default"), "is", absolute);
        }
        for (Placed rule : absolute) {
            if (rule.judge().rule() instanceof OneOfRule oneOf && !oneOf.ignoreCase()) {
                checkAllowedValues(oneOf, rule);
            }
        }
        checkText();
        return checkRanges();
    }

    private void checkAllowedValues(OneOfRule oneOf, Placed rule) {
        for (Literal literal : oneOf.values()) {
            try {
                checkValue(column.valueOf(literal), rule.place(), "allows", absolute);
            } catch (DefinitionException e) {
                throw new IllegalStateException("the rule was bound, so its values were read", e);
            }
        }
    }

    private void checkValue(Object value, Place place, String verb, List<Placed> rules) {
        for (Placed rule : rules) {
            if (!rule.judge().test().test(value)) {
                errors.addAbout(
                        place,
                        verb + " " + column.type().show(column.type().format(value)) + ", which " + rule.words()
                                + " forbids");
            }
        }
    }

    private Optional<Range> checkRanges() {
        Range common = null;
        List<Placed> earlier = new ArrayList<>();
        for (Placed rule : absolute) {
            if (rule.judge().test() instanceof Range range) {
                common = common == null ? range : common.intersect(range);
                if (common.isEmpty()) {
                    report(rule, earlier);
                    return Optional.empty();
                }
                earlier.add(rule);
            }
        }
        if (common != null && !earlier.isEmpty()) {
            for (Placed rule : absolute) {
                if (Conflicts.forbidsAllOf(rule.judge(), common)) {
                    report(rule, earlier);
                }
            }
        }
        return Optional.ofNullable(common);
    }

    private void checkText() {
        List<Placed> together = new ArrayList<>();
        for (Placed rule : all) {
            if (!TextSearch.understands(rule.judge().test())) {
                continue;
            }
            if (isImpossible(List.of(rule))) {
                report(rule, List.of());
            } else if (absolute.contains(rule)) {
                together.add(rule);
                if (together.size() > 1 && isImpossible(together)) {
                    report(rule, together.subList(0, together.size() - 1));
                    return;
                }
            }
        }
    }

    private static boolean isImpossible(List<Placed> rules) {
        return Conflicts.forbidAllText(rules.stream().map(Placed::judge).toList());
    }

    private void report(Placed rule, List<Placed> others) {
        String with =
                others.stream().map(other -> " together with " + other.words()).collect(joining(" and"));
        errors.add(rule.place(), "no " + column.type().name() + " can meet " + rule.words() + with);
    }
}
