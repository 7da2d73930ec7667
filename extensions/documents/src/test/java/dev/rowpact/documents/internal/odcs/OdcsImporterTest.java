package dev.rowpact.documents.internal.odcs;

import static dev.rowpact.documents.internal.odcs.Findings.problems;
import static dev.rowpact.documents.internal.odcs.Findings.refused;
import static dev.rowpact.documents.internal.odcs.Findings.source;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.TableSet;
import dev.rowpact.ValidationOptions;
import dev.rowpact.Violation;
import dev.rowpact.documents.Documents;
import dev.rowpact.documents.LoadOptions;
import dev.rowpact.documents.Row;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OdcsImporterTest {
    private static final String HEAD = "apiVersion: v3.1.0\nkind: DataContract\n";
    private static final String SHOP = HEAD + """
            version: 1.10
            servers: [{server: one, type: local}]
            schema:
            - name: orders
              physicalName: ord_v2
              properties:
              - {name: line, logicalType: integer, primaryKey: true, primaryKeyPosition: 2}
              - {name: number, physicalName: ord_no, logicalType: integer, primaryKey: true, primaryKeyPosition: 1, tags: [x]}
              - name: store
                logicalType: integer
                logicalTypeOptions: {format: i32}
                relationships: [{to: schema/s/properties/c}]
              - {name: parent, logicalType: integer}
            - name: stores
              id: s
              relationships: [{from: orders.parent, to: orders.number}]
              properties:
              - {name: code, id: c, logicalType: integer, unique: true, required: true}
            """;

    private static String table(String content) {
        return HEAD + "schema: [{name: t, " + content + "}]";
    }

    private static Contract<Row> property(String content) {
        return Documents.parse(table("properties: [{name: a, " + content + "}]"));
    }

    private static Contract<Row> typed(String type, String options) {
        return property("logicalType: " + type + ", logicalTypeOptions: {" + options + "}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            string | minLength: 2, maxLength: 3 | ab;abc | a;abcd
            string | pattern: 'A[0-9]' | A1;xA1x | A;a1
            string | pattern: '^a\\sb$' | a b;a\u00A0b | ab;a bc
            string | pattern: '[[&&]\\b' | [a;&a | a;[é
            string | format: email | a@b.cd | a@b
            string | format: uri | http://a | a
            string | format: uuid | 123e4567-e89b-12d3-a456-426614174000 | 1-2-3-4-5
            string | format: ipv4 | 10.0.0.255 | 10.0.0.256;1.2.3
            string | format: ipv6 | ::;::1;1::;1:2:3:4:5:6:7:8;1::7:8;::ffff:1.2.3.4 | 1::2::3;1:2:3:4:5:6:7;1:2:3:4::5:6:7:8
            string | format: hostname | a-b.example | -a.example;a_b
            string | format: byte | YQ==;YWJj | YQ=;YQ
            integer | format: i8 | -128;127 | 128;1.5
            integer | format: u8 | 0;255 | -1;256
            integer | format: u64 | 18446744073709551615 | 18446744073709551616
            integer | format: i128 | -170141183460469231731687303715884105728 | 170141183460469231731687303715884105728
            integer | maximum: 10000000000000000000 | 10000000000000000000 | 10000000000000000001
            integer | minimum: 2, exclusiveMaximum: 6, multipleOf: 2 | 2;4 | 0;3;6
            integer | minimum: 2, exclusiveMinimum: true, maximum: 4, exclusiveMaximum: false | 3;4 | 2;5
            integer | minimum: 4, exclusiveMinimum: 1 | 4 | 2
            number | exclusiveMinimum: 0.1 | 0.10000000000000000001 | 0.1;x
            number | format: f32, maximum: 0.1 | 0.1 | 0.11;NaN
            boolean | `` | true;false | 2
            date | exclusiveMinimum: 2020-01-01 | 2020-01-02 | 2020-01-01;2020-02-30
            date | format: dd/MM/yyyy, maximum: 02/01/2020 | 02/01/2020 | 03/01/2020;2020-01-01
            date | format: yyyy-MM-dd HH:mm | 2020-01-01 10:00 | 2020-01-01
            date | format: MM/yyyy | 01/2020 | 13/2020
            time | maximum: '12:00:00' | 12:00:00 | 12:00:01;25:00
            time | timezone: true | 12:00:00+01:00 | 12:00:00
            timestamp | minimum: '2020-01-01 00:00:00' | 2020-01-01 00:00:00;2020-01-01T00:00:00Z | 2020-01-01T00:30:00+01:00;x
            timestamp | defaultTimezone: Asia/Tokyo, maximum: '2020-01-01T00:00:00Z' | 2020-01-01 09:00:00;2020-01-01T00:00:00Z | 2020-01-01 09:00:01
            timestamp | timezone: false, minimum: 2020-01-01 | 2020-01-01T00:00:00 | 2020-01-01T00:00:00Z;2019-12-31T23:59:59
            timestamp | timezone: true, defaultTimezone: '+01:00', minimum: '2020-01-01 01:00:00' | 2020-01-01T00:00:00Z | 2020-01-02T00:00:00;2019-12-31T23:59:59Z
            array | minItems: 1, uniqueItems: true | [1,"1",{}] | [];[1,1];{};[
            object | required: [x], maxProperties: 2 | {"x":null,"y":[]} | {};{"x":1,"y":2,"z":3};[]
            """)
    void eachTypeAndOptionMeansWhatTheStandardSays(String type, String options, String good, String bad) {
        assertThat(refused(typed(type, options), (good + ";" + bad).split(";"))).containsExactly(bad.split(";"));
    }

    @Test
    void aPatternsEndForgivesNoLineBreak() {
        assertThat(refused(typed("string", "pattern: 'a$|^b'"), "xa", "a\n", "bx"))
                .containsExactly("a\n");
    }

    @Test
    void inVersion30ThePhysicalTypeTellsATimestampFromADate() {
        assertThat(refused(property("logicalType: date, physicalType: timestamp"), "2020-01-01 10:00:00", "x"))
                .containsExactly("x");
    }

    @Test
    void aPropertyWithoutATypeTakesAnything() {
        assertThat(Findings.of(property("required: true"), "{\"a\":1}\n{\"a\":[{}]}\n{\"a\":null}\n"))
                .containsExactly("3 a not-null");
    }

    @Test
    void objectsAreEqualHoweverTheyAreSpelt() {
        assertThat(refused(property("logicalType: object, unique: true"), "{\"x\":1,\"y\":2}", "{\"y\": 2, \"x\": 1}"))
                .containsExactly("{\"y\": 2, \"x\": 1}");
    }

    @Test
    void uniqueItemsAreComparedAsTheirType() {
        Contract<Row> contract =
                property("logicalType: array, logicalTypeOptions: {uniqueItems: true}, items: {logicalType: number}");
        assertThat(refused(contract, "[1, 2]", "[1.0, 1.00]")).containsExactly("[1.0, 1.00]");
    }

    @Test
    void nestedObjectsAndArraysAreCheckedAtTheirPaths() {
        Contract<Row> contract = property("""
                logicalType: array, logicalTypeOptions: {maxItems: 2, uniqueItems: true}, items: {
                  logicalType: object, logicalTypeOptions: {required: [note], maxProperties: 2},
                  properties: [{name: n, logicalType: integer, required: true, logicalTypeOptions: {minimum: 1}}]}""");
        assertThat(Findings.of(contract, """
                {"a": [{"n": 1, "note": null}]}
                {"a": [{"n": 0, "note": 1}, {"note": 1}]}
                {"a": [{"n": 1}]}
                {"a": [{"n": 1, "note": 1, "more": 1}]}
                {"a": [{"n": 1, "note": 1}, {"n": 1, "note": 1}]}
                {"a": [{"n": 1, "note": 1}, {"n": 1, "note": 2}]}
                """))
                .containsExactly(
                        "2 a[1].n not-null",
                        "2 a[0].n between",
                        "3 a[0] json-schema",
                        "4 a[0] json-schema",
                        "5 a json-schema");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            metric: nullValues, mustBe: 0 | false
            metric: nullValues, mustBe: 2 | true
            metric: nullValues, mustNotBe: 2 | false
            metric: nullValues, mustBeLessOrEqualTo: 25, unit: percent | true
            metric: nullValues, mustBeLessOrEqualTo: 24.9, unit: percent | false
            metric: nullValues, mustBeLessThan: 25, unit: percent | false
            metric: nullValues, mustBe: 0, severity: warning | true
            metric: nullValues, mustBe: 0, severity: high | false
            metric: missingValues, mustBe: 3, arguments: {missingValues: [null, '', n/a]} | true
            metric: missingValues, mustBe: 2 | true
            metric: invalidValues, mustBe: 2, arguments: {validValues: [NO, 007]} | true
            metric: invalidValues, mustBe: 25, unit: percent, arguments: {validValues: [NO, 007]} | true
            metric: invalidValues, mustBe: 3, arguments: {validValues: [NO, 007], pattern: '^[A-Z]'} | true
            metric: invalidValues, mustBeLessThan: 1, arguments: {pattern: '^[A-Z]'} | false
            metric: duplicateValues, mustBe: 2 | true
            metric: duplicateValues, mustBeGreaterThan: 2 | false
            metric: duplicateValues, mustBeGreaterOrEqualTo: 2, mustBeLessThan: 2 | false
            metric: rowCount, mustBeBetween: [7, 9] | true
            metric: rowCount, mustBeBetween: [8, 9] | false
            metric: rowCount, mustNotBeBetween: [7, 8] | true
            metric: rowCount, mustNotBeBetween: [7, 9] | false
            metric: rowCount, mustBeGreaterThan: 8 | false
            metric: rowCount, mustBeGreaterThan: 7.5 | true
            rule: duplicateCount | false
            rule: validValues, validValues: [NO, 007, n/a, x] | true
            type: text, description: checked by post | true
            """)
    void qualityRulesCountAndCompare(String rule, boolean passes) {
        Contract<Row> contract = property("logicalType: string, quality: [{" + rule + "}]");
        Report report = contract.validate(
                source("a\nNO\nNO\nNO\n007\nn/a\nx\n\"\"\n\"\"\n"),
                ValidationOptions.defaults().withBlockRows(3));
        assertThat(report.isValid()).isEqualTo(passes);
    }

    @Test
    void aRuleThatToleratesNothingNamesItsRowsAndOthersTheirCount() {
        Contract<Row> contract = Documents.parse(table("""
                properties: [{name: a, logicalType: integer}, {name: b, logicalType: integer,
                  quality: [{metric: missingValues, arguments: {missingValues: [n/a, -1]}, mustBeLessThan: 50, unit: percent}]}],
                quality: [{metric: duplicateValues, arguments: {properties: [a, b]}, mustBe: 0, dimension: uniqueness}]"""));
        Report report = contract.validate(source("a,b\n1,-1\n1,2\n1,-1\n"));
        assertThat(report.violations())
                .extracting(Violation::toString)
                .containsExactly(
                        "b: the percentage of missing values is 66.66667, but must be less than 50",
                        "row 3: a: (1, -1) already appears in row 1");
        assertThat(report.rules().get(0).rule().meta()).containsEntry("dimension", "uniqueness");
    }

    @Test
    void tablesHaveKeysAndRelationshipsUnderTheirPhysicalNames() {
        Contract<Row> orders = Documents.parse(SHOP, LoadOptions.defaults().withDataFile(Path.of("in/ord_v2.csv")));
        Contract<Row> stores = Documents.parse(SHOP, LoadOptions.defaults().withResource("stores"));
        List<Report> reports = TableSet.empty()
                .with(orders, source("line,ord_no,store,parent\n1,1,7,\n2,1,8,1\n1,1,7,5\n,2,7,\n"))
                .with(stores, source("code\n7\n7\n"))
                .validate();
        assertThat(Findings.of(reports.get(0)))
                .containsExactly(
                        "2 store references", "3 ord_no primary-key", "3 parent references", "4 line not-null");
        assertThat(Findings.of(reports.get(1))).containsExactly("2 code unique");
        assertThat(orders.version()).isEqualTo("1.10");
        assertThat(Documents.properties(orders)).containsKey("servers");
        assertThat(Documents.properties(orders, "ord_no")).containsEntry("tags", List.of("x"));
    }

    @Test
    void allThatIsUnknownOrUnsupportedIsRefusedOrElseNoted() {
        String document = HEAD + """
                tenent: x
                schema:
                - name: t
                  properties:
                  - name: a
                    logicalType: string
                    requierd: true
                    logicalTypeOptions: {minimum: 1, format: emial}
                    relationships: [{to: t.bb}, {to: t.b}, {to: 'other.yaml#/schema/x/properties/y'}]
                    quality:
                    - {type: sql, query: select 1, mustBe: 1}
                    - {type: custom, engine: soda, implementation: x}
                    - {metric: nullValue, mustBe: 0}
                    - {metric: nullValues, mustBe: 0, unit: bytes}
                  - {name: b, logicalType: array, items: {logicalType: intger, unique: true}}
                """;
        List<String> problems = problems(document);
        assertThat(problems).hasSize(13);
        assertThat(String.join("\n", problems))
                .contains(
                        "Did you mean \"tenant\"?",
                        "Did you mean \"required\"?",
                        "Did you mean \"email\"?",
                        "Did you mean \"nullValues\"?",
                        "Did you mean \"integer\"?",
                        "document:13: schema[0].properties[0].quality[0]: is a SQL rule",
                        "\"soda\"",
                        "another type",
                        "another document",
                        "is no column",
                        "spans rows",
                        "\"bytes\"",
                        "\"minimum\" is not known");
        Report report = Documents.parse(document, LoadOptions.defaults().withSkipUnsupported(true))
                .validate(source("a,b\n,[1]\n"));
        assertThat(report.isValid()).isTrue();
        assertThat(report.notes()).hasSize(13);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            quality: [{metric: nullValues}] | needs an operator
            quality: [{mustBe: 0}] | needs "metric"
            quality: [{metric: nullValues, mustBe: none}] | must be a number
            quality: [{metric: nullValues, mustBeBetween: [2, 1]}] | smaller number first
            quality: [{metric: invalidValues, mustBe: 0}] | needs the argument
            quality: [{metric: nullValues, mustBe: 0, arguments: {x: 1}}] | "x" is not known
            logicalType: integer, logicalTypeOptions: {minimum: 2, maximum: 1} | min 2 above max 1
            logicalType: integer, logicalTypeOptions: {exclusiveMinimum: true} | there is no minimum
            logicalType: string, logicalTypeOptions: {pattern: '('} | not a pattern
            logicalType: string, logicalTypeOptions: {pattern: '\\Aa'} | no escape of ECMA-262
            logicalType: date, logicalTypeOptions: {format: YYYY-MM-DD} | does not spell a date
            logicalType: timestamp, logicalTypeOptions: {defaultTimezone: Mars} | not a time zone
            logicalType: string, properties: [] | "properties" is not known
            """)
    void aMistakeIsNamed(String content, String words) {
        assertThat(problems(table("properties: [{name: a, " + content + "}]")))
                .singleElement()
                .asString()
                .contains(words);
    }

    @Test
    void anotherVersionAndATableWithoutPropertiesAreRefused() {
        assertThat(problems("apiVersion: v2.2.2\nkind: DataContract\ndataset: []"))
                .singleElement()
                .asString()
                .contains("only ODCS v3.0 and v3.1");
        assertThat(problems(table("physicalType: topic")))
                .singleElement()
                .asString()
                .contains("lists no properties");
    }
}
