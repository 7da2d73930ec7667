package dev.rowpact.documents.internal.odcs;

import dev.rowpact.documents.internal.load.ColumnDraft;
import dev.rowpact.documents.internal.load.RuleValues;
import dev.rowpact.documents.internal.load.WholeNumbers;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.spi.rules.MultipleOfRule;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The options of the logical types {@code integer} and {@code number}. */
final class NumberOptions {
    private NumberOptions() {}

    static void readInteger(Fields options, ColumnDraft column, Problems problems) {
        String format =
                options.choice("format", List.of("i8", "i16", "i32", "i64", "i128", "u8", "u16", "u32", "u64", "u128"));
        if (format != null) {
            WholeNumbers.set(
                    column, format.startsWith("i"), Integer.parseInt(format.substring(1)), options.place("format"));
        } else {
            boolean isWide = Stream.of("minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum")
                    .flatMap(key -> Stream.ofNullable(options.node(key)))
                    .anyMatch(bound -> bound.plain() instanceof BigDecimal number
                            && number.toBigInteger().bitLength() >= Long.SIZE);
            column.type(isWide ? BigInteger.class : Long.class);
        }
        readRules(options, column, problems);
    }

    static void readNumber(Fields options, ColumnDraft column, Problems problems) {
        String format = options.choice("format", List.of("f32", "f64"));
        column.type(format == null ? BigDecimal.class : format.equals("f32") ? Float.class : Double.class);
        readRules(options, column, problems);
    }

    private static void readRules(Fields options, ColumnDraft column, Problems problems) {
        Bounds.read(options, column, UnaryOperator.identity(), problems);
        BigDecimal factor = options.number("multipleOf");
        if (factor != null) {
            column.rule(new MultipleOfRule(RuleValues.of(factor)), options.place("multipleOf"));
        }
    }
}
