package dev.rowpact.documents.internal.frictionless;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.internal.load.Draft;
import dev.rowpact.documents.internal.load.Importer;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The resources of a Data Package, or one Data Resource. Those with a schema are its tables. */
final class DataPackage {
    private static final List<String> MEANINGFUL = List.of("schema", "dialect", "encoding", "compression");

    private final Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    private final Map<String, Node.Entries> resources = new LinkedHashMap<>();
    private final List<Importer.Table> undescribed = new ArrayList<>();
    private final boolean isVersion2;
    private final boolean isWhole;
    private final String version;

    DataPackage(Node.Entries root, String stem, Problems problems) {
        Fields descriptor = Fields.of(root, problems);
        isWhole = root.has("resources");
        isVersion2 = Context.saysVersion2(descriptor, false);
        version = descriptor.text("version", "");
        for (Node node : isWhole ? descriptor.list("resources") : List.<Node>of(root)) {
            Fields resource = Fields.of(node, problems);
            String name = resource.text("name", isWhole ? stem + "-" + (resources.size() + 1) : stem);
            if (!(node instanceof Node.Entries entries && isTable(entries))) {
                undescribed.add(new Importer.Table(name, paths(Fields.of(node, unheard())), null));
            } else if (resources.putIfAbsent(name, entries) != null) {
                problems.invalid(node.place(), "is a second resource named " + Words.quoted(name));
            }
        }
        if (isWhole) {
            descriptor.keepExtensions(properties, key -> !MEANINGFUL.contains(key) && !isMisplaced(key));
        }
    }

    List<Importer.Table> tables() {
        List<Importer.Table> tables = new ArrayList<>(undescribed);
        resources.forEach((name, resource) -> tables.add(new Importer.Table(
                name, paths(Fields.of(resource, unheard())), problems -> read(name, problems, isWhole ? this : null))));
        return tables;
    }

    List<String> names() {
        return List.copyOf(resources.keySet());
    }

    /** A table that another refers to, without its own references and problems. */
    @Nullable
    Draft peek(String name) {
        return resources.containsKey(name) ? read(name, unheard(), null) : null;
    }

    private Draft read(String name, Problems problems, @Nullable DataPackage others) {
        Node.Entries node = requireNonNull(resources.get(name));
        Fields resource = Fields.of(node, problems);
        resource.require("schema");
        Dialect dialect = Dialect.read(resource, formatOf(resource), problems);
        Context context = new Context(problems, Context.saysVersion2(resource, isVersion2), dialect, others, false);
        Node schema = resource.node("schema");
        Draft draft = schema == null
                ? new Draft(SchemaReader.KIND, name)
                : new SchemaReader(schema, name, context).read("exact");
        draft.description = resource.text("description", draft.description);
        draft.version = draft.version.isEmpty() ? version : draft.version;
        resource.choice("compression", List.of("gz", "gzip", "no"));
        if (resource.has("hash") || resource.has("bytes")) {
            draft.notes.add("did not check the hash or the size that the document gives for " + name);
        }
        node.entries().forEach((key, value) -> {
            String meant = MEANINGFUL.contains(key) || Extras.isMarked(key) || isNoMisspelling(key)
                    ? null
                    : Names.nearest(key, MEANINGFUL);
            if (meant != null || (isMisplaced(key) && !isCount(key, value))) {
                problems.unsupported(
                        value.place(), Words.quoted(key) + " is not known here" + Names.suggestion(key, MEANINGFUL));
            } else if (!List.of("schema", "data", "name", "description").contains(key)) {
                draft.properties.putIfAbsent(key, value.plain());
            }
        });
        if (!properties.isEmpty()) {
            draft.properties.putIfAbsent("package", Collections.unmodifiableMap(properties));
        }
        return draft;
    }

    /** A resource whose "schema" is misspelt counts, so that it is refused and no other is taken for it. */
    private static boolean isTable(Node.Entries resource) {
        return resource.entries().keySet().stream()
                .anyMatch(key -> !isNoMisspelling(key)
                        && !Extras.isMarked(key)
                        && Names.nearest(key, List.of("schema")) != null);
    }

    private static boolean isMisplaced(String key) {
        return !MEANINGFUL.contains(key) && (Extras.hasEffect(key) || key.equals("header"));
    }

    private static boolean isNoMisspelling(String key) {
        return key.equals("$schema") || key.equals("scheme");
    }

    /** Frictionless' own tools put the number of fields beside the hash. */
    private static boolean isCount(String key, Node value) {
        return key.equals("fields") && value instanceof Node.Scalar;
    }

    private static List<String> paths(Fields resource) {
        return resource.texts(resource.has("path") ? "path" : "url");
    }

    private static String formatOf(Fields resource) {
        String path = paths(resource).stream().findFirst().orElse("");
        return resource.text("format", path.replaceFirst("\\.gz$", "").replaceFirst(".*\\.", ""))
                .toLowerCase(Locale.ROOT);
    }

    private static Problems unheard() {
        return new Problems("", true);
    }
}
