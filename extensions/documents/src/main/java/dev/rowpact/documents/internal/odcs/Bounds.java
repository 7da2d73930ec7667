package dev.rowpact.documents.internal.odcs;

import dev.rowpact.documents.internal.load.ColumnDraft;
import dev.rowpact.documents.internal.load.RuleValues;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.spi.Literal;
import dev.rowpact.spi.rules.BetweenRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads the ends of a range. In 3.0 {@code exclusiveMinimum} is a flag on {@code minimum}, and in 3.1 a bound of its own. */
final class Bounds {
    private record End(@Nullable Literal value, boolean exclusive) {}

    private static final End OPEN = new End(null, false);

    private Bounds() {}

    static void read(Fields options, ColumnDraft column, UnaryOperator<Literal> completed, Problems problems) {
        List<End> lower = ends(options, "Minimum", column, completed, problems);
        List<End> upper = ends(options, "Maximum", column, completed, problems);
        for (int i = 0; i < Math.max(lower.size(), upper.size()); i++) {
            End min = i < lower.size() ? lower.get(i) : OPEN;
            End max = i < upper.size() ? upper.get(i) : OPEN;
            column.rule(new BetweenRule(min.value(), min.exclusive(), max.value(), max.exclusive()), options.place());
        }
    }

    private static List<End> ends(
            Fields options, String side, ColumnDraft column, UnaryOperator<Literal> completed, Problems problems) {
        String plainKey = side.toLowerCase(Locale.ROOT);
        Node plain = options.node(plainKey);
        Node exclusive = options.node("exclusive" + side);
        Boolean flag = (exclusive != null && exclusive.plain() instanceof Boolean given) ? given : null;
        if (Boolean.TRUE.equals(flag) && plain == null) {
            problems.invalid(options.place("exclusive" + side), "is true, but there is no " + plainKey);
        }
        List<End> ends = new ArrayList<>();
        Literal value = plain == null ? null : RuleValues.of(plain, column.type(), problems);
        if (value != null) {
            ends.add(new End(completed.apply(value), Boolean.TRUE.equals(flag)));
        }
        value = exclusive == null || flag != null ? null : RuleValues.of(exclusive, column.type(), problems);
        if (value != null) {
            ends.add(new End(completed.apply(value), true));
        }
        return ends;
    }
}
