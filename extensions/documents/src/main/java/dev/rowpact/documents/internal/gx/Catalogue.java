package dev.rowpact.documents.internal.gx;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The expectations that are supported, by their types. */
final class Catalogue {
    /** Core expectations that run a query, or need a second table. */
    static final Set<String> NEEDING_SQL = Set.of(
            "unexpected_rows_expectation",
            "expect_table_row_count_to_equal_other_table",
            "expect_query_results_to_match_comparison");

    private static final Map<String, Function<Kwargs, Meaning>> BY_TYPE = new TreeMap<>();

    static {
        ValueExpectations.addTo(BY_TYPE);
        TextExpectations.addTo(BY_TYPE);
        RowExpectations.addTo(BY_TYPE);
        ColumnExpectations.addTo(BY_TYPE);
        TableExpectations.addTo(BY_TYPE);
    }

    private Catalogue() {}

    static Set<String> types() {
        return BY_TYPE.keySet();
    }

    static @Nullable Function<Kwargs, Meaning> named(String type) {
        return BY_TYPE.get(type);
    }
}
