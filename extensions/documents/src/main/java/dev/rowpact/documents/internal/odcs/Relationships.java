package dev.rowpact.documents.internal.odcs;

import dev.rowpact.documents.internal.load.Draft;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Place;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.IntegerType;
import dev.rowpact.internal.types.TextType;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.spi.RuleOptions;
import dev.rowpact.spi.rules.ReferencesRule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the foreign keys that start in one table. Any table of the document may list them. */
final class Relationships {
    private record End(Node table, Node property) {}

    private final List<Node> tables;
    private final Node own;
    private final Draft draft;
    private final Problems problems;

    Relationships(List<Node> tables, Node own, Draft draft, Problems problems) {
        this.tables = tables;
        this.own = own;
        this.draft = draft;
        this.problems = problems;
    }

    void read() {
        for (Node property : items(own, "properties")) {
            items(property, "relationships").forEach(node -> read(node, new End(own, property)));
        }
        for (Node table : tables) {
            for (Node node : items(table, "relationships")) {
                if (startOf(node, table).equals(own)) {
                    read(node, null);
                }
            }
        }
    }

    private Node startOf(Node relationship, Node listedIn) {
        List<String> from = Fields.of(relationship, unheard()).texts("from");
        End first = from.isEmpty() ? null : find(from.get(0));
        return first == null ? listedIn : first.table();
    }

    private void read(Node node, @Nullable End implied) {
        Fields relationship = Fields.of(node, problems);
        int before = problems.count();
        relationship.choice("type", List.of("foreignKey"));
        relationship.keep(new HashMap<>(), "id", "description", "customProperties");
        List<End> from = implied != null ? List.of(implied) : ends(relationship, "from");
        List<End> to = ends(relationship, "to");
        if (problems.count() == before) {
            add(from, to, node.place());
        }
        relationship.refuseOthers();
    }

    private void add(List<End> from, List<End> to, Place place) {
        if (from.isEmpty() || from.size() != to.size()) {
            problems.invalid(place, "leads from " + Words.count(from.size(), "column") + " to " + to.size());
            return;
        }
        for (int i = 0; i < from.size(); i++) {
            ValueType start = typeOf(from.get(i));
            ValueType end = typeOf(to.get(i));
            if (!start.isSameAs(end) && !(start instanceof IntegerType && end instanceof IntegerType)) {
                problems.unsupported(
                        place,
                        "leads from " + text(from.get(i).property(), "name") + " (" + start.name() + ") to "
                                + text(to.get(i).property(), "name") + " (" + end.name() + "), which is another type");
                return;
            }
        }
        draft.rule(
                new ReferencesRule(names(from), text(to.get(0).table(), "name"), names(to)),
                RuleOptions.DEFAULT,
                place);
    }

    private List<End> ends(Fields relationship, String key) {
        List<End> ends = new ArrayList<>();
        for (String reference : relationship.require(key) ? relationship.texts(key) : List.<String>of()) {
            End end = find(reference);
            if (end != null) {
                ends.add(end);
            } else {
                problems.unsupported(
                        relationship.place(key),
                        Words.quoted(reference)
                                + (reference.indexOf('#') > 0
                                        ? " is in another document, and loading fetches nothing"
                                        : " is no column of a table in this document"
                                                + Names.suggestion(
                                                        reference,
                                                        all().map(Relationships::shorthand)
                                                                .toList())));
            }
        }
        if (ends.stream().anyMatch(end -> !end.table().equals(ends.get(0).table()))) {
            problems.invalid(relationship.place(key), "names columns of more than one table");
        }
        return ends;
    }

    private @Nullable End find(String reference) {
        String path = reference.replaceFirst("^#?/?", "");
        return all().filter(end -> path.equals(shorthand(end))
                        || path.equals(
                                "schema/" + text(end.table(), "id") + "/properties/" + text(end.property(), "id")))
                .findFirst()
                .orElse(null);
    }

    private Stream<End> all() {
        return tables.stream()
                .flatMap(table -> items(table, "properties").stream().map(property -> new End(table, property)));
    }

    /** The other table's problems are reported when it is loaded. */
    private static ValueType typeOf(End end) {
        Draft scratch = new Draft(OdcsImporter.KIND, "scratch");
        new PropertyReader(scratch, false, unheard()).readAll(List.of(end.property()));
        return scratch.columns().isEmpty()
                ? TextType.INSTANCE
                : scratch.columns().get(0).type();
    }

    private static Problems unheard() {
        return new Problems("", true);
    }

    private static List<String> names(List<End> ends) {
        return ends.stream().map(end -> text(end.property(), "name")).toList();
    }

    private static String shorthand(End end) {
        return text(end.table(), "name") + "." + text(end.property(), "name");
    }

    private static String text(Node object, String key) {
        return Fields.of(object, unheard()).text(key, "");
    }

    private static List<Node> items(Node object, String key) {
        return Fields.of(object, unheard()).list(key);
    }
}
