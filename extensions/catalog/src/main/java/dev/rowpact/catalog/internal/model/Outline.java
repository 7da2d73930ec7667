package dev.rowpact.catalog.internal.model;

import dev.rowpact.Contract;
import dev.rowpact.annotations.Severity;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A contract in words, which can be shown without its code. */
public record Outline(String name, String version, String description, List<ColumnLine> columns, List<RuleLine> rules) {

    public record ColumnLine(
            String name,
            String type,
            String description,
            @Nullable String format,
            @Nullable String defaultValue,
            boolean mayBeAbsent,
            boolean sensitive) {}

    public record RuleLine(
            String id,
            String name,
            @Nullable String column,
            String description,
            boolean warns,
            double mostly,
            Map<String, String> settings,
            Map<String, String> meta) {}

    public static Outline of(Contract<?> contract) {
        return new Outline(
                contract.name(),
                contract.version(),
                contract.description(),
                contract.columns().stream()
                        .map(column -> new ColumnLine(
                                column.name(),
                                column.typeName(),
                                column.description(),
                                column.format(),
                                column.defaultValue(),
                                column.mayBeAbsent(),
                                column.isSensitive()))
                        .toList(),
                contract.rules().stream()
                        .map(rule -> new RuleLine(
                                rule.id(),
                                rule.name(),
                                rule.column(),
                                rule.description(),
                                rule.severity() == Severity.WARNING,
                                rule.mostly(),
                                rule.settings(),
                                rule.meta()))
                        .toList());
    }
}
