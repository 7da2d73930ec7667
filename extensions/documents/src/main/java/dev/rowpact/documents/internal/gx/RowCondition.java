package dev.rowpact.documents.internal.gx;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.checks.Operator;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.spi.Cells;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which rows an expectation applies to. The test gets the cells of its columns, in their order. */
record RowCondition(String text, List<String> columns, Predicate<Cells> test) {
    private static final List<String> PARSERS =
            List.of("pandas", "python", "great_expectations", "great_expectations__experimental__", "spark");

    /** Null if there is none, or if it was refused. */
    static @Nullable RowCondition read(Fields kwargs, Problems problems) {
        String parser = kwargs.choice("condition_parser", PARSERS);
        Node node = kwargs.node("row_condition");
        if (node == null || "".equals(node.plain())) {
            return null;
        }
        if ("spark".equals(parser)) {
            problems.unsupported(
                    kwargs.place("condition_parser"),
                    "conditions in Spark SQL are not supported; write this one for pandas");
            return null;
        }
        int before = problems.count();
        Conditions conditions = new Conditions();
        Predicate<Cells> test = node instanceof Node.Scalar
                ? query(node, conditions, problems)
                : structured(node, conditions, problems);
        if (conditions.columns().isEmpty() && problems.count() == before) {
            problems.invalid(node.place(), "names no column");
        }
        String text = node instanceof Node.Scalar scalar ? scalar.text() : Kwargs.json(node.plain());
        return problems.count() > before ? null : new RowCondition(text, conditions.columns(), test);
    }

    private static Predicate<Cells> query(Node node, Conditions conditions, Problems problems) {
        try {
            return QueryParser.parse(Objects.requireNonNullElse(Fields.text(node, problems), ""), conditions);
        } catch (DefinitionException e) {
            problems.unsupported(
                    node.place(),
                    node.shown() + " " + e.getMessage()
                            + "; a condition may have comparisons, in, tests for null, and, or and not");
            return cells -> false;
        }
    }

    private static Predicate<Cells> structured(Node node, Conditions conditions, Problems problems) {
        Fields fields = Fields.of(node, problems);
        fields.require("type");
        String type = Objects.requireNonNullElse(
                fields.choice("type", List.of("comparison", "nullity", "and", "or", "pass_through")), "");
        Predicate<Cells> test = cells -> false;
        switch (type) {
            case "comparison" -> test = comparison(fields, column(fields, conditions), problems);
            case "nullity" -> {
                Predicate<Cells> isNull = Conditions.isNull(column(fields, conditions));
                test = fields.require("is_null") && fields.flag("is_null", true) ? isNull : isNull.negate();
            }
            case "and", "or" -> {
                if (fields.require("conditions") && fields.list("conditions").isEmpty()) {
                    problems.invalid(fields.place("conditions"), "must list at least one condition");
                }
                test = Conditions.joined(
                        fields.list("conditions").stream()
                                .map(part -> structured(part, conditions, problems))
                                .toList(),
                        type.equals("and"));
            }
            case "pass_through" -> {
                if (fields.require("pass_through_filter")) {
                    test = query(requireNonNull(fields.node("pass_through_filter")), conditions, problems);
                }
            }
            default -> {
                return test;
            }
        }
        fields.refuseOthers();
        return test;
    }

    private static Conditions.Operand column(Fields fields, Conditions conditions) {
        Fields column = fields.object("column");
        column.require("name");
        Conditions.Operand operand = conditions.column(column.text("name", ""));
        column.refuseOthers();
        return operand;
    }

    private static Predicate<Cells> comparison(Fields fields, Conditions.Operand column, Problems problems) {
        fields.require("operator");
        fields.require("parameter");
        String symbol = fields.choice(
                "operator",
                Stream.concat(Conditions.OPERATORS.stream().map(Operator::symbol), Stream.of("IN", "NOT_IN"))
                        .toList());
        Kwargs values = new Kwargs(fields, problems);
        if ("IN".equals(symbol) || "NOT_IN".equals(symbol)) {
            Predicate<Cells> among = Conditions.among(column, values.literals("parameter"));
            return "IN".equals(symbol) ? among : among.negate();
        }
        Object literal = values.literal("parameter");
        Operator operator = symbol == null ? null : Conditions.operator(symbol);
        return operator == null ? cells -> false : Conditions.comparison(column, operator, cells -> literal);
    }
}
