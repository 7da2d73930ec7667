package dev.rowpact.documents.internal.source;

import dev.rowpact.documents.internal.export.Exporter;
import dev.rowpact.documents.internal.export.Omissions;
import dev.rowpact.internal.model.ContractSpec;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.text.Words;
import java.util.List;

/** Writes a contract as a record. The other tables are those that have records in the same package. */
public record JavaWriter(String packageName, String recordName, boolean isPublic, List<ContractSpec> otherTables)
        implements Exporter {
    /** Java's limit on a constructor's parameters. */
    public static final int MOST_COMPONENTS = 254;

    public static final String OTHER_SPELLINGS = "read by Rowpact's spellings, not as ";
    static final String NO_DIALECT =
            "a record does not say how its file is read; give the document's dialect as reading options";

    /** Whether an omission is only about how files are read, and no rule is lost. */
    public static boolean isOfReading(String omission) {
        return omission.contains(": " + OTHER_SPELLINGS) || omission.endsWith(NO_DIALECT);
    }

    @Override
    public String write(Schema schema, Omissions omissions) {
        if (schema.columns().isEmpty()) {
            throw new IllegalArgumentException(
                    Words.quoted(schema.spec().name()) + " names no column, and a record needs one");
        }
        SourceFile file = new SourceFile(
                recordName,
                schema,
                otherTables.stream().map(JavaNames::ofRecord).toList(),
                omissions);
        return file.text(packageName, new RecordText(file, schema, otherTables).header(recordName, isPublic, ""));
    }
}
