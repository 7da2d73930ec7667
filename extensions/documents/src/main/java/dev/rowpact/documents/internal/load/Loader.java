package dev.rowpact.documents.internal.load;

import static java.util.Objects.requireNonNull;

import dev.rowpact.Contract;
import dev.rowpact.documents.DocumentException;
import dev.rowpact.documents.Row;
import dev.rowpact.documents.internal.frictionless.FrictionlessImporter;
import dev.rowpact.documents.internal.gx.SuiteImporter;
import dev.rowpact.documents.internal.linter.LinterImporter;
import dev.rowpact.documents.internal.odcs.OdcsImporter;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Place;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Recognises a document, chooses its table and makes the contract. */
public final class Loader {
    private static final List<Importer> IMPORTERS =
            List.of(new FrictionlessImporter(), new SuiteImporter(), new OdcsImporter(), new LinterImporter());

    private final String document;
    private final Node root;
    private final LoadSettings settings;
    private final Problems problems;
    private final List<Importer.Table> listed;
    private final List<Importer.Table> tables;

    public Loader(String document, Node root, LoadSettings settings) {
        this.document = document;
        this.root = root;
        this.settings = settings;
        this.problems = new Problems(document, settings.skipsUnsupported());
        Importer importer = IMPORTERS.stream()
                .filter(one -> root instanceof Node.Entries entries && one.recognizes(entries))
                .findFirst()
                .orElseThrow(() -> refusal("is no kind of contract that is known: "
                        + String.join(
                                "; ", IMPORTERS.stream().map(Importer::hallmark).toList())));
        this.listed = importer.tables((Node.Entries) root, stem(document), settings, problems);
        this.tables = withSchema(listed);
        if (tables.isEmpty()) {
            problems.invalid(Place.ROOT, "describes no table");
            problems.throwOrSkip();
        }
    }

    public Contract<Row> one() {
        return load(choose());
    }

    public List<Contract<Row>> all() {
        List<Contract<Row>> contracts = new ArrayList<>();
        Set<String> refused = new LinkedHashSet<>();
        for (Importer.Table table : tables) {
            try {
                contracts.add(load(table));
            } catch (DocumentException e) {
                refused.addAll(e.problems());
            }
        }
        if (!refused.isEmpty()) {
            throw new DocumentException(List.copyOf(refused));
        }
        return List.copyOf(contracts);
    }

    Contract<Row> load(int table) {
        return load(tables.get(table));
    }

    private Contract<Row> load(Importer.Table table) {
        Problems own = problems.fork();
        Draft draft = requireNonNull(table.reader()).apply(own);
        draft.origin = new Reloading(
                document,
                root,
                settings.resource(),
                settings.dataFile() == null ? null : settings.dataFile().toString(),
                settings.parameters(),
                settings.skipsUnsupported(),
                tables.indexOf(table));
        return draft.toContract(own);
    }

    private Importer.Table choose() {
        List<String> names = tables.stream().map(Importer.Table::name).toList();
        String resource = settings.resource();
        Path file = settings.dataFile();
        List<Importer.Table> ofFile = resource == null && file != null ? describing(file) : List.of();
        if (!ofFile.isEmpty() && withSchema(ofFile).isEmpty()) {
            throw refusal("has no schema for " + Words.quoted(ofFile.get(0).name()) + ", which is " + file
                    + "; to take another's, name one of " + Words.list(names) + " with --resource or withResource");
        }
        List<Importer.Table> fitting = resource != null
                ? tables.stream().filter(table -> table.name().equals(resource)).toList()
                : tables.size() > 1 && file != null ? withSchema(ofFile) : tables;
        if (fitting.size() == 1) {
            return fitting.get(0);
        }
        if (resource != null && fitting.isEmpty()) {
            throw refusal("has no table " + Words.quoted(resource) + ", only " + Words.list(names)
                    + Names.suggestion(resource, names));
        }
        if (resource != null) {
            throw refusal("has more than one table named " + Words.quoted(resource));
        }
        String why = file == null
                ? "has several tables"
                : "has " + (fitting.isEmpty() ? "no" : "more than one") + " table for " + file;
        throw refusal(why + "; name one of " + Words.list(names) + " with --resource or withResource");
    }

    /** The best fits of: the end of the file's path, the file's name, and its stem as the table's name or as its path. */
    private List<Importer.Table> describing(Path file) {
        String path = "/" + file.toAbsolutePath().normalize().toString().replace('\\', '/');
        List<Predicate<Importer.Table>> fits = List.of(
                table -> table.files().stream().anyMatch(one -> path.endsWith("/" + one.replaceFirst("^\\./", ""))),
                table -> table.files().stream().anyMatch(one -> lastName(one).equals(lastName(path))),
                table -> Names.loose(table.name()).equals(Names.loose(stem(path))),
                table -> table.files().stream().anyMatch(one -> Names.loose(one).equals(Names.loose(stem(path)))));
        return fits.stream()
                .map(fit -> listed.stream().filter(fit).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static List<Importer.Table> withSchema(List<Importer.Table> tables) {
        return tables.stream().filter(table -> table.reader() != null).toList();
    }

    private static String lastName(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    private static String stem(String path) {
        return lastName(path).replaceFirst("(?<=.)\\..*", "");
    }

    private DocumentException refusal(String message) {
        return new DocumentException(List.of(Place.ROOT.say(document, message)));
    }
}
