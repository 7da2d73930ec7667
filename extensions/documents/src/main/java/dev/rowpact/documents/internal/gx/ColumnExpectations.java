package dev.rowpact.documents.internal.gx;

import dev.rowpact.annotations.Stat;
import dev.rowpact.documents.internal.gx.checks.Aggregate;
import dev.rowpact.documents.internal.gx.checks.Bounds;
import dev.rowpact.documents.internal.gx.checks.ColumnType;
import dev.rowpact.documents.internal.gx.checks.Commonest;
import dev.rowpact.documents.internal.gx.checks.Counting;
import dev.rowpact.documents.internal.gx.checks.DistinctValues;
import dev.rowpact.documents.internal.gx.checks.Dtype;
import dev.rowpact.documents.internal.gx.checks.Extreme;
import dev.rowpact.documents.internal.gx.checks.Measure;
import dev.rowpact.documents.internal.gx.checks.Quantiles;
import dev.rowpact.documents.internal.gx.checks.Sums;
import dev.rowpact.documents.internal.gx.checks.ValueSet;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.types.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The expectations on one column as a whole. */
final class ColumnExpectations {
    /** Starts a measure for one run. */
    interface Start {
        Measure of(BoundColumn column, Workspace workspace);
    }

    private ColumnExpectations() {}

    static void addTo(Map<String, Function<Kwargs, Meaning>> types) {
        types.put("expect_column_min_to_be_between", kwargs -> extreme("minimum", -1, kwargs));
        types.put("expect_column_max_to_be_between", kwargs -> extreme("maximum", 1, kwargs));
        types.put("expect_column_sum_to_be_between", kwargs -> totals("sum", Stat.SUM, kwargs));
        types.put("expect_column_mean_to_be_between", kwargs -> totals("mean", Stat.MEAN, kwargs));
        types.put("expect_column_stdev_to_be_between", kwargs -> totals("standard deviation", Stat.STD_DEV, kwargs));
        types.put(
                "expect_column_median_to_be_between",
                kwargs -> statistic(
                        "median",
                        kwargs,
                        bounds -> (column, workspace) ->
                                new Quantiles(column, List.of(new Quantiles.Wanted(0.5, bounds)), null, workspace)));
        types.put(
                "expect_column_unique_value_count_to_be_between",
                kwargs -> statistic(
                        "distinct count",
                        kwargs,
                        bounds -> (column, workspace) -> Counting.distinct(column, false, bounds, workspace)));
        types.put(
                "expect_column_proportion_of_unique_values_to_be_between",
                kwargs -> statistic(
                        "distinct share",
                        kwargs,
                        bounds -> (column, workspace) -> Counting.distinct(column, true, bounds, workspace)));
        types.put(
                "expect_column_proportion_of_non_null_values_to_be_between",
                kwargs -> statistic(
                        "share that is not null",
                        kwargs,
                        bounds -> (column, workspace) -> Counting.shareNotNull(column, bounds)));
        types.put("expect_column_quantile_values_to_be_between", ColumnExpectations::quantiles);
        types.put("expect_column_kl_divergence_to_be_less_than", Partitions::divergence);
        types.put(
                "expect_column_distinct_values_to_be_in_set",
                kwargs -> distinct("contains only ", true, false, kwargs));
        types.put(
                "expect_column_distinct_values_to_contain_set",
                kwargs -> distinct("contains all of ", false, true, kwargs));
        types.put(
                "expect_column_distinct_values_to_equal_set",
                kwargs -> distinct("contains exactly ", true, true, kwargs));
        types.put("expect_column_most_common_value_to_be_in_set", ColumnExpectations::commonest);
        types.put("expect_column_values_to_be_of_type", kwargs -> type("type_", kwargs));
        types.put("expect_column_values_to_be_in_type_list", kwargs -> type("type_list", kwargs));
    }

    static Meaning of(String name, String description, Kwargs kwargs, Start start) {
        return new Meaning(
                name,
                description,
                kwargs.column(),
                ResultShape.COLUMN,
                columns -> new Aggregate(columns, workspace -> start.of(columns.get(0), workspace)));
    }

    private static Meaning statistic(String name, Kwargs kwargs, Function<Bounds, Start> start) {
        Bounds bounds = kwargs.numberBounds();
        return of("statistic", name + " " + bounds, kwargs, start.apply(bounds));
    }

