package dev.rowpact.documents.internal.linter;

import dev.rowpact.documents.internal.load.ColumnDraft;
import dev.rowpact.documents.internal.load.Draft;
import dev.rowpact.documents.internal.load.Importer;
import dev.rowpact.documents.internal.load.Importer.Table;
import dev.rowpact.documents.internal.load.LoadSettings;
import dev.rowpact.documents.internal.load.RuleWords;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.model.Layout;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import dev.rowpact.spi.RuleOptions;
import dev.rowpact.spi.rules.PrimaryKeyRule;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads data_linter's table metadata, which is mojap-metadata's form, with data_linter's default switches. */
public final class LinterImporter implements Importer {
    static final String KIND = "data_linter";

    /** The form allows any key, but these have an effect only in their own place, or in another tool. */
    private static final List<String> MISPLACED = List.of("format", "partitions", "columns");

    @Override
    public String hallmark() {
        return "data_linter's metadata has \"columns\"";
    }

    @Override
    public boolean recognizes(Node.Entries root) {
        return root.has("columns");
    }

    @Override
    public List<Table> tables(Node.Entries root, String stem, LoadSettings settings, Problems problems) {
        String name = Fields.of(root, problems).text("name", stem);
        return List.of(new Table(name, List.of(), own -> read(Fields.of(root, own), name, own)));
    }

    private static Draft read(Fields table, String name, Problems problems) {
        Draft draft = new Draft(KIND, table.text("name", name));
        draft.description = table.text("description", "");
        draft.layout = new Layout(true, false, false);
        draft.keepsEmptyRows = true;
        table.keep(
                draft.properties,
                "$schema",
                "file_format",
                "sensitive",
                "partitions",
                "database_name",
                "table_location");
        LinterColumns columns = new LinterColumns(
                draft, table.text("file_format", "csv").toLowerCase(Locale.ROOT).contains("csv"), problems);
        table.list("columns").forEach(columns::read);
        if (draft.columns().isEmpty()) {
            problems.invalid(table.place("columns"), "lists no columns");
        }
        List<String> key = table.texts("primary_key");
        if (!key.isEmpty()) {
            draft.rule(new PrimaryKeyRule(key), RuleOptions.DEFAULT, table.place("primary_key"));
        }
        // A partition's value is in the file's path.
        for (String partition : table.texts("partitions")) {
            ColumnDraft column = draft.column(partition);
            if (column == null) {
                problems.invalid(
                        table.place("partitions"),
                        "names " + Words.quoted(partition) + ", which is not a column"
                                + Names.suggestion(
                                        partition,
                                        draft.columns().stream()
                                                .map(one -> one.name)
                                                .toList()));
            } else {
                column.mayBeAbsent = true;
            }
        }
        keepExtensions(table, draft.properties);
        return draft;
    }

    static void keepExtensions(Fields fields, Map<String, @Nullable Object> into) {
        fields.keepExtensions(
                into,
                key -> !fields.resemblesKnown(key) && !RuleWords.has(key) && !MISPLACED.contains(Names.loose(key)));
    }
}
