package dev.rowpact.blackbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Contract;
import dev.rowpact.Correction;
import dev.rowpact.Report;
import dev.rowpact.RunningValidation;
import dev.rowpact.Source;
import dev.rowpact.Term;
import dev.rowpact.ValidRecords;
import dev.rowpact.ValidationOptions;
import dev.rowpact.Violation;
import dev.rowpact.Vocabulary;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Digits;
import dev.rowpact.annotations.GreaterThan;
import dev.rowpact.annotations.InVocabulary;
import dev.rowpact.annotations.LessThan;
import dev.rowpact.annotations.MultipleOf;
import dev.rowpact.annotations.NoneOf;
import dev.rowpact.annotations.NullTokens;
import dev.rowpact.annotations.OneOf;
import dev.rowpact.annotations.Positive;
import dev.rowpact.annotations.Severity;
import dev.rowpact.annotations.Trimmed;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Year;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CorrectionsTest extends Tables {
    static final ValidationOptions FIX = ALL.withCorrections(true);

    /** Each correction as its row, old value, new value and rule. */
    static List<String> changes(Report report) {
        return report.corrections().stream()
                .map(c -> c.row() + " " + c.oldValue() + ">" + c.newValue() + " " + c.ruleId())
                .toList();
    }

    private List<String> changes(Contract<?> contract, String csv) {
        return changes(contract.validate(csv(csv), FIX));
    }

    @DataContract
    record Bounded(
            @LessThan(100) @Between(min = 1, max = 500) Integer n,
            @GreaterThan(text = "2020-01-01") LocalDate day,
            @LessThan(1) Float share,

            @Between(min = 0, minExclusive = true, max = 9.5)
            BigDecimal price,

            @LessThan(text = "2030") Year year) {}

    @Test
    void aValueIsClampedToTheNearestThatPassesAllBounds() {
        Source source = csv("n,day,share,price,year\n900,2019-05-05,2,10,2040\n0,2020-01-02,0.5,1,2029\n");
        try (ValidRecords<Bounded> rows = CorrectionsTest_BoundedContract.INSTANCE.read(source, FIX)) {
            assertThat(rows.stream())
                    .containsExactly(
                            new Bounded(
                                    99,
                                    LocalDate.of(2020, 1, 2),
                                    Math.nextDown(1f),
                                    new BigDecimal("9.5"),
                                    Year.of(2029)),
                            new Bounded(1, LocalDate.of(2020, 1, 2), 0.5f, BigDecimal.ONE, Year.of(2029)));
            assertThat(rows.report().isValid()).isTrue();
            assertThat(rows.report().correctionCount()).isEqualTo(6);
        }
        assertThat(CorrectionsTest_BoundedContract.INSTANCE.validate(source).violationCount())
                .isEqualTo(7);
    }

    @Test
    void nothingIsClampedWhereNoValueIsNearest() {
        Report report = CorrectionsTest_BoundedContract.INSTANCE.validate(
                csv("n,day,share,price,year\n,,NaN,0,\n,,Infinity,-1,\n"), FIX);
        assertThat(report.corrections()).isEmpty();
        assertThat(places(report))
                .containsExactly("1 share less-than", "1 price between", "2 share less-than", "2 price between");
    }

    @DataContract
    record Spaced(
            @Between(max = 99) @MultipleOf(2.5) Integer n,
            @Positive @Digits(fraction = 2) BigDecimal price,
            @LessThan(100) @Digits(fraction = 1) Double x,
            @Between(max = 9) @NoneOf(numbers = 9) Integer odd) {}

    @Test
    void aClampLandsOnAMultipleButNothingIsRoundedOrMadeToBreakAnotherRule() {
        Report report = CorrectionsTest_SpacedContract.INSTANCE.validate(
                csv("n,price,x,odd\n120,-3,100,\n7,0.001,1.25,10\n"), FIX);
        assertThat(changes(report))
                .containsExactly("1 120>95 n.between", "1 -3>0.01 price.positive", "1 100>99.9 x.less-than");
        assertThat(places(report)).containsExactly("2 n multiple-of", "2 price digits", "2 x digits", "2 odd between");
    }

    @DataContract
    record Counts(@Between(max = 100) Integer n) {}

    private static final Contract<Counts> COUNTS = CorrectionsTest_CountsContract.INSTANCE;

    @Test
    void aFractionIsDroppedTowardsZeroAndThenTheValueIsClamped() {
        Report report = COUNTS.validate(csv("n\n-7.9\n120.5\n4.0\n3000000000\n-3000000000\nabc\n"), FIX);
        assertThat(changes(report))
                .containsExactly(
                        "1 -7.9>-7 n.type", "2 120.5>120 n.type", "2 120>100 n.between", "4 3000000000>100 n.between");
        assertThat(places(report)).containsExactly("5 n type", "6 n type");
        assertThat(changes(COUNTS.validate(file("a.jsonl", "{\"n\":1.234}\n".getBytes(UTF_8)), FIX)))
                .containsExactly("1 1.234>1 n.type");
    }

    @Test
    void anAmbiguousNumberKeepsItsViolationUntilTheMarkIsProved() {
        assertThat(changes(COUNTS, "n,s\n1.234,a\n\"1,234\",b\n")).isEmpty();
        assertThat(changes(COUNTS, "n;s\n1,234;a\n2,5;b\n")).containsExactly("1 1,234>1 n.type", "2 2,5>2 n.type");
    }

    enum Size {
        SMALL,
        LARGE,
        Xl,
        XL
    }

    @DataContract
    record Worded(
            @Trimmed @NullTokens("none") String name,
            @OneOf({"red", "Blue", "BLUE"}) String colour,
            Size size,
            String free,
            @OneOf({"Y", "N"}) Character flag) {}

    private static final Contract<Worded> WORDED = CorrectionsTest_WordedContract.INSTANCE;

    @Test
    void textIsTrimmedAndItsCaseMendedOnlyWhereARuleIsBroken() {
        Source source = csv("name,colour,size,free,flag\n ann ,\" RED\",small,\" x \",y\n\"bo \",red,XL,,N\n");
        try (ValidRecords<Worded> rows = WORDED.read(source, FIX)) {
            assertThat(rows.stream())
                    .containsExactly(
                            new Worded("ann", "red", Size.SMALL, " x ", 'Y'),
                            new Worded("bo", "red", Size.XL, null, 'N'));
            assertThat(changes(rows.report()))
                    .containsExactly(
                            "1  ann >ann name.trimmed",
                            "1  RED>RED colour.one-of",
                            "1 RED>red colour.one-of",
                            "1 small>SMALL size.type",
                            "1 y>Y flag.one-of",
                            "2 bo >bo name.trimmed");
        }
    }

    @Test
    void noCategoryIsGuessedAndNoGapBecomesAValue() {
        Report report = WORDED.validate(
                csv("name,colour,size,free,flag\n\"  \",blue,xl,,\n\" none\",\" green\",tiny,,q\n"), FIX);
        assertThat(report.corrections()).isEmpty();
        assertThat(report.violationCount()).isEqualTo(7);
    }

    @DataContract
    record Organ(@InVocabulary("organs") String name) {}

    @Test
    void aSynonymIsReplacedOnlyIfOneTermHasIt() {
        Vocabulary organs = Vocabulary.of(List.of(
                Term.of("1", "heart").withSynonyms(List.of("cor", "pump")),
                Term.of("2", "lung").withSynonyms(List.of("pump", "heart")),
                Term.of("3", "ticker").asObsolete(List.of("1"))));
        Report report = CorrectionsTest_OrganContract.INSTANCE.validate(
                csv("name\ncor\npump\nheart\nticker\n2\n"), FIX.withVocabulary("organs", organs));
        assertThat(changes(report)).containsExactly("1 cor>heart name.in-vocabulary");
        assertThat(report.violations()).extracting(Violation::row).containsExactly(2L, 4L, 5L);
    }

    @DataContract
    record Lenient(
            @Between(max = 5, severity = Severity.WARNING) int a,
            @Between(max = 5, mostly = 0.5) int b,
            @Between(max = 5, when = "isBig") int c,
            List<@Between(max = 5) Integer> d) {
        static boolean isBig(int a) {
            return a > 5;
        }
    }

    @Test
    void warningsSharesConditionsAndNestedCellsChangeNothing() {
        Report report = CorrectionsTest_LenientContract.INSTANCE.validate(csv("a,b,c,d\n9,9,9,[9]\n"), FIX);
        assertThat(report.corrections()).isEmpty();
        assertThat(report.violationCount()).isEqualTo(4);
        assertThat(report.notes()).contains("corrections do not apply within d");
    }

    @DataContract
    record Fussy(@Between(max = 9) int n, @Trimmed String s) {
        Fussy {
            if (n == 9 && s.equals("no")) {
                throw new IllegalArgumentException();
            }
            s = s.startsWith("+") ? s + "+" : s;
        }
    }

    @Test
    void recordsComeBackAsCopiesUnlessTheConstructorRefusesOrAltersThem() {
        List<Fussy> given = List.of(new Fussy(1, "a"), new Fussy(15, " b"), new Fussy(15, "no"), new Fussy(15, "+"));
        try (ValidRecords<Fussy> rows = CorrectionsTest_FussyContract.INSTANCE.read(given, FIX)) {
            List<Fussy> valid = rows.stream().toList();
            assertThat(valid).containsExactly(new Fussy(1, "a"), new Fussy(9, "b"));
            assertThat(valid.get(0)).isSameAs(given.get(0));
            assertThat(changes(rows.report())).containsExactly("2 15>9 n.between", "2  b>b s.trimmed");
            assertThat(places(rows.report())).containsExactly("3 n between", "4 n between");
        }
    }

    @Test
    void aRunningValidationTellsTheListenerOfEachCorrectionOnce() {
        List<Correction> heard = new ArrayList<>();
        try (RunningValidation<Counts> running =
                COUNTS.startRunning(FIX.withKeep(0).withCorrectionListener(heard::add))) {
            assertThat(running.add(List.of(new Counts(101))).notes()).isEmpty();
            assertThat(running.add(List.of(new Counts(1), new Counts(102))).correctionCount())
                    .isEqualTo(1);
            assertThat(running.report().correctionCount()).isEqualTo(2);
        }
        assertThat(heard).extracting(Correction::row).containsExactly(1L, 3L);
    }
}
