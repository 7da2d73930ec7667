package dev.rowpact.documents;

import dev.rowpact.Contract;
import dev.rowpact.documents.internal.load.Loader;
import dev.rowpact.documents.internal.tree.Trees;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.model.DocumentFacts;
import dev.rowpact.internal.text.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Loads contracts from other tools' JSON and YAML documents. The kind of document is recognised from its content, and the
 * contract keeps that tool's meaning. Loading runs no code and fetches nothing.
 *
 * <pre>{@code
 * Report report = Documents.load(Path.of("schema.json")).validate(Source.of(data));
 * }</pre>
 *
 * <p>Every method that loads throws {@link DocumentException} with all that is wrong with the document.
 */
public final class Documents {
    private static final String UNNAMED = "document";

    private Documents() {}

    /** The contract in a file. */
    public static Contract<Row> load(Path file) {
        return load(file, LoadOptions.defaults());
    }

    /** The contract in a file. */
    public static Contract<Row> load(Path file, LoadOptions options) {
        return new Loader(file.toString(), Trees.read(file), options.settings()).one();
    }

    /** The contracts of all the tables in a file, in its order. The options' resource and data file play no part. */
    public static List<Contract<Row>> loadAll(Path file, LoadOptions options) {
        return new Loader(file.toString(), Trees.read(file), options.settings()).all();
    }

    /** The contract in JSON or YAML text. */
    public static Contract<Row> parse(String text) {
        return parse(text, LoadOptions.defaults());
    }

    /** The contract in JSON or YAML text. */
    public static Contract<Row> parse(String text, LoadOptions options) {
        return new Loader(UNNAMED, Trees.parse(UNNAMED, text), options.settings()).one();
    }

    /** The contract in a document that has been parsed into maps, lists and single values. */
    public static Contract<Row> fromMap(Map<String, ?> document) {
        return fromMap(document, LoadOptions.defaults());
    }

    /** The contract in a document that has been parsed into maps, lists and single values. */
    public static Contract<Row> fromMap(Map<String, ?> document, LoadOptions options) {
        return new Loader(UNNAMED, Trees.of(UNNAMED, document), options.settings()).one();
    }

    /** The descriptive and extension properties that a contract's document had, as maps, lists and single values. */
    public static Map<String, @Nullable Object> properties(Contract<?> contract) {
        DocumentFacts facts = Bridge.get().schema(contract).spec().document();
        return facts == null ? Map.of() : facts.properties();
    }

    /**
     * The descriptive and extension properties of one column.
     *
     * @throws IllegalArgumentException if there is no such column
     */
    public static Map<String, @Nullable Object> properties(Contract<?> contract, String column) {
        String name = contract.column(column)
                .orElseThrow(() ->
                        new IllegalArgumentException(Words.quoted(column) + " is not a column of " + contract.name()))
                .name();
        DocumentFacts facts = Bridge.get().schema(contract).spec().document();
        return facts == null ? Map.of() : facts.columnProperties().getOrDefault(name, Map.of());
    }
}
