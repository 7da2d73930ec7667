package dev.rowpact.spark.internal.home;

import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;

/**
 * A row with all its failures.
 *
 * @param values those that were carried, if any
 * @param name its identifying values as text, if it has failures and there are such columns
 */
public record JudgedRow(@Nullable InternalRow values, List<Failure> failures, boolean isRejected, String name) {
    public List<Failure> worded() {
        return failures.stream().filter(failure -> failure.message() != null).toList();
    }
}
