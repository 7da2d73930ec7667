package dev.rowpact.catalog.internal.store;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.rowpact.catalog.internal.model.ColumnFindings;
import dev.rowpact.catalog.internal.model.Drift;
import dev.rowpact.catalog.internal.model.Findings;
import dev.rowpact.catalog.internal.model.Outline;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The forms in which values are stored. */
final class StoredValues {
    static final TypeReference<List<Drift>> DRIFT = new TypeReference<>() {};
    static final TypeReference<List<Findings.RuleCount>> RULES = new TypeReference<>() {};
    static final TypeReference<List<String>> TEXTS = new TypeReference<>() {};
    static final TypeReference<Map<String, String>> TEXT_MAP = new TypeReference<>() {};
    static final TypeReference<Outline> OUTLINE = new TypeReference<>() {};

    private StoredValues() {}

    /** Takes a row of {@code run_columns}. */
    static ColumnFindings.@Nullable Statistics statistics(ResultSet row) throws SQLException {
        if (row.getObject("value_count") == null) {
            return null;
        }
        return new ColumnFindings.Statistics(
                row.getLong("value_count"),
                row.getLong("null_count"),
                row.getLong("unreadable_count"),
                row.getString("min"),
                row.getString("max"),
                number(row, "mean"),
                number(row, "std_dev"),
                row.getLong("distinct_count"),
                row.getBoolean("distinct_estimated"));
    }

    private static @Nullable Double number(ResultSet row, String column) throws SQLException {
        double value = row.getDouble(column);
        return row.wasNull() ? null : value;
    }
}
