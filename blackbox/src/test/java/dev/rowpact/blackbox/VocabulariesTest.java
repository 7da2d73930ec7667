package dev.rowpact.blackbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.SourceException;
import dev.rowpact.ValidationOptions;
import dev.rowpact.Vocabulary;
import dev.rowpact.WritableVocabulary;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.InVocabulary;
import dev.rowpact.annotations.MayBeAbsent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VocabulariesTest extends Tables {
    private static final String ONTOLOGY = """
            format-version: 1.2

            [Term]
            id: U:1
            name: length unit

            [Term]
            id: U:2
            name: meter
            synonym: "metre" EXACT []
            is_a: U:1 ! length unit

            [Term]
            id: U:3
            name: kilometer
            is_a: U:2 {source="x"}

            [Term]
            id: U:4
            name: gram

            [Term]
            id: U:5
            name: klick
            is_obsolete: true
            replaced_by: U:3

            [Typedef]
            id: part_of
            name: part of
            """;
    private static final String TABLE =
            "id,name,synonyms,parents,replaced_by\nU:1,length unit,,,\nU:2,meter,metre|m,U:1,\nU:3,kilometer,,U:2,\nU:4,gram,,,\nU:5,klick,,,U:3\n";

    @DataContract
    record Measure(
            @InVocabulary(value = "units", under = "length unit")
            String unit,

            @MayBeAbsent @InVocabulary(value = "units", byId = true)
            String id) {}

    private static final Contract<Measure> MEASURES = VocabulariesTest_MeasureContract.INSTANCE;

    @ParameterizedTest
    @ValueSource(strings = {"units.obo", "units.csv"})
    void synonymsAndObsoleteTermsAreReportedWithTheTermToUse(String name) throws IOException {
        Vocabulary units =
                Vocabulary.load(Files.writeString(folder.resolve(name), name.endsWith("obo") ? ONTOLOGY : TABLE));
        Report report = MEASURES.validate(
                csv("unit,id\nkilometer,U:4\nmetre,meter\nklick,U:5\ngram,U:9\npart of,U:9\n"),
                ALL.withVocabulary("units", units));

        assertThat(messages(report))
                .containsExactly(
                        "\"metre\" is a synonym; use \"meter\"",
                        "\"meter\" is a term's name; use \"U:2\"",
                        "\"klick\" is obsolete; use \"kilometer\"",
                        "\"U:5\" is obsolete; use \"U:3\"",
                        "\"gram\" is not a descendant of \"length unit\"",
                        "\"U:9\" is not in the vocabulary units",
                        "\"part of\" is not in the vocabulary units",
                        "\"U:9\" is not in the vocabulary units");
        assertThat(report.unknownTerms("units")).containsExactly("U:9", "part of");
    }

    @DataContract
    record Tagged(List<@InVocabulary("tags") String> tags) {}

    @Test
    void unknownValuesAreAddedOnlyByAnExplicitCall() throws IOException {
        Path file = Files.writeString(folder.resolve("tags.txt"), "old\n");
        WritableVocabulary tags = WritableVocabulary.open(file);
        ValidationOptions options = ALL.withKeep(0).withVocabularies(name -> Optional.of(tags));
        List<Tagged> rows = List.of(new Tagged(List.of("old", "new", "new")));

        Report report = VocabulariesTest_TaggedContract.INSTANCE.validate(rows, options);
        assertThat(file).hasContent("old\n");
        tags.addAll(report.unknownTerms("tags"));
        assertThat(file).hasContent("old\nnew\n");
        assertThat(VocabulariesTest_TaggedContract.INSTANCE
                        .validate(rows, options)
                        .isValid())
                .isTrue();
    }

    @Test
    void aMissingVocabularyOrRootIsAnError() {
        assertThatThrownBy(() -> MEASURES.validate(List.of())).hasMessageContaining("\"units\" was not supplied");
        assertThatThrownBy(() -> MEASURES.isValid(new Measure("meter", null))).hasMessageContaining("was not supplied");
        assertThatThrownBy(() -> MEASURES.validate(List.of(), ALL.withVocabulary("units", Vocabulary.of("meter"))))
                .hasMessageContaining("no term \"length unit\"");
        assertThatThrownBy(() -> Vocabulary.load(folder.resolve("gone.txt"))).isInstanceOf(SourceException.class);
    }
}