    private static Meaning totals(String name, Stat stat, Kwargs kwargs) {
        return statistic(name, kwargs, bounds -> (column, workspace) -> new Sums(column, stat, name, bounds));
    }

    private static Meaning extreme(String name, int direction, Kwargs kwargs) {
        Bounds bounds = kwargs.bounds();
        boolean readsTimes = kwargs.readsTimes();
        kwargs.fields.text("output_strftime_format");
        return of(
                "statistic",
                name + " " + bounds,
                kwargs,
                (column, workspace) -> new Extreme(column, direction, bounds, readsTimes));
    }

    private static Meaning quantiles(Kwargs kwargs) {
        kwargs.fields.require("quantile_ranges");
        Kwargs ranges = new Kwargs(kwargs.fields.object("quantile_ranges"), kwargs.problems);
        List<Double> shares = ranges.doubles("quantiles");
        List<Node> pairs = ranges.fields.list("value_ranges");
        ranges.fields.refuseOthers();
        if (shares.isEmpty()
                || shares.size() != pairs.size()
                || shares.stream().anyMatch(share -> share < 0 || share > 1)) {
            kwargs.invalid("quantile_ranges", "needs \"quantiles\" from 0 to 1, and as many \"value_ranges\"");
        }
        List<Quantiles.Wanted> wanted = new ArrayList<>();
        for (int i = 0; i < Math.min(shares.size(), pairs.size()); i++) {
            List<Node> ends = kwargs.pair(pairs.get(i));
            Bounds bounds = new Bounds(kwargs.numberOf(ends.get(0)), false, kwargs.numberOf(ends.get(1)), false);
            wanted.add(new Quantiles.Wanted(
                    shares.get(i), kwargs.ordered(bounds, pairs.get(i).place())));
        }
        // A flag or a number only allows a database to be less exact than this.
        String way = kwargs.literal("allow_relative_error") instanceof String
                ? kwargs.fields.choice(
                        "allow_relative_error", List.of("nearest", "lower", "higher", "midpoint", "linear"))
                : null;
        Quantiles.Between between =
                way == null ? Quantiles.Between.NEAREST : Quantiles.Between.valueOf(way.toUpperCase(Locale.ROOT));
        String description = wanted.stream()
                .map(one -> Decimals.written(one.share()) + " quantile " + one.bounds())
                .collect(Collectors.joining(", "));
        return of(
                "statistic",
                description,
                kwargs,
                (column, workspace) -> new Quantiles(column, wanted, between, workspace));
    }

    private static Meaning distinct(String verb, boolean within, boolean covers, Kwargs kwargs) {
        ValueSet set = kwargs.valueSet();
        boolean anything = !covers && kwargs.fields.list("value_set").isEmpty();
        return of(
                "contains",
                anything ? "contains any values" : verb + set,
                kwargs,
                (column, workspace) -> new DistinctValues(column, set, within && !anything, covers, workspace));
    }

    private static Meaning commonest(Kwargs kwargs) {
        ValueSet set = kwargs.valueSet();
        boolean tiesPass = kwargs.fields.flag("ties_okay", false);
        return of(
                "statistic",
                "commonest value one of " + set,
                kwargs,
                (column, workspace) -> new Commonest(column, set, tiesPass, workspace));
    }

    /** A list often has the names that databases give to a type beside those of pandas, and only the latter count. */
    private static Meaning type(String key, Kwargs kwargs) {
        List<String> given = kwargs.fields.texts(key);
        List<String> known = Dtype.allNames();
        List<String> names = given.stream().filter(known::contains).toList();
        if (names.isEmpty() && (key.equals("type_") ? kwargs.fields.require(key) : kwargs.fields.has(key))) {
            kwargs.problems.unsupported(
                    kwargs.fields.place(key),
                    "names no type that pandas gives to a file's column, such as int64, float64, bool or str"
                            + (given.isEmpty() ? "" : Names.suggestion(given.get(0), known)));
        }
        double mostly = kwargs.share("mostly", 1);
        return of(
                "column-type",
                names.isEmpty() ? "of any type" : "of the type " + String.join(" or ", names),
                kwargs,
                (column, workspace) -> new ColumnType(column, names, mostly));
    }
}
