package dev.rowpact.internal.vocabulary;

import dev.rowpact.Source;
import dev.rowpact.Term;
import dev.rowpact.ValidRecords;
import dev.rowpact.Vocabulary;
import dev.rowpact.internal.model.ElementBinding;
import dev.rowpact.internal.read.SourceErrors;
import dev.rowpact.internal.text.Words;
import dev.rowpact.spi.ColumnDefinition;
import dev.rowpact.spi.ContractDefinition;
import dev.rowpact.spi.rules.NotNullRule;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the terms of a list, a table or an ontology. */
public final class VocabularyFiles {
    private VocabularyFiles() {}

    public static Vocabulary read(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        List<String> ontology = name.endsWith(".obo") ? lines(file) : List.of();
        List<Term> terms = name.endsWith(".obo")
                ? OboReader.read(ontology)
                : name.endsWith(".csv") || name.endsWith(".tsv")
                        ? table(file)
                        : names(file).stream().map(Term::of).toList();
        if (terms.isEmpty()) {
            throw SourceErrors.of(file.toString(), new IOException("the vocabulary has no terms"));
        }
        return new TermIndex(terms, OboReader.version(ontology));
    }

    static List<String> names(Path file) {
        return lines(file).stream()
                .map(Words::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private static List<String> lines(Path file) {
        try {
            return Files.readString(file).replaceFirst("^\uFEFF", "").lines().toList();
        } catch (IOException e) {
            throw SourceErrors.of(
                    file.toString(),
                    e instanceof CharacterCodingException ? new IOException("a vocabulary must be UTF-8", e) : e);
        }
    }

    private static List<Term> table(Path file) {
        ContractDefinition columns = new ContractDefinition(Term.class.getName(), "vocabulary")
                .column(ColumnDefinition.of("name", String.class).rule(new NotNullRule()));
        for (String optional : List.of("id", "synonyms", "parents", "replacedBy")) {
            columns.column(ColumnDefinition.of(optional, String.class).defaultValue(""));
        }
        columns.column(ColumnDefinition.of("obsolete", Boolean.class).defaultValue("false"));
        try (ValidRecords<@Nullable Object[]> rows =
                columns.bind(new ElementBinding(6)).read(Source.of(file))) {
            List<Term> terms = rows.stream()
                    .map(row -> term(Arrays.stream(row).map(String::valueOf).toList()))
                    .toList();
            if (!rows.report().isValid()) {
                throw SourceErrors.of(
                        file.toString(),
                        new IOException("this is no table of terms: "
                                + rows.report().violations().get(0)));
            }
            return terms;
        }
    }

    private static Term term(List<String> cells) {
        Term term = Term.of(cells.get(1).isEmpty() ? cells.get(0) : cells.get(1), cells.get(0))
                .withSynonyms(split(cells.get(2)))
                .withParents(split(cells.get(3)));
        return cells.get(5).equals("true") || !cells.get(4).isEmpty() ? term.asObsolete(split(cells.get(4))) : term;
    }

    private static List<String> split(String cell) {
        return Arrays.stream(cell.split("\\|", -1))
                .map(Words::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }
}
