package dev.rowpact.documents.internal.frictionless.export;

import dev.rowpact.ReadOptions;
import dev.rowpact.documents.internal.export.Omissions;
import dev.rowpact.documents.internal.frictionless.casts.FieldCast;
import dev.rowpact.internal.model.Schema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes how a loaded contract reads its files, in the words of Table Dialect. */
final class DialectWriter {
    private DialectWriter() {}

    static void write(Schema schema, ReadOptions options, Map<String, Object> extension, Omissions omissions) {
        Map<String, Object> dialect = new LinkedHashMap<>();
        if (options.separator() != null) {
            dialect.put("delimiter", options.separator().toString());
        }
        Integer headerLine = options.headerLine();
        if (headerLine != null) {
            dialect.put(
                    headerLine > 1 ? "headerRows" : "header",
                    headerLine > 1 ? List.of(headerLine) : (Object) (headerLine == 1));
        }
        SchemaWriter.putUnlessEmpty(dialect, "sheetName", options.sheet());
        String pointer = options.jsonPointer();
        boolean isProperty = pointer != null && pointer.matches("/[^/]*");
        if (pointer != null && isProperty) {
            dialect.put("property", pointer.substring(1).replace("~1", "/").replace("~0", "~"));
        }
        SchemaWriter.putUnlessEmpty(
                dialect,
                "skipInitialSpace",
                schema.columns().stream()
                        .anyMatch(column -> column.format() instanceof FieldCast cast && !cast.keepsPadding()));
        SchemaWriter.putUnlessEmpty(
                extension,
                "encoding",
                options.encoding() == null ? null : options.encoding().name());
        SchemaWriter.putUnlessEmpty(extension, "dialect", dialect);

        Map<String, Object> others = new LinkedHashMap<>();
        SchemaWriter.putUnlessEmpty(others, "format", options.format());
        SchemaWriter.putUnlessEmpty(others, "strict reading", options.isStrict());
        SchemaWriter.putUnlessEmpty(others, "decimal mark", options.decimalMark());
        SchemaWriter.putUnlessEmpty(others, "date order", options.dateOrder());
        SchemaWriter.putUnlessEmpty(others, "trailing separators", Objects.toString(options.trailingSeparators(), ""));
        SchemaWriter.putUnlessEmpty(others, "JSON Pointer", isProperty ? null : pointer);
        others.forEach((option, value) -> omissions.add(
                schema.spec().name(), "its " + option + " (" + value + ") has no place in a Table Dialect"));
    }
}
