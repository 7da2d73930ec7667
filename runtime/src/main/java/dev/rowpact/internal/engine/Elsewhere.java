package dev.rowpact.internal.engine;

import dev.rowpact.internal.report.Bands;
import dev.rowpact.internal.report.Finding;
import java.util.List;
import java.util.Map;

/**
 * What other machines found in a table's rows.
 *
 * @param failures by the rules' ids
 * @param kept in the report's order
 */
public record Elsewhere(
        long rows, long invalidRows, Subtotal counts, Map<String, Bands> failures, List<Finding> kept) {}
