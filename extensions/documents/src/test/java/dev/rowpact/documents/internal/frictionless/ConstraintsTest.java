package dev.rowpact.documents.internal.frictionless;

import static dev.rowpact.documents.internal.frictionless.Tables.csv;
import static dev.rowpact.documents.internal.frictionless.Tables.exported;
import static dev.rowpact.documents.internal.frictionless.Tables.found;
import static dev.rowpact.documents.internal.frictionless.Tables.said;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.Contract;
import dev.rowpact.ValidationOptions;
import dev.rowpact.documents.Documents;
import dev.rowpact.documents.Row;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class ConstraintsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " | ", quoteCharacter = '`', textBlock = """
            type: integer, constraints: {exclusiveMinimum: 0, maximum: '5'} | 5 | 0 | between
            type: number, constraints: {minimum: 0, exclusiveMinimum: 1} | 1.5 | 1 | between-2
            type: number, decimalChar: ',', groupChar: ., constraints: {maximum: 1.5} | 1,5 | 2 | between
            type: number, constraints: {maximum: INF} | INF | NaN | between
            type: date, format: '%d/%m/%Y', constraints: {minimum: 02/01/2020} | 2/1/2020 | 1/1/2020 | between
            type: datetime, constraints: {maximum: '2020-01-01T00:00:00Z'} | 2020-01-01T01:00:00+01:00 | 2020-01-01T00:00:01 | between
            type: year, constraints: {minimum: 2000} | 2000 | 1999 | between
            type: yearmonth, constraints: {exclusiveMaximum: 2000-02} | 2000-01 | 2000-02 | between
            type: duration, constraints: {maximum: P1M} | P27D | P30D | between
            type: duration, constraints: {enum: [P1D]} | PT24H | PT23H | one-of
            type: boolean, trueValues: [Y], constraints: {enum: [true]} | Y | 0 | one-of
            type: integer, categories: [{value: 1, label: one}, {value: 2}] | 01 | 3 | one-of
            type: array, constraints: {maxLength: 1} | [[1, 2]] | [1, 2] | length
            type: list, constraints: {minLength: 2} | a,b | abc | length
            type: object, constraints: {enum: [{a: 1, b: 2}]} | {"b": 2, "a": 1.0} | {"a": 1} | one-of
            type: object, constraints: {jsonSchema: {required: [a]}} | {"a": 1} | {"b": 1} | json-schema
            type: geopoint, constraints: {enum: [[1, 2]]} | 1.0,2 | 2,1 | one-of
            format: email | a@b.org | a | email
            format: uri | urn:x | x | uri
            constraints: {pattern: 'a|b'} | a | ab | matches
            constraints: {pattern: '^a.*$'} | apple | banana | matches
            constraints: {pattern: '$\\d+'} | $١٢ | 12 | matches
            constraints: {pattern: 'a^b'} | a^b | ab | matches
            constraints: {pattern: '[a-z-[aeiou]]+'} | xyz | xaz | matches
            constraints: {pattern: '[^a-c-[x]]'} | d | x | matches
            constraints: {pattern: '[a&&b]'} | & | c | matches
            constraints: {pattern: '\\i\\c*'} | é-1 | 1a | matches
            constraints: {pattern: '[\\w-]+'} | é+- | a_b | matches
            constraints: {pattern: '\\p{IsBasicLatin}'} | a | é | matches
            """)
    void aConstraintPassesOneCellAndFailsTheOther(String field, String good, String bad, String rule) {
        String data = "x\n\"" + good.replace("\"", "\"\"") + "\"\n\"" + bad.replace("\"", "\"\"") + "\"\n";
        Contract<Row> contract = Documents.parse("fields: [{name: x, " + field + "}]");
        assertThat(found(contract.validate(csv(data)))).containsExactly("2 x." + rule);
        assertThat(said(Documents.parse(exported(contract)), csv(data), ValidationOptions.defaults()))
                .isEqualTo(said(contract, csv(data), ValidationOptions.defaults()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exact | b,a | column-order
            exact | a,b,c | extra-column
            equal | b,a |
            equal | a | b.missing-column
            subset | c,b,a |
            subset | a | b.missing-column
            superset | a |
            superset | b | a.missing-column
            superset | a,c | extra-column
            partial | a,c |
            """)
    void fieldsMatchSaysWhichHeadersFit(String match, String header, @Nullable String violation) {
        String schema = "fieldsMatch: " + match + "\nfields: [{name: a, constraints: {required: true}}, {name: b}]";
        assertThat(found(schema, header + "\n" + header.replaceAll("\\w", "1") + "\n"))
                .isEqualTo(violation == null ? List.of() : List.of("0 " + violation));
    }

    @Test
    void theKeysOfObjectsHaveNoOrder() {
        assertThat(found(Documents.parse("fields: [{name: a, type: any}, {name: b, type: any}]")
                        .validate(Tables.jsonl("{\"b\": 1, \"a\": 2}"))))
                .isEmpty();
    }

    @Test
    void keysSkipNullsUnlessTheSchemaSaysOtherwise() {
        String schema = """
                fields: [{name: id, type: integer}, {name: a}, {name: b}, {name: parent, type: integer}]
                primaryKey: id
                uniqueKeys: [[a, b]]
                foreignKeys: [{fields: parent, reference: {resource: '', fields: id}}]
                """;
        String data = "id,a,b,parent\n1,x,,3\n01,x,,\n3,,x,9\n,x,y,1\n5,x,y,1\n";
        List<String> always = List.of("2 id.primary-key", "3 parent.references", "4 id.not-null", "5 a.unique");
        assertThat(found(schema, data)).isEqualTo(always);
        assertThat(found(schema + "uniqueNulls: false", data))
                .containsAll(always)
                .contains("2 a.unique")
                .hasSize(5);
    }

    @Test
    void fieldsThatShareANameAreMatchedByPosition() {
        assertThat(found("fields: [{name: a}, {name: a, type: integer}]", "a,a\nx,1\n1,x\n"))
                .containsExactly("2 a2.type");
    }

    @Test
    void allThatIsMisspeltOrMisplacedIsRefusedAtOnce() {
        String schema = """
                primary_key: [a]
                fields:
                - {name: a, type: integr}
                - {name: b, type: integer, constraint: {}, required: true, constraints: {maximun: 3, pattern: x}}
                - {name: c, type: date, format: yyyy, trueValues: [y]}
                - {name: d, categories: [x], constraints: {enum: [y], required: 'yes'}}
                foreignKeys: [{fields: b, reference: {fields: d}}]
                uniqueKeys: [[e]]
                """;
        assertThatThrownBy(() -> Documents.parse(schema))
                .hasMessageContainingAll(
                        "Did you mean \"primaryKey\"?",
                        "Did you mean \"integer\"?",
                        "Did you mean \"constraints\"?",
                        "4: fields[1].constraints: \"maximun\" is not known here. Did you mean \"maximum\"?",
                        "\"required\" is not known here",
                        "pattern: does not apply to the type integer",
                        "not a strptime format",
                        "\"trueValues\" is not known here",
                        "not among the categories",
                        "must be true or false",
                        "has another type",
                        "\"e\" is not a field");
    }

    @Test
    void descriptionsAndExtensionsAreKeptAndExported() {
        Contract<Row> contract =
                Documents.parse("title: T\nowner: me\nfields: [{name: a, title: A, unit: kg, 'x-type': 1}]");
        for (Contract<Row> one : List.of(contract, Documents.parse(exported(contract)))) {
            assertThat(Documents.properties(one)).isEqualTo(Map.of("title", "T", "owner", "me"));
            assertThat(Documents.properties(one, "a"))
                    .isEqualTo(Map.of("title", "A", "unit", "kg", "x-type", BigDecimal.ONE));
        }
    }
}
