package dev.rowpact.internal.split;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.rowpact.format.TableWriter;
import dev.rowpact.internal.files.OutputFile;
import dev.rowpact.internal.input.TableFormats;
import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.read.SourceBatch;
import dev.rowpact.internal.read.SourceFeed;
import dev.rowpact.internal.report.Finding;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.CharType;
import dev.rowpact.internal.types.EnumType;
import dev.rowpact.internal.types.NestedType;
import dev.rowpact.internal.types.UserType;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes valid rows with the contract's names and typed values, unchanged, since they are data for programs. */
final class ValidRows {
    private ValidRows() {}

    /** Adds a note if the format leaves out columns of the source. */
    static RowWriter open(OutputFile file, SourceFeed feed, Schema schema, List<String> notes) throws IOException {
        String format = OutputFile.formatOf(file.path());
        List<BoundColumn> columns = schema.columns();
        SourceFields extras = SourceFields.of(
                feed, schema, false, columns.stream().map(BoundColumn::name).toList());
        if (format.equals("csv") || format.equals("tsv")) {
            // Columns that a map gathers from a header are carried along as they were written.
            List<BoundColumn> single = columns.stream()
                    .filter(column -> column.spec().reading().gathering() == null || feed.field(column.index()) >= 0)
                    .toList();
            return new Delimited(new DelimitedWriter(file.stream(), format), single, extras);
        }
        List<String> left = IntStream.range(0, extras.fields().size())
                .filter(i -> !feed.isRead(extras.fields().get(i)))
                .mapToObj(extras.names()::get)
                .toList();
        if (!left.isEmpty()) {
            notes.add("the valid rows were written without " + Words.list(left) + ", which the contract does not name");
        }
        if (format.equals("jsonl")) {
            return new Lines(JsonValues.linesGenerator(file.stream()), columns);
        }
        List<TableWriter.Field> fields = columns.stream()
                .map(column -> new TableWriter.Field(
                        column.name(),
                        isText(column)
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
    private static @Nullable Object value(SourceBatch batch, BoundColumn column, int row) {
        Object value = batch.value(column.index(), row);
        if (value == null || !isText(column)) {
            return value;
        }
        return column.type() instanceof UserType
                ? batch.spelling(column.index(), row)
                : column.type().format(value);
    }

    private record Lines(JsonGenerator json, List<BoundColumn> columns) implements RowWriter {
        @Override
        public void write(SourceBatch batch, int row, List<Finding> reasons) throws IOException {
            json.writeStartObject();
            for (BoundColumn column : columns) {
                Object value = value(batch, column, row);
                if (value instanceof String object && column.spec().reading().gathering() != null) {
                    JsonValues.copyFields(object, json);
                } else if (value instanceof String nested && column.type() instanceof NestedType) {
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
            implements RowWriter {
        @Override
        public void write(SourceBatch batch, int row, List<Finding> reasons) throws IOException {
            values.clear();
            columns.forEach(column -> values.add(value(batch, column, row)));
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

    private static final class Delimited implements RowWriter {
        private final DelimitedWriter out;
        private final List<BoundColumn> columns;
        private final SourceFields extras;

        Delimited(DelimitedWriter out, List<BoundColumn> columns, SourceFields extras) throws IOException {
            this.out = out;
            this.columns = columns;
            this.extras = extras;
            for (String name : Stream.concat(columns.stream().map(BoundColumn::name), extras.names().stream())
                    .toList()) {
                out.cell(name);
            }
            out.endRow();
        }

        /** A column with a format keeps it, so that the output passes the same contract. */
        @Override
        public void write(SourceBatch batch, int row, List<Finding> reasons) throws IOException {
            for (BoundColumn column : columns) {
                Object value = value(batch, column, row);
                out.cell(
                        value == null
                                ? null
                                : column.format() != null ? column.format().spell(value) : JsonValues.plainText(value));
            }
            for (int field : extras.fields()) {
                out.cell(batch.raw().written(batch.raw().cell(row, field)));
            }
            out.endRow();
        }

        @Override
        public void finish() throws IOException {
            out.flush();
        }
    }
}
