package dev.rowpact.spark.internal.rules;

import dev.rowpact.internal.keys.ReferencedKeys;
import dev.rowpact.internal.keys.References;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.Division;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.SpanningJudge;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The partitions of the shuffle that take one rule's cells.
 *
 * @param judges whether the rule's rows are judged and counted there, and not only ranked
 * @param table for a reference, the position of the table that has the keys, and else -1
 */
public record Lane(int rule, int first, int partitions, boolean judges, int table) implements Serializable {
    /** The groups of a lane's chunks. Referenced keys come first. */
    public static final int KEYS = 0;

    public static final int ROWS = 1;

    public static Division division(BoundRule rule) {
        return ((SpanningJudge) rule.judge()).division();
    }

    /** The columns that a rule and its condition read. */
    public static Set<Integer> columns(Schema schema, BoundRule rule) {
        return indexes(rule.needsRecords() ? schema.columns() : rule.columnsRead());
    }

    /** The key that a reference names, in the table that has it. */
    public static List<BoundColumn> referencedColumns(BoundRule rule, Schema other) {
        return ReferencedKeys.columnsIn(other, ((References) rule.judge()).components());
    }

    public static Set<Integer> indexes(List<BoundColumn> columns) {
        return columns.stream().map(BoundColumn::index).collect(Collectors.toSet());
    }
}
