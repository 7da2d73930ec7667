package dev.rowpact.documents.internal.frictionless;

import static dev.rowpact.documents.internal.frictionless.Tables.csv;
import static dev.rowpact.documents.internal.frictionless.Tables.exported;
import static dev.rowpact.documents.internal.frictionless.Tables.found;
import static dev.rowpact.documents.internal.frictionless.Tables.jsonl;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.ValidRecords;
import dev.rowpact.ValidationOptions;
import dev.rowpact.documents.Documents;
import dev.rowpact.documents.Row;
import dev.rowpact.documents.internal.frictionless.casts.FieldCast;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.types.Unreadable;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are those of the standard's text and of XML Schema. */
public class CastsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            type: integer | +007 | 7
            type: integer | 4.0 | !
            type: integer | 1,000 | !
            type: integer | NA | !
            type: integer, groupChar: '.' | 1.000.000 | 1000000
            type: integer, bareNumber: false | EUR -95 net | -95
            type: integer, bareNumber: false | $9.5 | !
            type: integer, constraints: {maximum: 1e1} | 10 | 10
            type: integer, constraints: {minimum: 10000000000000000000} | 10000000000000000001 | 10000000000000000001
            type: number | -1.5E+3 | -1500.0
            type: number | .5 | 0.5
            type: number | -inf | -Infinity
            type: number | nan | NaN
            type: number | Infinity | !
            type: number | 1,5 | !
            type: number, decimalChar: ',' | 2.750 | !
            type: number, decimalChar: ',', groupChar: '.' | 2.750,5 | 2750.5
            type: number, groupChar: ',' | 2.750,5 | !
            type: number, groupChar: ',' | ,5 | !
            type: number, decimalChar: '#' | 10#50 | 10.5
            type: number, bareNumber: false | -€.5 | -0.5
            type: number, bareNumber: false | Rs.5% | 5.0
            type: number, bareNumber: false | none | !
            type: boolean | TRUE | true
            type: boolean | 0 | false
            type: boolean | yes | !
            type: boolean, trueValues: [ja] | true | !
            type: boolean, trueValues: ['false'], falseValues: ['true'] | true | false
            type: date | 2024-02-29 | 2024-02-29
            type: date | 2024-2-29 | !
            type: date | 2024-02-29T00:00:00 | !
            type: date, format: 'fmt:%Y-%d-%m', constraints: {minimum: 2024-01-02} | 2024-03-02 | 2024-02-03
            type: date, format: any | 1st Jan 2019 | 2019-01-01
            type: date, format: any | 13/04/2024 | 2024-04-13
            type: time | 09:00 | !
            type: time, format: any | 6 pm | 18:00
            type: time, format: '%H%M%z' | 0600+0100 | 06:00+01:00
            type: datetime | 2024-01-26T15:00:00 | 2024-01-26T15:00
            type: datetime | 2024-01-26T15:00:00.300-05:00 | 2024-01-26T20:00:00.300
            type: datetime | 2024-01-26T24:00:00Z | 2024-01-27T00:00
            type: datetime | 2024-01-26 15:00:00 | !
            type: datetime | 2024-01-26T15:00 | !
            type: datetime | 2024-01-26T15:00:00. | !
            type: datetime | 2024-01-26T15:00:00+15:00 | !
            type: datetime, format: any | 1 Jan 2014 6:00 +01:00 | 2014-01-01T05:00
            type: year | 0987 | 987
            type: year | 87 | !
            type: yearmonth | 2000-10 | 2000-10
            type: yearmonth | 2000-13 | !
            type: duration | P1Y14M3DT36H0.50S | P2Y2M4DT12H0.5S
            type: duration | -P0D | PT0S
            type: duration | P1DT | !
            type: duration | P1W | !
            type: object | {"b": 1.0, "a": [null]} | {"a":[null],"b":1}
            type: object | [] | !
            type: array | [1] x | !
            type: array | [NaN] | !
            type: list | a,,b | ["a","","b"]
            type: list, itemType: integer, delimiter: '; ' | 1; 02 | [1,2]
            type: list, itemType: date | 2024-01-01,soon | !
            type: geopoint | 90.50,45 | 90.5, 45
            type: geopoint | 0, 91 | !
            type: geopoint, format: array | [1, 2, 3] | !
            type: geopoint, format: object | {"lat": 1, "lon": 2} | {"lon": 2, "lat": 1}
            type: geojson | {"type": "Point", "coordinates": [1, 2]} | {"coordinates":[1,2],"type":"Point"}
            type: geojson | {"type": "Polygon", "coordinates": [[[0,0],[0,1],[1,1],[1,0]]]} | !
            type: geojson | {"type": "Feature", "geometry": null} | !
            type: geojson, format: topojson | {"type": "Topology", "objects": {}, "arcs": []} | {"arcs":[],"objects":{},"type":"Topology"}
            format: uuid | 1-2-3-4-5 | !
            format: binary | dGVzdA== | dGVzdA==
            format: binary | string | !
            type: any | NULL | NULL
            """)
    void aCellIsCastAsTheStandardSays(String field, String cell, String expected) {
        Contract<Row> contract = Documents.parse("fields: [{name: x, " + field + "}]");
        String data = "x\n\"" + cell.replace("\"", "\"\"") + "\"\n";
        if (expected.equals("!")) {
            assertThat(found(contract.validate(csv(data)))).containsExactly("1 x.type");
        } else {
            try (ValidRecords<Row> rows = contract.read(csv(data))) {
                assertThat(rows.stream().map(row -> String.valueOf(row.get(0)))).containsExactly(expected);
            }
        }
        assertThat(Bridge.get()
                        .schema(Documents.parse(exported(contract)))
                        .spec()
                        .columns())
                .isEqualTo(Bridge.get().schema(contract).spec().columns());
    }

    @Test
    void theLoopsOverBytesTakeWhatTheCastTakes() {
        Random random = new Random(8);
        Map<String, String> samples = new TreeMap<>(Map.of(
                "integer",
                "-1203",
                "number",
                "-12.5e3",
                "number, decimalChar: ',', groupChar: '.'",
                "1.200,5",
                "boolean",
                "true",
                "date",
                "2024-02-29",
                "datetime",
                "2024-02-29T23:59:01.5+14:00"));
        samples.forEach((type, sample) -> {
            Contract<Row> contract = Documents.parse("fields: [{name: x, type: " + type + "}]");
            FieldCast cast = (FieldCast) requireNonNull(
                    Bridge.get().schema(contract).columns().get(0).format());
            assertThat(cast.allowsShortcuts()).isTrue();
            StringBuilder data = new StringBuilder("x\n");
            List<Object> expected = new ArrayList<>();
            for (int i = 0; i < 2000; i++) {
                StringBuilder cell = new StringBuilder(
                        sample.substring(0, 1 + random.nextInt(sample.length() * 2) % sample.length()));
                cell = random.nextBoolean() ? cell : new StringBuilder(sample);
                cell.setCharAt(random.nextInt(cell.length()), "0159.,+-:eTZ a".charAt(random.nextInt(14)));
                cell = i % 9 == 0 ? new StringBuilder(sample) : cell;
                data.append('"').append(cell).append("\"\n");
                try {
                    expected.add(cast.parse(cell.toString()));
                } catch (Unreadable e) {
                    // The row is not handed on.
                }
            }
            try (ValidRecords<Row> rows = contract.read(csv(data.toString()))) {
                assertThat(rows.stream().map(row -> row.get(0)).toList())
                        .as(type)
                        .isEqualTo(expected);
            }
        });
    }

    @Test
    void onlyTheSchemasOwnValuesAreMissing() {
        String schema = """
                missingValues: [{value: '-99', label: refused}]
                fields:
                - {name: n, type: integer, constraints: {required: true}}
                - {name: s, constraints: {required: true, minLength: 1}}
                - {name: f, type: integer, missingValues: ['', '-']}
                """;
        assertThat(found(schema, "n,s,f\n-99,-99,-\n,,\n1,NA,NA\n"))
                .containsExactly("1 n.not-null", "1 s.not-null", "2 n.type", "2 s.length", "3 f.type");
        assertThat(found(Documents.parse(schema).validate(jsonl("{\"n\": -99, \"s\": null, \"f\": \"\"}"))))
                .containsExactly("1 n.not-null", "1 s.not-null");
    }

    @Test
    void aFieldWithoutATypeIsTextInVersion1AndAnythingInVersion2() {
        String fields = "fields: [{name: x}]";
        String data = "{\"x\": 1}\n{\"x\": [1]}";
        assertThat(found(Documents.parse(fields).validate(jsonl(data)))).containsExactly("1 x.type", "2 x.type");
        assertThat(found(Documents.parse("$schema: /profiles/2.0/tableschema.json\n" + fields)
                        .validate(jsonl(data))))
                .isEmpty();
    }

    @Test
    void aRowOfEmptyCellsIsData() {
        String required = "{name: a, constraints: {required: true}}";
        assertThat(found("fields: [" + required + ", {name: b}]", "a,b\n1,2\n\n,\n"))
                .containsExactly("2 a.not-null");
        assertThat(found("fields: [" + required + "]", "a\n1\n\n2\n")).containsExactly("2 a.not-null");
    }

    @Test
    void storedValuesCountIfTheirKindFits() {
        Contract<Row> contract = Documents.parse("""
                fields: [{name: d, type: duration}, {name: t, type: datetime}, {name: b, type: boolean}, {name: l, type: list}]""");
        List<Map<String, Object>> rows = List.of(
                Map.of("d", Duration.ofHours(1), "t", Instant.EPOCH, "b", true, "l", List.of("a,b")),
                Map.of("d", 1, "t", true, "b", 1, "l", List.of(1)));
        assertThat(found(contract.validate(Source.ofMaps(rows, "rows"))))
                .containsExactly("2 d.type", "2 t.type", "2 b.type", "2 l.type");
    }

    @Test
    void spacesBelongToText() {
        assertThat(found(
                        "fields: [{name: n, type: integer}, {name: s, constraints: {enum: [a]}}]", "n,s\n 1,a\n2, a\n"))
                .containsExactly("2 s.one-of");
    }

    @Test
    void validRowsPassAgainInEachForm(@TempDir Path folder) {
        Contract<Row> contract = Documents.parse("""
                fields:
                - {name: l, type: list, itemType: integer, delimiter: ;}
                - {name: o, type: object}
                - {name: d, type: duration}
                - {name: n, type: number, decimalChar: ','}
                """);
        for (String name : List.of("out.csv", "out.jsonl")) {
            Path out = folder.resolve(name);
            contract.validate(
                    csv("l,o,d,n\n1;2,{},PT90M,\"1,5\"\n"),
                    ValidationOptions.defaults().withValidOut(out));
            Report again = contract.validate(Source.of(out));
            assertThat(found(again)).as(name).isEmpty();
            assertThat(again.rows()).isEqualTo(1);
        }
    }
}
