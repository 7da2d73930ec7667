package dev.rowpact.documents.internal.gx;

import dev.rowpact.documents.internal.gx.checks.CompoundKey;
import dev.rowpact.documents.internal.gx.checks.Ignoring;
import dev.rowpact.documents.internal.gx.checks.RowCheck;
import dev.rowpact.documents.internal.gx.checks.Values;
import dev.rowpact.internal.checks.Operator;
import dev.rowpact.internal.keys.Copies;
import dev.rowpact.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The expectations on several columns of each row. */
final class RowExpectations {
    // For all missing, any missing and none.
    private static final List<String> OF_PAIRS =
            List.of("both_values_are_missing", "either_value_is_missing", "neither");
    private static final List<String> OF_LISTS = List.of("all_values_are_missing", "any_value_is_missing", "never");

    private RowExpectations() {}

    static void addTo(Map<String, Function<Kwargs, Meaning>> types) {
        types.put("expect_column_pair_values_to_be_equal", kwargs -> comparison(Operator.EQUAL, kwargs));
        types.put("expect_column_pair_values_a_to_be_greater_than_b", kwargs -> {
            kwargs.fields.flag("allow_cross_type_comparisons", false);
            return comparison(kwargs.fields.flag("or_equal", false) ? Operator.AT_LEAST : Operator.GREATER, kwargs);
        });
        types.put("expect_column_pair_values_to_be_in_set", RowExpectations::pairsInSet);
        types.put("expect_multicolumn_sum_to_equal", kwargs -> {
            List<String> names = kwargs.texts("column_list", 1);
            Number total = kwargs.requiredNumber("sum_total");
            return check(
                    "sum",
                    String.join(" + ", names) + " == " + total,
                    names,
                    ResultShape.ROWS,
                    RowCheck.addingUpTo(total),
                    kwargs);
        });
        for (String type : List.of(
                "expect_select_column_values_to_be_unique_within_record", "expect_multicolumn_values_to_be_unique")) {
            types.put(type, kwargs -> {
                List<String> names = kwargs.texts("column_list", 2);
                return check(
                        "all-different",
                        String.join(" != ", names),
                        names,
                        ResultShape.ROWS,
                        RowCheck.allDifferent(),
                        kwargs);
            });
        }
        types.put("expect_compound_columns_to_be_unique", kwargs -> {
            List<String> names = kwargs.texts("column_list", 1);
            Ignoring ignoring = ignoring(OF_LISTS, kwargs);
            return new Meaning(
                    "unique",
                    "unique in " + String.join(", ", names),
                    names,
                    ResultShape.ROWS,
                    columns -> new CompoundKey(new Copies(columns), ignoring));
        });
    }

    private static Meaning comparison(Operator operator, Kwargs kwargs) {
        List<String> names = pair(kwargs);
        return check(
                "compare",
                String.join(" " + operator.symbol() + " ", names),
                names,
                ResultShape.PAIRS,
                RowCheck.comparing(operator, kwargs.readsTimes()),
                kwargs);
    }

    private static Meaning pairsInSet(Kwargs kwargs) {
        List<String> names = pair(kwargs);
        List<List<@Nullable Object>> pairs = new ArrayList<>();
        kwargs.fields.list("value_pairs_set").forEach(pair -> pairs.add(kwargs.literalsOf(kwargs.pair(pair))));
        String listed = Words.list(
                pairs.stream().map(pair -> "(" + Values.showAll(pair) + ")").toList());
        return check(
                "one-of",
                "(" + String.join(", ", names) + ") in [" + listed + "]",
                names,
                ResultShape.PAIRS,
                kwargs.fields.has("value_pairs_set") ? RowCheck.amongPairs(pairs) : any -> true,
                kwargs);
    }

    private static List<String> pair(Kwargs kwargs) {
        return List.of(kwargs.text("column_A"), kwargs.text("column_B"));
    }

    private static Meaning check(
            String name, String wanted, List<String> names, ResultShape shape, RowCheck.Test test, Kwargs kwargs) {
        Ignoring ignoring = ignoring(shape == ResultShape.PAIRS ? OF_PAIRS : OF_LISTS, kwargs);
        return new Meaning(name, wanted, names, shape, columns -> new RowCheck(columns, ignoring, test, wanted));
    }

    private static Ignoring ignoring(List<String> words, Kwargs kwargs) {
        // Older suites say "never" of pairs too.
        boolean never = "never".equals(kwargs.fields.text("ignore_row_if"));
        String word = never ? words.get(2) : kwargs.fields.choice("ignore_row_if", words);
        return word == null || word.equals(words.get(0))
                ? Ignoring.ALL_MISSING
                : word.equals(words.get(1)) ? Ignoring.ANY_MISSING : Ignoring.NONE;
    }
}
