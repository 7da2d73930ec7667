package dev.rowpact.documents.internal.frictionless;

import dev.rowpact.Contract;
import dev.rowpact.documents.ExportTarget;
import dev.rowpact.documents.Exports;
import dev.rowpact.documents.Row;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.documents.internal.tree.Trees;
import java.nio.file.Path;

/**
 * Loads exported Table Schemas to be compared, not run. What the export could only name, such as Java code, becomes a
 * placeholder that says the same of itself and throws if it is run.
 */
public final class Snapshots {
    private Snapshots() {}

    public static Contract<Row> read(Path file) {
        return load(file.toString(), Trees.read(file));
    }

    /** A contract as its own snapshot would load, which is the form to compare with a stored one. */
    public static Contract<Row> of(Contract<?> contract) {
        return parse(
                contract.name(), Exports.of(contract, ExportTarget.TABLE_SCHEMA).text());
    }

    /** The name is the document's, for messages. */
    public static Contract<Row> parse(String name, String text) {
        return load(name, Trees.parse(name, text));
    }

    private static Contract<Row> load(String document, Node root) {
        Problems problems = new Problems(document, false);
        String name = Fields.of(root, problems).text("name", document);
        return new SchemaReader(root, name, new Context(problems, false, Dialect.NONE, null, true))
                .read("exact")
                .toContract(problems);
    }
}
