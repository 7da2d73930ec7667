package dev.rowpact.documents.internal.gx;

import dev.rowpact.documents.internal.gx.checks.Absence;
import dev.rowpact.documents.internal.gx.checks.Bounds;
import dev.rowpact.documents.internal.gx.checks.Membership;
import dev.rowpact.documents.internal.gx.checks.Trend;
import dev.rowpact.documents.internal.gx.checks.ValueSet;
import dev.rowpact.documents.internal.gx.checks.ValueTest;
import dev.rowpact.documents.internal.gx.checks.WithinBounds;
import dev.rowpact.documents.internal.gx.checks.ZScores;
import dev.rowpact.internal.checks.Operator;
import dev.rowpact.internal.checks.Presence;
import dev.rowpact.internal.keys.Copies;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Judge;
import dev.rowpact.internal.types.Decimals;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The expectations on each value of one column, whatever its kind. */
final class ValueExpectations {
    private ValueExpectations() {}

    static void addTo(Map<String, Function<Kwargs, Meaning>> types) {
        types.put(
                "expect_column_values_to_not_be_null",
                kwargs -> new Meaning(
                        "not-null",
                        "not null",
                        kwargs.column(),
                        ResultShape.NULLS,
                        columns -> new Presence(columns.get(0))));
        types.put(
                "expect_column_values_to_be_null",
                kwargs -> new Meaning("always-null", "null", kwargs.column(), ResultShape.NULLS, Absence::new));
        types.put("expect_column_values_to_be_unique", kwargs -> of("unique", "unique", kwargs, Copies::new));
        types.put("expect_column_values_to_be_between", ValueExpectations::between);
        types.put("expect_column_values_to_be_in_set", ValueExpectations::inSet);
        types.put("expect_column_values_to_not_be_in_set", ValueExpectations::notInSet);
        types.put(
                "expect_column_values_to_be_increasing",
                kwargs -> trend("increasing", Operator.GREATER, Operator.AT_LEAST, kwargs));
        types.put(
                "expect_column_values_to_be_decreasing",
                kwargs -> trend("decreasing", Operator.LESS, Operator.AT_MOST, kwargs));
        types.put("expect_column_value_z_scores_to_be_less_than", ValueExpectations::zScores);
    }

    static Meaning of(String name, String description, Kwargs kwargs, Function<List<BoundColumn>, Judge> judge) {
        return new Meaning(name, description, kwargs.column(), ResultShape.VALUES, judge);
    }

    private static Meaning between(Kwargs kwargs) {
        // Neither changes anything: times are recognised by their bounds, and a value of another kind always fails.
        kwargs.readsTimes();
        kwargs.fields.flag("allow_cross_type_comparisons", false);
        kwargs.fields.text("output_strftime_format");
        Bounds bounds = kwargs.closed(kwargs.bounds());
        return of("between", bounds.toString(), kwargs, new WithinBounds(bounds)::on);
    }

    private static Meaning inSet(Kwargs kwargs) {
        ValueSet set = kwargs.valueSet();
        if (!kwargs.fields.has("value_set")) {
            ValueTest any = (block, column, row) -> null;
            return of("one-of", "any value", kwargs, any::on);
        }
        return of("one-of", "one of " + set, kwargs, new Membership(set, true)::on);
    }

    private static Meaning notInSet(Kwargs kwargs) {
        kwargs.fields.require("value_set");
        ValueSet set = kwargs.valueSet();
        return of("none-of", "none of " + set, kwargs, new Membership(set, false)::on);
    }

    private static Meaning trend(String name, Operator strict, Operator lenient, Kwargs kwargs) {
        // Text is read as times in any case.
        kwargs.readsTimes();
        boolean strictly = kwargs.fields.flag("strictly", false);
        return of(
                name,
                (strictly ? "strictly " : "") + name,
                kwargs,
                columns -> new Trend(columns, strictly ? strict : lenient));
    }

    private static Meaning zScores(Kwargs kwargs) {
        double threshold = kwargs.requiredNumber("threshold").doubleValue();
        boolean bothSides = kwargs.fields.flag("double_sided", true);
        return of(
                "within-std-devs",
                "less than " + Decimals.written(threshold) + " standard deviations " + (bothSides ? "from" : "above")
                        + " the mean",
                kwargs,
                columns -> new ZScores(columns, threshold, bothSides));
    }
}
