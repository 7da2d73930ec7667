package dev.rowpact.internal.split;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.rowpact.format.TableWriter;
import dev.rowpact.internal.files.OutputFile;
import dev.rowpact.internal.input.TableFormats;
import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.spelling.Cast;
import dev.rowpact.internal.types.CharType;
import dev.rowpact.internal.types.DynamicType;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.UserType;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes rows with the contract's names and typed values, unchanged, since they are data for programs. */
final class ValueWriters {
    private ValueWriters() {}

    static boolean isDelimited(String format) {
        return format.equals("csv") || format.equals("tsv");
    }

    /** Only a delimited file has the extra columns. */
    static ValueWriter open(OutputFile file, List<BoundColumn> columns, List<String> extras) throws IOException {
        String format = OutputFile.formatOf(file.path());
        if (isDelimited(format)) {
            return new Delimited(new DelimitedWriter(file.stream(), format), columns, extras);
        }
        if (format.equals("jsonl")) {
            return new Lines(JsonValues.linesGenerator(file.stream()), columns);
        }
        List<TableWriter.Field> fields = columns.stream()
                .map(column -> new TableWriter.Field(
                        column.name(),
                        isText(column) || column.type() instanceof DynamicType
                                ? String.class
                                : MethodType.methodType(column.spec().javaType())
                                        .wrap()
                                        .returnType()))
                .toList();
        return new Typed(
                requireNonNull(TableFormats.named(format)).write(fields, file.stream()), columns, new ArrayList<>());
    }

    private static boolean isText(BoundColumn column) {
        return column.type() instanceof EnumType
                || column.type() instanceof CharType
                || column.type() instanceof UserType
                || column.type() instanceof NestedType;
    }

    /** A user's type is written as the text that it was made from, since its {@code toString} may be anything. */
    private static @Nullable Object value(ValueWriter.Row row, BoundColumn column) {
        Object value = row.value(column);
        if (value == null || !isText(column)) {
            return value;
        }
        return column.type() instanceof UserType
                ? row.spelling(column)
                : column.type().format(value);
    }

    /** Only JSON has cells of any type, so elsewhere a column without one keeps its text. */
    private static @Nullable Object valueOrSpelling(ValueWriter.Row row, BoundColumn column) {
        Object value = value(row, column);
        return value != null && column.type() instanceof DynamicType && !(value instanceof String)
                ? row.spelling(column)
                : value;
    }

    private record Lines(JsonGenerator json, List<BoundColumn> columns) implements ValueWriter {
        @Override
        public void write(Row row) throws IOException {
            json.writeStartObject();
            for (BoundColumn column : columns) {
                Object value = value(row, column);
                if (value instanceof String object && column.spec().reading().gathering() != null) {
                    JsonValues.copyFields(object, json);
                } else if (value instanceof String nested
                        && (column.type() instanceof NestedType
                                || (column.format() instanceof Cast cast && cast.givesJson()))) {
                    json.writeFieldName(column.name());
                    json.writeRawValue(nested);
                } else if (column.spec().reading().gathering() == null) {
                    json.writeFieldName(column.name());
                    JsonValues.writeScalar(value, json);
                }
            }
            json.writeEndObject();
            json.writeRaw('\n');
        }

        @Override
        public void finish() throws IOException {
            json.flush();
        }
    }

    private record Typed(TableWriter writer, List<BoundColumn> columns, List<@Nullable Object> values)
            implements ValueWriter {
        @Override
        public void write(Row row) throws IOException {
            values.clear();
            columns.forEach(column -> values.add(valueOrSpelling(row, column)));
            writer.write(values);
        }

        @Override
        public void finish() throws IOException {
            writer.finish();
        }

        @Override
        public void close() throws IOException {
            writer.close();
        }
    }

    private static final class Delimited implements ValueWriter {
        private final DelimitedWriter out;
        private final List<BoundColumn> columns;
        private final List<String> extras;

        Delimited(DelimitedWriter out, List<BoundColumn> columns, List<String> extras) throws IOException {
            this.out = out;
            this.columns = columns;
            this.extras = extras;
            for (String name : Stream.concat(columns.stream().map(BoundColumn::name), extras.stream())
                    .toList()) {
                out.cell(name);
            }
            out.endRow();
        }

        /** A column with a format keeps it, so that the output passes the same contract. */
        @Override
        public void write(Row row) throws IOException {
            for (BoundColumn column : columns) {
                Object value = valueOrSpelling(row, column);
                out.cell(
                        value == null
                                ? (column.format() instanceof Cast cast ? cast.nullText() : null)
                                : column.format() != null ? column.format().spell(value) : JsonValues.plainText(value));
            }
            for (int extra = 0; extra < extras.size(); extra++) {
                out.cell(row.extra(extra));
            }
            out.endRow();
        }

        @Override
        public void finish() throws IOException {
            out.flush();
        }
    }
}
