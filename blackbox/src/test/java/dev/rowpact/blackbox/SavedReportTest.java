package dev.rowpact.blackbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.rowpact.Detail;
import dev.rowpact.Report;
import dev.rowpact.SourceException;
import dev.rowpact.Violation;
import dev.rowpact.Vocabulary;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.InVocabulary;
import dev.rowpact.annotations.Length;
import dev.rowpact.annotations.Positive;
import dev.rowpact.annotations.RowCount;
import dev.rowpact.annotations.Sensitive;
import dev.rowpact.annotations.Severity;
import dev.rowpact.annotations.Unique;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SavedReportTest extends Tables {
    /** Parcels, *weighed*. */
    @DataContract(version = "2")
    @RowCount(min = 9)
    record Parcel(
            @Unique long id,

            @Between(min = 0, max = 9, mostly = 0.5, meta = "owner=\"ops\"")
            Double kilos,

            @InVocabulary(value = "towns", severity = Severity.WARNING)
            String town,

            @Sensitive @Length(max = 2) String name,
            List<@Positive Integer> sizes) {}

    private Report report() {
        return SavedReportTest_ParcelContract.INSTANCE.validate(
                csv("id;kilos;town;name;sizes;more\n1;10;\u001b🙂;abc;[0];\n1.5;x;Ulm;;[];\n2;\"3\n\n3;4;"
                        + "long ".repeat(99) + ";;;\n"),
                ALL.withKeep(1)
                        .withKeepRows(3)
                        .withStatistics(true)
                        .withCorrections(true)
                        .withVocabulary("towns", Vocabulary.of("Ulm")));
    }

    @ParameterizedTest
    @EnumSource(Detail.class)
    void aSavedReportLoadsWithNothingLost(Detail detail) {
        Report report = report().withDetail(detail);
        Path file = folder.resolve("report.json.gz");
        report.save(file);
        Report loaded = Report.load(file);

        assertThat(loaded.toJson()).isEqualTo(report.toJson());
        assertThat(loaded.toText()).isEqualTo(report.toText());
        assertThat(loaded.violations()).isEqualTo(report.violations());
        assertThat(loaded.rules()).usingRecursiveComparison().isEqualTo(report.rules());
        assertThat(loaded.columns()).usingRecursiveComparison().isEqualTo(report.columns());
        assertThat(loaded.rejectedRows()).usingRecursiveComparison().isEqualTo(report.rejectedRows());
        assertThat(loaded.corrections()).isEqualTo(report.corrections()).hasSize(detail == Detail.FULL ? 1 : 0);
        assertThat(loaded.unknownTerms("towns")).isEqualTo(report.unknownTerms("towns"));
        assertThat(loaded.contractDescription()).isEqualTo("Parcels, *weighed*.");
        assertThat(loaded.isValid()).isFalse();
    }

    @ParameterizedTest
    @EnumSource(Detail.class)
    void thePublishedSchemaNamesEveryField(Detail detail) throws IOException {
        String closed = Files.readString(Path.of("../docs/report.schema.json"))
                .replace("\"properties\":", "\"additionalProperties\": false, \"properties\":");
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(closed);
        String json = report().withDetail(detail).toJson();

        assertThat(schema.validate(json, InputFormat.JSON)).isEmpty();
        assertThat(schema.validate(several(json), InputFormat.JSON)).isEmpty();
        assertThat(schema.validate(json.replace("\"rows\"", "\"lines\""), InputFormat.JSON))
                .isNotEmpty();
    }

    private static String several(String json) {
        return "{\"formatVersion\": 1, \"valid\": false, \"reports\": [" + json + "," + json + "]}";
    }

    @Test
    void aLoadedReportStillTellsItsColumnsFromAnotherContracts() {
        Report loaded = Report.fromJson(report().toJson());

        assertThat(loaded.violations(SavedReportTest_ParcelContract.ID))
                .extracting(Violation::row)
                .containsExactly(2L);
        assertThatThrownBy(() -> loaded.violations(ReportTest_LineContract.TAG))
                .hasMessage("Order.tag is not a column of this contract, Parcel");
    }

    @Test
    void severalReportsLoadTogetherAndUnknownFieldsArePassedOver() throws IOException {
        String json = report().toJson().replaceFirst("\\{", "{\"addedLater\": [{}],");
        Path file = Files.writeString(folder.resolve("all.json"), several(json));

        assertThat(Report.loadAll(file))
                .extracting(Report::toJson)
                .containsExactly(report().toJson(), report().toJson());
        assertThatThrownBy(() -> Report.load(file)).hasMessageEndingWith("it holds 2 reports; use Report.loadAll");
    }

    @Test
    void whatIsNoSoundReportIsRefusedWithItsFault() {
        String json = report().toJson();
        Map.of(
                        "{\"formatVersion\": 2, \"rules\": 7}",
                        "has formatVersion 2, and this Rowpact reads up to 1",
                        json.substring(0, json.length() / 2),
                        "damaged or cut short",
                        json + json,
                        "one JSON object",
                        "",
                        "one JSON object",
                        "{}",
                        "formatVersion is missing",
                        json.replace("\"valid\": false", "\"valid\": true"),
                        "do not agree with the rules",
                        json.replaceFirst("\"checked\": ", "\"checked\": -1"),
                        "rules[0].checked must be a count",
                        json.replace("\"ruleId\": \"", "\"ruleId\": \"no"),
                        "violations[0].ruleId names no rule")
                .forEach((text, fault) -> assertThatThrownBy(() -> Report.fromJson(text))
                        .isInstanceOf(SourceException.class)
                        .hasMessageContaining(fault));
    }
}
