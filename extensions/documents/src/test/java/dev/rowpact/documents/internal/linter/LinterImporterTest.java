package dev.rowpact.documents.internal.linter;

import static dev.rowpact.documents.internal.odcs.Findings.problems;
import static dev.rowpact.documents.internal.odcs.Findings.refused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.documents.Documents;
import dev.rowpact.documents.Row;
import dev.rowpact.documents.internal.odcs.Findings;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinterImporterTest {
    private static Contract<Row> column(String content) {
        return Documents.parse("name: t\nfile_format: csv\ncolumns: [{name: a, " + content + "}]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            type: int8 | -128 | 128
            type: uint16 | 65535 | -1;65536
            type: int32, minimum: 1, maximum: 2.5 | 1;2;NA | 0;3
            type: uint64 | 18446744073709551615 | -1
            type_category: integer, enum: [1, 2] | 1;2.0 | 3;1.5
            type: float16 | 65504 | 70000
            type: float64, nullable: false | 1.5 | NaN;x
            type: 'decimal128(4, 2)' | 12.34;-0.5 | 123;1.234
            type: bool_ | True;0 | maybe
            type: 'null' | NA | x
            type: utf8, minLength: 2, maxLength: 2, minimum: null | ab | a;abc
            `type: string, pattern: 'a|b[0-9]'` | ax;b1x | xa;xb1;b
            type: string, pattern: '(?P<first_part>\\w){,2}\\Z' | é;ab | abc
            type: string, nullable: false, enum: [NO, NA, 007] | NO;NA;007 | null;7
            type: binary(2) | ab;é | a
            type: date64 | 2024-01-31;2024-1-5 | 31/01/2024;2024-02-30;2024-01-31 00:00:00
            type: date32, datetime_format: '%d/%m/%Y %H:%M', minimum: '02/01/2024 00:00' | 31/01/2024 00:00 | 31/01/2024 00:01;01/01/2024 00:00
            type: timestamp(s) | 2024-01-31 10:00:00 | 2024-01-31T10:00:00;2024-01-31
            type: timestamp(ms), datetime_format: '%Y%m%d %H%M%z' | 20240131 1000+0100 | 20240131 1000
            type: time32(s) | 10:00:00 | 25:00:00
            type: 'list<uint8>' | [1,2] | [1,256];1
            type: 'struct<x: int64, y:list_<struct<z:decimal128(2,1)>>>' | {"x":1,"y":[{"z":1.5}]} | {"x":"a"};{"y":[{"z":10}]}
            type: 'map_<string,bool>' | {"k":true} | {"k":2}
            type_category: list | [1,"a"] | {}
            """)
    void typesAndRulesMeanWhatTheyDoInDataLinter(String content, String good, String bad) {
        assertThat(refused(column(content), (good + ";" + bad).split(";"))).containsExactly(bad.split(";"));
    }

    @Test
    void aStoredDateHasNoSpellingToCheck() {
        Contract<Row> contract = column("type: date64, datetime_format: '%d/%m/%Y'");
        List<Map<String, Object>> rows =
                List.of(Map.of("a", LocalDate.of(2024, 1, 31)), Map.of("a", LocalDateTime.of(2024, 1, 31, 9, 0)));
        assertThat(Findings.of(contract.validate(Source.ofMaps(rows, "rows")))).containsExactly("2 a type");
    }

    @Test
    void theTableHasItsKeyAndItsColumnsAlone() {
        Contract<Row> contract = Documents.parse("""
                {"name": "t", "file_format": "jsonl", "primary_key": ["id"], "partitions": ["day"], "owner": "ops", "columns": [
                  {"name": "id", "type": "int64"},
                  {"name": "who", "type": "string", "nullable": false, "unique": true, "sensitive": true},
                  {"name": "day", "type": "date64"}]}""");
        Report report =
                contract.validate(Findings.source("{\"id\":1,\"who\":\"NA\"}\n{\"id\":1,\"who\":\"NA\",\"more\":1}\n"));
        assertThat(Findings.of(report)).containsExactly("0 more extra-column", "2 id primary-key", "2 who unique");
        assertThat(report.violations().get(2).message()).doesNotContain("NA");
        assertThat(Documents.properties(contract)).containsEntry("owner", "ops");
    }

    @Test
    void allMistakesAreRefusedAtOnce() {
        assertThat(problems("""
                primary_keys: [a]
                partitions: [z]
                columns:
                - {name: a, type: strng, pattern: x}
                - {name: b, type: int64, nulable: false, max: 3}
                - {name: c, type: date64, datetime_format: '%Q'}
                - {name: d}
                - {name: e, type: string, minimum: 1}
                """))
                .zipSatisfy(
                        List.of(
                                "\"primary_key\"?",
                                "\"z\", which is not a column",
                                "\"string\"?",
                                "\"nullable\"?",
                                "\"max\" is not known",
                                "%Q",
                                "needs \"type\"",
                                "does not bound text"),
                        (problem, words) -> assertThat(problem).contains(words));
    }
}
