package dev.rowpact.documents.internal.load;

import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Problems;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads one tool's documents. */
public interface Importer {
    /**
     * A table that a document describes. It is read only if it is chosen, so that the others' problems do not count.
     *
     * @param files the paths that the document gives for its data
     * @param reader null for data that the document lists without a schema
     */
    record Table(String name, List<String> files, @Nullable Function<Problems, Draft> reader) {}

    /** What marks such a document, for someone whose document was not recognised. */
    String hallmark();

    boolean recognizes(Node.Entries root);

    /**
     * Finds the tables, and reports what is wrong outside them.
     *
     * @param stem the name for a table that has none of its own
     */
    List<Table> tables(Node.Entries root, String stem, LoadSettings settings, Problems problems);
}
