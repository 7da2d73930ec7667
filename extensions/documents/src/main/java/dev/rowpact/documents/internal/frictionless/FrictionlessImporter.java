package dev.rowpact.documents.internal.frictionless;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.load.Draft;
import dev.rowpact.documents.internal.load.Importer;
import dev.rowpact.documents.internal.load.Importer.Table;
import dev.rowpact.documents.internal.load.LoadSettings;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Problems;
import java.util.List;

/** Reads a Table Schema: alone, in CrossContract's wrapper, in a Data Resource or in a Data Package. */
public final class FrictionlessImporter implements Importer {
    @Override
    public String hallmark() {
        return "a Table Schema has \"fields\", a Data Package \"resources\", and a CrossContract \"tableschema\"";
    }

    @Override
    public boolean recognizes(Node.Entries root) {
        return root.has("fields") || root.has("resources") || root.has("tableschema") || isResource(root);
    }

    @Override
    public List<Table> tables(Node.Entries root, String stem, LoadSettings settings, Problems problems) {
        // The other kinds refuse what they do not know, whereas these descriptors would keep it as an extension.
        for (String key : List.of("expectations", "columns")) {
            if (root.get(key) instanceof Node.Items rules) {
                problems.unsupported(rules.place(), "belongs to another kind of contract; give each its own file");
            }
        }
        if (root.has("resources") || isResource(root)) {
            return new DataPackage(root, stem, problems).tables();
        }
        boolean isWrapped = root.has("tableschema");
        String name = root.get("name") instanceof Node.Scalar given && !given.isNull() ? given.text() : stem;
        return List.of(new Table(
                name,
                List.of(),
                own -> isWrapped
                        ? crossContract(root, name, own)
                        : new SchemaReader(root, name, Context.alone(own)).read("exact")));
    }

    private static boolean isResource(Node.Entries root) {
        return root.get("schema") instanceof Node.Entries schema
                ? schema.has("fields") || root.has("path")
                : root.get("schema") instanceof Node.Scalar && root.has("path");
    }

    private static Draft crossContract(Node.Entries root, String name, Problems problems) {
        Fields wrapper = Fields.of(root, problems);
        wrapper.text("name");
        wrapper.has("tableschema");
        Draft draft =
                new SchemaReader(requireNonNull(root.get("tableschema")), name, Context.alone(problems)).read("equal");
        draft.description = wrapper.text("description", draft.description);
        draft.version = wrapper.text("version", draft.version);
        wrapper.keep(draft.properties, "title", "tags");
        Extras.keep(wrapper, draft.properties, SchemaReader.KEYS);
        return draft;
    }
}
