package dev.rowpact.blackbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rowpact.InvalidDataException;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.MayBeAbsent;
import dev.rowpact.annotations.OneOf;
import dev.rowpact.annotations.Severity;
import java.io.IOException;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class ReportTest extends Tables {
    @DataContract(name = "Order", version = "3")
    record Line(
            @Between(min = 1, max = 100) Integer quantity,

            @OneOf(value = "a", severity = Severity.WARNING) @MayBeAbsent
            String tag) {}

    @Test
    void theJsonHasThePublishedFields() throws IOException {
        Source source = csv("quantity\n5\n270\n");

        assertThat(new ObjectMapper()
                        .readTree(ReportTest_LineContract.INSTANCE
                                .validate(source)
                                .toJson()))
                .isEqualTo(new ObjectMapper().readTree("""
                {"formatVersion": 1, "contract": "Order", "contractVersion": "3", "contractDescription": "", "source": "SOURCE",
                 "detail": "full", "valid": false, "complete": true, "truncated": false, "rows": 2, "invalidRows": 1,
                 "violationCount": 1, "warningCount": 0, "correctionCount": 0, "rowsPerBand": 1,
                 "columns": [
                   {"name": "quantity", "type": "int", "description": "", "sensitive": false, "coverage": "rules"},
                   {"name": "tag", "type": "String", "description": "", "sensitive": false, "coverage": "absent"}],
                 "extraColumns": [], "uncheckedColumns": [],
                 "rules": [
                   {"id": "quantity.between", "rule": "between", "column": "quantity", "severity": "error",
                    "checked": 2, "failed": 1, "passed": false, "skipped": false, "description": "between 1 and 100",
                    "settings": {"min": "1", "max": "100", "minExclusive": "false", "maxExclusive": "false"},
                    "passRate": 0.5, "kept": 1, "sampleValues": ["270"], "commonestValues": [{"value": "270", "count": 1}],
                    "failedByBand": [0, 1]},
                   {"id": "tag.one-of", "rule": "one-of", "column": "tag", "severity": "warning",
                    "checked": 0, "failed": 0, "passed": true, "skipped": true, "description": "one of a",
                    "settings": {"value": "a", "values": "a", "ignoreCase": "false"}}],
                 "violations": [{"row": 2, "line": 3, "column": "quantity", "rule": "between", "ruleId": "quantity.between",
                                 "severity": "error", "value": "270", "message": "270 is not between 1 and 100"}],
                 "notes": []}""".replace("SOURCE", source.name())));
    }

    @Test
    void theTextHasOneLineAViolationWhateverTheCellsHold() {
        Source source = csv("quantity,tag\n" + "1,a\n".repeat(998) + "270,\"x\n\u001b[2J\"\n2,a\n");

        assertThat(ReportTest_LineContract.INSTANCE.validate(source).toText().replace(source.name(), "orders.csv"))
                .isEqualTo("""
                orders.csv:1000: quantity: 270 is not between 1 and 100
                orders.csv:1000: warning: tag: "x\\n\\u001b[2J" is not one of a
                1 violation in 1 of 1,000 rows; 1 warning
                """);
    }

    @Test
    void orThrowListsTheFirstViolationsAndCarriesTheReport() {
        Report report = ReportTest_LineContract.INSTANCE.validate(Collections.nCopies(25, new Line(0, "a")));

        InvalidDataException thrown = catchThrowableOfType(InvalidDataException.class, report::orThrow);
        assertThat(thrown.report()).isSameAs(report);
        assertThat(thrown)
                .hasMessageContainingAll(
                        "contract Order",
                        "row 20: quantity: 0 is not between 1 and 100",
                        "and 5 more",
                        "25 violations in 25 of 25 rows");
        assertThat(ReportTest_LineContract.INSTANCE
                        .validateRow(new Line(1, "b"))
                        .orThrow()
                        .violationCount())
                .isEqualTo(1);
    }
}
