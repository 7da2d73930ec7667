package dev.rowpact.documents.internal.gx;

import dev.rowpact.documents.internal.gx.checks.Aggregate;
import dev.rowpact.documents.internal.gx.checks.Bounds;
import dev.rowpact.documents.internal.gx.checks.Counting;
import dev.rowpact.documents.internal.gx.checks.Header;
import dev.rowpact.documents.internal.gx.checks.Measure;
import dev.rowpact.documents.internal.gx.checks.Values;
import dev.rowpact.internal.text.Words;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** The expectations on a table's rows and columns as such. */
final class TableExpectations {
    private TableExpectations() {}

    static void addTo(Map<String, Function<Kwargs, Meaning>> types) {
        types.put("expect_table_row_count_to_be_between", kwargs -> rows(kwargs.numberBounds()));
        types.put("expect_table_row_count_to_equal", kwargs -> rows(Bounds.exactly(kwargs.requiredNumber("value"))));
        types.put("expect_table_column_count_to_be_between", kwargs -> columns(kwargs.numberBounds()));
        types.put(
                "expect_table_column_count_to_equal",
                kwargs -> columns(Bounds.exactly(kwargs.requiredNumber("value"))));
        types.put("expect_column_to_exist", TableExpectations::exists);
        types.put("expect_table_columns_to_match_ordered_list", kwargs -> {
            List<String> names = kwargs.fields.has("column_list") ? kwargs.fields.texts("column_list") : null;
            return of(
                    "column-list",
                    names == null ? "any columns" : "the columns " + Values.showAll(names) + ", in this order",
                    () -> Header.inOrder(names));
        });
        types.put("expect_table_columns_to_match_set", kwargs -> {
            List<String> names = kwargs.fields.texts("column_set");
            boolean exactly = kwargs.fields.flag("exact_match", true);
            return of(
                    "column-set",
                    (exactly ? "exactly" : "at least") + " the columns " + Values.showAll(names),
                    () -> Header.among(names, exactly));
        });
    }

    private static Meaning rows(Bounds bounds) {
        return of("row-count", "number of rows " + bounds, () -> Counting.rows(bounds));
    }

    private static Meaning columns(Bounds bounds) {
        return of("column-count", "number of columns " + bounds, () -> Header.count(bounds));
    }

    private static Meaning exists(Kwargs kwargs) {
        String name = kwargs.text("column");
        Number given = kwargs.number("column_index");
        Long index = given instanceof Long whole ? whole : null;
        if (given != null && index == null) {
            kwargs.invalid("column_index", "must be a whole number");
        }
        return new Meaning(
                "exists",
                "a column " + Words.quoted(name) + (index == null ? "" : " at index " + index),
                List.of(name),
                ResultShape.EXISTENCE,
                columns -> new Aggregate(columns, workspace -> Header.has(name, index)));
    }

    private static Meaning of(String name, String description, Supplier<Measure> start) {
        return new Meaning(
                name,
                description,
                List.of(),
                ResultShape.TABLE,
                columns -> new Aggregate(columns, workspace -> start.get()));
    }
}
