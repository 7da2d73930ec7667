package dev.rowpact.blackbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.Contract;
import dev.rowpact.Correction;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.TableSet;
import dev.rowpact.ValidRecords;
import dev.rowpact.ValidationOptions;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Sensitive;
import dev.rowpact.annotations.Trimmed;
import dev.rowpact.annotations.Unique;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CorrectionLogTest extends Tables {
    @DataContract
    record Row(
            @Unique @Between(max = 9) int id,
            @Trimmed String name,
            @Sensitive @Between(max = 50) Integer age) {}

    private static final Contract<Row> ROWS = CorrectionLogTest_RowContract.INSTANCE;
    private static final ValidationOptions FIX = CorrectionsTest.FIX;
    private static final String DATA = "id,name,age\n12,\" =1+1\",777\n15,b,1\n";

    @Test
    void theLogHoldsEveryChangeInertAndWithoutSensitiveValues() throws IOException {
        Report report = ROWS.validate(csv(DATA), FIX.withKeep(1).withCorrectionLog(folder.resolve("log.csv")));
        assertThat(Files.readString(folder.resolve("log.csv"))).isEqualTo("""
        row,line,column,oldValue,newValue,ruleId
        1,2,id,12,9,id.between
        1,2,name,' =1+1,'=1+1,name.trimmed
        1,2,age,,,age.between
        2,3,id,15,9,id.between
        """);
        assertThat(report.corrections()).hasSize(1);
        assertThat(report.correctionCount()).isEqualTo(4);
        assertThat(report.notes()).isEmpty();
        assertThat(jsonWithoutFolder(ROWS.validate(csv(DATA), FIX)))
                .contains("age.between")
                .doesNotContain("777");
    }

    @Test
    void recordsCanBeLoggedAsJsonLines() throws IOException {
        ROWS.validate(List.of(new Row(1, "=a ", 1)), FIX.withCorrectionLog(folder.resolve("log.jsonl")));
        assertThat(Files.readString(folder.resolve("log.jsonl"))).isEqualTo("""
        {"row":1,"line":null,"column":"name","oldValue":"=a ","newValue":"=a","ruleId":"name.trimmed"}
        """);
    }

    @Test
    void validRowsAreCorrectedWhileRejectedRowsAndTheInputAreNot() throws IOException {
        Report report = ROWS.validate(
                csv(DATA),
                FIX.withKeepRows(1)
                        .withCorrectionLog(folder.resolve("log.csv"))
                        .withValidOut(folder.resolve("v.csv"))
                        .withRejectedOut(folder.resolve("r.csv")));
        assertThat(Files.readString(folder.resolve("v.csv"))).isEqualTo("id,name,age\n9,=1+1,50\n");
        assertThat(Files.readString(folder.resolve("r.csv"))).contains("\n15,b,1,2,3,id: 9 already appears in row 1");
        assertThat(report.rejectedRows().get(0).cells()).startsWith("15");
        assertThat(Files.readString(folder.resolve("data.csv"))).isEqualTo(DATA);
    }

    @Test
    void aNoteCountsTheChangesThatNothingHolds() {
        String note = "made 3 corrections that neither this report nor a log holds; --fix-log keeps them all";
        assertThat(ROWS.validate(csv(DATA), FIX.withKeep(1)).notes()).containsExactly(note);

        List<Correction> heard = new ArrayList<>();
        assertThat(ROWS.validate(csv(DATA), FIX.withKeep(1).withCorrectionListener(heard::add))
                        .notes())
                .isEmpty();
        assertThat(heard).hasSize(4).isEqualTo(ROWS.validate(csv(DATA), FIX).corrections());

        ValidRecords<Row> closedEarly =
                ROWS.read(csv(DATA), FIX.withKeep(1).withCorrectionLog(folder.resolve("log.csv")));
        assertThat(closedEarly.iterator().next().id()).isEqualTo(9);
        closedEarly.close();
        assertThat(closedEarly.report().notes()).contains(note);
        assertThat(folder.toFile().list()).containsExactly("data.csv");
    }

    @Test
    void theLogIsNeverAnInputOrAnotherOutput() {
        Source source = csv(DATA);
        ValidationOptions logged = FIX.withCorrectionLog(folder.resolve("log.csv"));
        assertThatThrownBy(() -> ROWS.validate(source, FIX.withCorrectionLog(folder.resolve("data.csv"))))
                .hasMessageEndingWith("an output may never be an input");
        assertThatThrownBy(() -> ROWS.validate(source, logged.withValidOut(folder.resolve("./log.csv"))))
                .hasMessageEndingWith("needs a file of its own");
        assertThatThrownBy(() -> ROWS.validate(source, FIX.withCorrectionLog(folder.resolve("log.txt"))))
                .hasMessageContaining("must end in .csv");
        assertThatThrownBy(() -> TableSet.empty().with(ROWS, source).validate(logged))
                .hasMessageContaining("options of its own");
        assertThatThrownBy(() -> TableSet.empty()
                        .with(ROWS, source, logged)
                        .with(CorrectionsTest_CountsContract.INSTANCE, source, logged)
                        .validate())
                .hasMessageEndingWith("needs a file of its own");
        assertThatThrownBy(() -> ROWS.startRunning(logged)).hasMessageContaining("listener");
        assertThat(folder.toFile().list()).containsExactly("data.csv");
    }
}
