package dev.rowpact.internal.read;

import dev.rowpact.ReadOptions;
import dev.rowpact.format.FormatInput;
import dev.rowpact.internal.engine.RunSettings;
import dev.rowpact.internal.model.Schema;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a run wants of a source. It needs all fields, beyond the contract's, when rows are to be written out. */
public record ReadRequest(
        Schema schema,
        ReadOptions options,
        RunSettings settings,
        boolean allFields,
        @Nullable Consumer<String> hashListener) {

    public ReadRequest(Schema schema, ReadOptions options, RunSettings settings, boolean allFields) {
        this(schema, options, settings, allFields, null);
    }

    /** Refuses options that choose a table where there is nothing to choose, since the user meant another. */
    public void requireUsable(boolean hasSheets, boolean isJson) throws IOException {
        if ((options.sheet() != null && !hasSheets) || (options.jsonPointer() != null && !isJson)) {
            throw new IOException(
                    options.sheet() != null && !hasSheets
                            ? "--sheet was given, but this is no workbook"
                            : "--json-pointer was given, but this is not JSON");
        }
    }

    public void requireWidth(long columns) throws IOException {
        if (columns > options.maxColumns()) {
            throw FormatInput.pastLimit("the table has more than", options.maxColumns(), "column", "--max-columns");
        }
    }
}
