package dev.rowpact.blackbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.Violation;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.ColumnName;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Finite;
import dev.rowpact.annotations.GreaterThan;
import dev.rowpact.annotations.Length;
import dev.rowpact.annotations.LessThan;
import dev.rowpact.annotations.Matches;
import dev.rowpact.annotations.OneOf;
import dev.rowpact.annotations.Severity;
import dev.rowpact.annotations.Trimmed;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.OffsetDateTime;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CellRulesTest extends Tables {
    @DataContract
    record Customer(
            @ColumnName("First Name") @Trimmed String first,

            @Between(min = 0, max = 120, maxExclusive = true)
            int age,

            @OneOf({"Basic", "Professional plus"}) String plan,
            @Length(max = 3) @Matches("[a-z🙂]+|\\d") String code) {}

    @Test
    void everyViolationComesInOrderWithItsLineAndItsValueAsWritten() {
        Report report = CellRulesTest_CustomerContract.INSTANCE.validate(csv("""
                First Name,AGE,plan,code
                Ada ,119,Basic,ab🙂
                "Bo
                b",0120,basic,ABCD
                " Cy",old,Professional plus,a1
                ,,,
                Di,,,
                """));

        assertThat(report.violations())
                .extracting(Violation::row, Violation::line, Violation::ruleId, Violation::value, Violation::message)
                .containsExactly(
                        tuple(1L, 2L, "First Name.trimmed", "Ada ", "\"Ada \" starts or ends with white space"),
                        tuple(2L, 3L, "age.between", "0120", "0120 is not at least 0 and less than 120"),
                        tuple(
                                2L,
                                3L,
                                "plan.one-of",
                                "basic",
                                "\"basic\" is not one of Basic, Professional plus. Did you mean \"Basic\"?"),
                        tuple(2L, 3L, "code.length", "ABCD", "\"ABCD\" has 4 characters, more than 3"),
                        tuple(2L, 3L, "code.matches", "ABCD", "\"ABCD\" does not match [a-z🙂]+|\\d"),
                        tuple(3L, 5L, "First Name.trimmed", " Cy", "\" Cy\" starts or ends with white space"),
                        tuple(3L, 5L, "age.type", "old", "\"old\" is not a whole number"),
                        tuple(3L, 5L, "code.matches", "a1", "\"a1\" does not match [a-z🙂]+|\\d"),
                        tuple(4L, 7L, "age.not-null", "", "a value is required"));
        assertThat(report.invalidRows()).isEqualTo(4);
    }

    @DataContract
    record Exact(
            @Between(to = "9007199254740992") Long big,
            @Between(max = 0.1) Float single,
            @Between(max = 0.1) BigDecimal decimal,
            @Between(min = 0.5, max = 2.5) Byte small,
            @GreaterThan(0) @Finite Double real,
            @LessThan(text = "100000000000000000000") BigInteger huge) {}

    @Test
    void numbersAreComparedExactlyInTheirOwnType() {
        assertThat(places(CellRulesTest_ExactContract.INSTANCE, """
                big,single,decimal,small,real,huge
                9007199254740992,0.1,0.10,1,4.9e-324,99999999999999999999
                9007199254740993,0.10000001,0.10000000000000000001,0,-0.0,100000000000000000000
                ,NaN,,3,NaN,
                ,,,258,Infinity,
                """))
                .containsExactly(
                        "2 big between",
                        "2 single between",
                        "2 decimal between",
                        "2 small between",
                        "2 real greater-than",
                        "2 huge less-than",
                        "3 single between",
                        "3 small between",
                        "3 real greater-than",
                        "3 real finite",
                        "4 small type",
                        "4 real finite");
    }

    @DataContract
    record Listed(
            @OneOf({"1.5", "2"}) BigDecimal decimal,
            @OneOf(numbers = {0, 0.1}) Float real,
            @OneOf("2024-01-01T12:00Z") OffsetDateTime at,
            @OneOf({"a", "b"}) Character letter) {}

    @Test
    void allowedValuesAreEqualByValue() {
        assertThat(
                        places(
                                CellRulesTest_ListedContract.INSTANCE,
                                "decimal,real,at,letter\n1.50,-0.0,2024-01-01T13:00+01:00,a\n2.0,0.1,,b\n2.01,0.2,2024-01-01T13:00Z,c\n"))
                .containsExactly("3 decimal one-of", "3 real one-of", "3 at one-of", "3 letter one-of");
    }

    @DataContract
    record Shares(
            int id,
            @OneOf(value = "ok", mostly = 0.7) String text,

            @Between(
                    max = 1,
                    severity = Severity.WARNING,
                    message = "{column} is {value}, over {max} at $5 {more}",
                    meta = "owner=a=b")
            Integer cost) {}

    @Test
    void mostlyIsMetAtItsLimitWithNullsLeftOutAndStillRejectsTheRows() {
        Contract<Shares> contract = CellRulesTest_SharesContract.INSTANCE;
        String sevenOfTen = "id,text,cost\n" + "1,ok,\n".repeat(7) + "1,bad,\n".repeat(3) + "1,,\n".repeat(50);

        Report report = contract.validate(csv(sevenOfTen));
        assertThat(report.isValid()).isTrue();
        assertThat(report.invalidRows()).isEqualTo(3);
        assertThat(report.toText()).endsWith("3 violations in 3 of 60 rows, which the contract tolerates\n");
        assertThat(contract.validate(csv(sevenOfTen + "1,bad,\n")).isValid()).isFalse();
        assertThat(contract.isValid(new Shares(1, "bad", null))).isFalse();
    }

    @Test
    void aWarningIsListedInItsOwnWordsAndRejectsNothing() {
        Contract<Shares> contract = CellRulesTest_SharesContract.INSTANCE;
        Report report = contract.validate(csv("id,text,cost\n1,ok,02\n"));

        assertThat(report.isValid()).isTrue();
        assertThat(report.invalidRows()).isZero();
        assertThat(messages(report)).containsExactly("cost is 02, over 1 at $5 {more}");
        assertThat(contract.isValid(new Shares(1, "ok", 2))).isTrue();
        assertThat(CellRulesTest_SharesContract.COST.rules().get(0).meta()).isEqualTo(Map.of("owner", "a=b"));
    }
}
