package dev.rowpact.internal.vocabulary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Contract;
import dev.rowpact.Term;
import dev.rowpact.ValidationOptions;
import dev.rowpact.Vocabulary;
import dev.rowpact.WritableVocabulary;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.model.ElementBinding;
import dev.rowpact.spi.ColumnDefinition;
import dev.rowpact.spi.ContractDefinition;
import dev.rowpact.spi.rules.CombinedRule;
import dev.rowpact.spi.rules.InVocabularyRule;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VocabularyVersionsTest {
    @TempDir
    Path folder;

    private Vocabulary ontology(String header, String name) throws IOException {
        return Vocabulary.load(
                Files.writeString(folder.resolve("u.obo"), header + "\n[Term]\nid: U:1\nname: " + name + "\n"));
    }

    /** It names "units" within a combined rule of a list's elements, and "keys" for a map. */
    private static UsedVocabularies used(Vocabulary units) {
        ColumnDefinition unit = ColumnDefinition.of("unit", String.class)
                .rule(new CombinedRule(
                        "unit", CombinedRule.Mode.ANY, List.of(new InVocabularyRule("units", false, ""))));
        Contract<?> contract = new ContractDefinition("Measure", "Measure")
                .column(ColumnDefinition.ofList("all", unit))
                .column(ColumnDefinition.ofMap(
                                "more",
                                ColumnDefinition.of("value", String.class),
                                ColumnDefinition.of("key", String.class))
                        .gathering("", "keys"))
                .bind(new ElementBinding(2));
        return Bridge.get()
                .vocabularies(
                        contract,
                        ValidationOptions.defaults()
                                .withVocabulary("units", units)
                                .withVocabulary("unused", units)
                                .withVocabularies(name -> Optional.of(text -> List.of())));
    }

    @Test
    void theVersionChangesWithAnyPartOfATermButNotWithTheOrder() {
        Term term = Term.of("a", "b");
        List<String> other = List.of("c");

        assertThat(Stream.of(
                                term,
                                Term.of("ab", ""),
                                term.withSynonyms(other),
                                term.withParents(other),
                                term.asObsolete(other),
                                term.asObsolete(List.of()))
                        .map(each -> Vocabulary.of(List.of(each)).version()))
                .doesNotHaveDuplicates();
        assertThat(Vocabulary.of("a", "b").version())
                .isEqualTo(Vocabulary.of("b", "a").version());
    }

    @Test
    void aVocabularyReachesAnotherJvmWithItsTermsAndVersion() throws IOException, ClassNotFoundException {
        Vocabulary sent = ontology(
                "data-version: 7", "metre\nsynonym: \"m\" EXACT []\nis_a: U:0\nis_obsolete: true\nreplaced_by: U:2");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(sent);
        }
        Vocabulary received =
                (Vocabulary) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(received.version()).isEqualTo("7");
        Term term = received.find("m").get(0);
        assertThat(term).hasToString("metre (U:1)");
        assertThat(term.parents()).containsExactly("U:0");
        assertThat(term.replacements()).containsExactly("U:2");
    }

    @Test
    void aListGetsANewVersionWithNewNames() throws IOException {
        WritableVocabulary list = WritableVocabulary.open(Files.writeString(folder.resolve("u.txt"), "a\n"));
        list.addAll(List.of("b"));

        assertThat(list.version())
                .isEqualTo(Vocabulary.of("a", "b").version())
                .isNotEqualTo(Vocabulary.of("a").version());
    }

    @Test
    void aContractUsesTheVocabulariesThatItNamesAnywhere() throws IOException {
        UsedVocabularies used = used(ontology("data-version: 2026-01 ! a comment", "metre"));

        assertThat(used.versions()).isEqualTo(Map.of("units", "2026-01", "keys", ""));
        assertThat(used.fingerprint())
                .isEqualTo(used(ontology("data-version: 2026-01", "metre")).fingerprint())
                .isNotEqualTo(used(ontology("data-version: 2026-01", "meter")).fingerprint());
        assertThat(ontology("", "metre").version()).matches("sha256:\\p{XDigit}{16}");
    }
}
