package dev.rowpact.documents.internal.frictionless.export;

import dev.rowpact.documents.internal.export.Omissions;
import dev.rowpact.documents.internal.frictionless.extension.Extension;
import dev.rowpact.internal.model.Schema;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** The schemas of nested records, each written once under a name of its own. */
final class RecordTable {
    private final Omissions omissions;
    private final IdentityHashMap<Schema, String> names = new IdentityHashMap<>();
    private final Map<String, Object> written = new LinkedHashMap<>();

    RecordTable(Omissions omissions) {
        this.omissions = omissions;
    }

    String nameOf(Schema record) {
        String known = names.get(record);
        if (known != null) {
            return known;
        }
        String name = record.spec().record();
        for (int copy = 2; written.containsKey(name); copy++) {
            name = record.spec().record() + copy;
        }
        Map<String, Object> document = new LinkedHashMap<>();
        Map<String, Object> extension = new LinkedHashMap<>();
        names.put(record, name);
        written.put(name, document);
        new SchemaWriter(record, record.spec().name() + ".", this, omissions).write(document, extension);
        document.put(Extension.KEY, extension);
        return name;
    }

    Map<String, Object> written() {
        return written;
    }
}
