package dev.rowpact.documents;

import dev.rowpact.Contract;
import dev.rowpact.documents.internal.export.Exporter;
import dev.rowpact.documents.internal.export.Omissions;
import dev.rowpact.documents.internal.frictionless.export.TableSchemaExporter;
import dev.rowpact.documents.internal.gx.export.SuiteExporter;
import dev.rowpact.documents.internal.gx.typed.TypedSuite;
import dev.rowpact.documents.internal.jsonschema.JsonSchemaExporter;
import dev.rowpact.documents.internal.markdown.MarkdownExporter;
import dev.rowpact.documents.internal.odcs.OdcsExporter;
import dev.rowpact.documents.internal.source.JavaWriter;
import dev.rowpact.documents.internal.sql.SqlExporter;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.model.ContractSpec;
import dev.rowpact.internal.model.DocumentFacts;
import dev.rowpact.internal.model.Schema;
import java.util.List;

/** Any contract, a record's or a document's, in another form, with what that form could not express. */
public final class Export {
    private final String text;
    private final List<String> omissions;

    private Export(String text, List<String> omissions) {
        this.text = text;
        this.omissions = omissions;
    }

    /** The contract in a form. Look at the result's {@linkplain #omissions omissions}. */
    public static Export of(Contract<?> contract, ExportTarget target) {
        return switch (target) {
            case TABLE_SCHEMA -> write(contract, withTypes(new TableSchemaExporter()));
            case JSON_SCHEMA -> write(contract, withTypes(new JsonSchemaExporter()));
            case ODCS -> write(contract, withTypes(new OdcsExporter()));
            case GX -> write(contract, new SuiteExporter());
            case SQL -> write(contract, withTypes(new SqlExporter()));
            case MARKDOWN -> write(contract, new MarkdownExporter());
            case JAVA -> toJava(contract, JavaOptions.defaults());
        };
    }

    /** The contract as the source of a record. Its omissions stand in a comment there too. */
    public static Export toJava(Contract<?> contract, JavaOptions options) {
        List<ContractSpec> others = options.otherTables().stream()
                .map(other -> Bridge.get().schema(other).spec())
                .toList();
        Omissions omissions = new Omissions();
        String text = new JavaWriter(options.packageName(), options.recordNameOf(contract), options.isPublic(), others)
                .write(TypedSuite.of(Bridge.get().schema(contract), omissions), omissions);
        return new Export(text, omissions.lines());
    }

    /** The document. */
    public String text() {
        return text;
    }

    /** One line for each thing that the document does not check as the contract does. */
    public List<String> omissions() {
        return omissions;
    }

    @Override
    public String toString() {
        return text;
    }

    private static Export write(Contract<?> contract, Exporter exporter) {
        Omissions omissions = new Omissions();
        Schema schema = Bridge.get().schema(contract);
        DocumentFacts document = schema.spec().document();
        if (document != null) {
            document.notes().forEach(note -> omissions.add(contract.name(), note));
        }
        String text = exporter.write(schema, omissions);
        return new Export(text, omissions.lines());
    }

    private static Exporter withTypes(Exporter exporter) {
        return (schema, omissions) -> exporter.write(TypedSuite.of(schema, omissions), omissions);
    }
}
