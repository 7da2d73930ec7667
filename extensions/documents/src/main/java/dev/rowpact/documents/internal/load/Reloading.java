package dev.rowpact.documents.internal.load;

import dev.rowpact.Contract;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.internal.model.ContractOrigin;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A document, with how it was loaded and which of its tables was taken. */
record Reloading(
        String document,
        Node root,
        @Nullable String resource,
        @Nullable String dataFile,
        Map<String, Node> parameters,
        boolean skipsUnsupported,
        int table)
        implements ContractOrigin {
    @Override
    public Contract<?> load() {
        return new Loader(
                        document,
                        root,
                        new LoadSettings(
                                resource, dataFile == null ? null : Path.of(dataFile), parameters, skipsUnsupported))
                .load(table);
    }
}
