package dev.rowpact.documents.internal.sql;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.export.Exporter;
import dev.rowpact.documents.internal.export.Omissions;
import dev.rowpact.internal.checks.Comparison;
import dev.rowpact.internal.checks.Presence;
import dev.rowpact.internal.keys.Uniqueness;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.BoundRule;
import dev.rowpact.internal.model.CellJudge;
import dev.rowpact.internal.model.ContractSpec;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.model.Reading;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.model.SpanningJudge;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import dev.rowpact.spi.rules.PrimaryKeyRule;
import dev.rowpact.spi.rules.ReferencesRule;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** Writes {@code CREATE TABLE}, with a constraint for each rule that SQL can enforce. */
public final class SqlExporter implements Exporter {
    /** PostgreSQL cuts longer names, which could then clash. */
    private static final int LONGEST_NAME = 63;

    @Override
    public String write(Schema schema, Omissions omissions) {
        ContractSpec spec = schema.spec();
        if (schema.columns().isEmpty()) {
            throw new IllegalArgumentException(spec.name() + " names no column, so it has no table in SQL");
        }
        List<SqlColumn> columns = columns(schema, omissions);
        List<String> parts = new ArrayList<>();
        Set<Integer> required = new HashSet<>();
        List<String> constraints = constraints(schema, columns, required, omissions);
        for (SqlColumn column : columns) {
            parts.add(column.name() + " " + column.sqlType() + defaultOf(column, omissions)
                    + (required.contains(column.column().index()) ? " NOT NULL" : ""));
        }
        parts.addAll(constraints);
        if (spec.explicitConstructor()) {
            omissions.add(spec.name(), "its constructor is Java code");
        }
        StringBuilder sql = new StringBuilder();
        omissions
                .lines()
                .forEach(line -> sql.append("-- Not exported: ").append(line).append('\n'));
        String table = Quoting.name(spec.name());
        sql.append("CREATE TABLE " + table + " (\n    " + String.join(",\n    ", parts) + "\n);\n");
        sql.append(comment("TABLE " + table, spec.description()));
        columns.forEach(column -> sql.append(comment(
                "COLUMN " + table + "." + column.name(), column.column().spec().description())));
        return sql.toString();
    }

    private static List<SqlColumn> columns(Schema schema, Omissions omissions) {
        List<SqlColumn> columns = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (BoundColumn column : schema.columns()) {
            String name = Words.printable(column.name());
            // DuckDB ignores case even in quoted names.
            for (int copy = 2; !taken.add(Names.folded(name)); copy++) {
                name = Words.printable(column.name()) + "_" + copy;
            }
            if (!name.equals(column.name())) {
                omissions.add(column.name(), "the column is named " + Quoting.name(name));
            }
            SqlColumn sql = SqlColumn.of(column, name);
            Reading reading = column.spec().reading();
            if (sql.loss() != null) {
                omissions.add(column.name(), sql.loss());
            }
            if (reading.format() != null
                    || (reading.nullTokens() != null && !List.of("").containsAll(reading.nullTokens()))) {
                omissions.add(column.name(), "a table does not say how its values and nulls are spelt");
            }
            if (reading.sensitive()) {
                omissions.add(column.name(), "a database does not hide a sensitive column's values");
            }
            columns.add(sql);
        }
        return columns;
    }

    private static List<String> constraints(
            Schema schema, List<SqlColumn> columns, Set<Integer> required, Omissions omissions) {
        List<String> constraints = new ArrayList<>();
        Set<Set<BoundColumn>> keys = new HashSet<>();
        boolean hasPrimaryKey = false;
        for (BoundRule rule : schema.rules()) {
            List<SqlColumn> on = rule.judge().columns().stream()
                    .map(column -> columns.get(column.index()))
                    .toList();
            try {
                String constraint = null;
                if (rule.declared() == null) {
                    String condition = on.isEmpty() ? null : Conditions.ofType(on.get(0));
                    constraint = condition == null ? null : "CHECK (" + condition + ")";
                } else if (!rule.holdsAlways()) {
                    throw new NoSql(
                            rule.condition() != null
                                    ? "its condition has no form in SQL"
                                    : "a constraint can neither warn nor tolerate");
                } else if (rule.judge() instanceof Presence) {
                    required.add(on.get(0).column().index());
                } else if (rule.judge() instanceof Uniqueness) {
                    boolean primary = !hasPrimaryKey && rule.declared().definition() instanceof PrimaryKeyRule;
                    String key = (primary ? "PRIMARY KEY" : "UNIQUE") + key(on);
                    boolean isNew = keys.add(Set.copyOf(rule.judge().columns()));
                    hasPrimaryKey |= primary && isNew;
                    constraint = isNew ? key : null;
                } else {
                    constraint = "CHECK (" + condition(rule, columns) + ")";
                }
                if (constraint != null) {
                    String name = Quoting.name(
                            schema.spec().name() + "." + rule.info().id());
                    constraints.add((name.getBytes(StandardCharsets.UTF_8).length <= LONGEST_NAME
                                    ? "CONSTRAINT " + name + " "
                                    : "")
                            + constraint);
                }
            } catch (NoSql | DefinitionException e) {
                omissions.add(rule, String.valueOf(e.getMessage()));
            }
        }
        return constraints;
    }

    private static String key(List<SqlColumn> columns) throws NoSql {
        StringJoiner names = new StringJoiner(", ", " (", ")");
        for (SqlColumn column : columns) {
            Conditions.requireNative(column);
            names.add(column.name());
        }
        return names.toString();
    }

    private static String condition(BoundRule rule, List<SqlColumn> columns) throws NoSql, DefinitionException {
        if (rule.judge() instanceof CellJudge cell) {
            return Conditions.ofCell(cell.rule(), columns.get(cell.column().index()));
        }
        if (rule.judge() instanceof Comparison comparison) {
            return Conditions.ofComparison(comparison, columns);
        }
        if (requireNonNull(rule.declared()).definition() instanceof ReferencesRule) {
            throw new NoSql("add the foreign key once both tables exist");
        }
        throw new NoSql(
                rule.judge() instanceof SpanningJudge
                        ? "a check sees one row only"
                        : "SQL has no check that means the same");
    }

    private static String defaultOf(SqlColumn column, Omissions omissions) {
        Object value = column.column().defaultValue();
        if (value == null) {
            return "";
        }
        try {
            Conditions.requireNative(column);
            String clause = " DEFAULT " + column.literal(value);
            omissions.add(column.column().name(), "the default fills a value that is left out, but not a null");
            return clause;
        } catch (NoSql e) {
            omissions.add(column.column().name(), "it has no default, since " + e.getMessage());
            return "";
        }
    }

    private static String comment(String subject, String description) {
        return description.isEmpty() ? "" : "COMMENT ON " + subject + " IS " + Quoting.remark(description) + ";\n";
    }
}
