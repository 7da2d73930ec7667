package dev.rowpact.internal.vocabulary;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.rowpact.Term;
import dev.rowpact.Vocabulary;
import dev.rowpact.WritableVocabulary;
import dev.rowpact.internal.files.OutputFile;
import dev.rowpact.internal.text.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A text file with one name on each line, which names can be added to. */
public final class TermList implements WritableVocabulary {
    private final Path file;
    private volatile Vocabulary terms;

    public TermList(Path file) {
        if (file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(obo|csv|tsv)")) {
            throw new IllegalArgumentException(
                    "only a plain list of names can be written, and " + file + " is not one");
        }
        this.file = file;
        this.terms = Vocabulary.of(VocabularyFiles.names(file).toArray(String[]::new));
    }

    /** The terms as they are now. */
    public Vocabulary current() {
        return terms;
    }

    @Override
    public List<Term> find(String text) {
        return terms.find(text);
    }

    @Override
    public synchronized void addAll(Collection<String> names) throws IOException {
        Set<String> all = new LinkedHashSet<>(VocabularyFiles.names(file));
        for (String name : names) {
            if (name.lines().count() != 1 || !Words.strip(name).equals(name)) {
                throw new IllegalArgumentException(
                        Words.printable(Words.quoted(name)) + " cannot be a line of " + file);
            }
            all.add(name);
        }
        try (OutputFile out = new OutputFile(file)) {
            out.stream()
                    .write(all.stream()
                            .map(name -> name + "\n")
                            .collect(joining())
                            .getBytes(UTF_8));
            out.complete();
            out.publish();
        }
        terms = Vocabulary.of(all.toArray(String[]::new));
    }

    @Override
    public String version() {
        return terms.version();
    }
}
