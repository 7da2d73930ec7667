package dev.rowpact.documents.internal.frictionless;

import dev.rowpact.Contract;
import dev.rowpact.documents.Row;
import dev.rowpact.documents.internal.export.Omissions;
import dev.rowpact.documents.internal.frictionless.export.TableSchemaExporter;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.documents.internal.tree.Trees;
import dev.rowpact.internal.Bridge;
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
        return parse(contract.name(), text(contract));
    }

    /** Unlike an export, it does not give a suite types. */
    public static String text(Contract<?> contract) {
        return new TableSchemaExporter().write(Bridge.get().schema(contract), new Omissions());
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
