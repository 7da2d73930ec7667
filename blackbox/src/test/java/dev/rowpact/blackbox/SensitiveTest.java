package dev.rowpact.blackbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.ValidationOptions;
import dev.rowpact.Violation;
import dev.rowpact.Vocabulary;
import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.Check;
import dev.rowpact.annotations.Compare;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Determines;
import dev.rowpact.annotations.InVocabulary;
import dev.rowpact.annotations.Increasing;
import dev.rowpact.annotations.Length;
import dev.rowpact.annotations.OneOf;
import dev.rowpact.annotations.Positive;
import dev.rowpact.annotations.Sensitive;
import dev.rowpact.annotations.Stat;
import dev.rowpact.annotations.Statistic;
import dev.rowpact.annotations.Unique;
import dev.rowpact.annotations.WithinStdDevs;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SensitiveTest extends Tables {
    // Every hidden value holds these digits, and nothing else does.
    private static final String SECRET = "7391";

    @DataContract
    record Card(@Sensitive @Length(max = 2) String pin, int order) {}

    @DataContract
    @Compare("limit >= pay")
    @Unique(columns = {"team", "code"})
    @Determines(key = "team", columns = "code")
    record Person(
            String team,

            @Sensitive
            @Unique
            @OneOf("a")
            @Length(max = 1, message = "{value} is too long for {column}")
            @InVocabulary("codes")
            String code,

            @Sensitive @Between(max = 5) @Increasing @Statistic(of = Stat.MAX, max = 5) @WithinStdDevs(0.1)
            Integer pay,

            @Increasing(by = "code") @Positive Integer limit,
            Map<String, Card> cards) {
        Person {
            if (limit != null && limit == 0) {
                throw new IllegalArgumentException("no limit for " + code);
            }
        }

        @Check
        static String fits(String team, String code) {
            return team.equals(code) ? null : "not " + code;
        }

        @Check
        boolean isSound() {
            if (team != null) {
                throw new IllegalStateException(toString());
            }
            return true;
        }
    }

    private static final Contract<Person> PEOPLE = SensitiveTest_PersonContract.INSTANCE;
    private static final ValidationOptions OPTIONS = ALL.withVocabulary("codes", Vocabulary.of("a"));
    private static final String ROWS = """
team,code,pay,limit,cards
x,c7391,73915,2,"{""k7391"": {""pin"": ""7391"", ""order"": 1}}"
x,c7391,73912,1,"{""k"": {""pin"": 7391x}}"
x,d7391,x7391,0,
x,e7391,73913,0,
x,7391
""";

    @Test
    void noKindOfViolationQuotesASensitiveValue() {
        List<Violation> heard = new ArrayList<>();
        for (ValidationOptions options :
                List.of(OPTIONS, OPTIONS.withKeepRows(9).withListener(heard::add))) {
            Report report = PEOPLE.validate(csv(ROWS), options);

            assertThat(report.violations())
                    .extracting(Violation::rule)
                    .contains(
                            "unique",
                            "one-of",
                            "length",
                            "in-vocabulary",
                            "between",
                            "increasing",
                            "statistic",
                            "within-std-devs",
                            "compare",
                            "determines",
                            "constructor",
                            "fits",
                            "is-sound",
                            "type",
                            "malformed-row");
            assertThat(withoutPath(report.toJson() + report.toText() + heard)).doesNotContain(SECRET);
            assertThatThrownBy(report::orThrow)
                    .satisfies(thrown ->
                            assertThat(withoutPath(thrown.getMessage())).doesNotContain(SECRET));
            assertThat(messages(report))
                    .contains(
                            "a hidden value already appears in row 1",
                            "(hidden) is too long for code",
                            "a hidden value breaks the rule: at most 5",
                            "0 is not positive");
        }
    }

    @Test
    void recordsInMemoryAreHiddenToo() {
        Report report =
                PEOPLE.validateRow(new Person("x", "c7391", 7391, 1, Map.of("k7391", new Card("7391", 1))), OPTIONS);

        assertThat(places(report)).contains("1 code one-of", "1 pay between", "1 cards length");
        assertThat(report.toJson()).doesNotContain(SECRET);
        assertThat(SensitiveTest_PersonContract.CARDS.isSensitive()).isTrue();
        assertThat(SensitiveTest_PersonContract.TEAM.isSensitive()).isFalse();
    }

    @Test
    void aRowThatIsTakenForTheHeaderIsNotQuoted() {
        Report report = PEOPLE.validate(csv("team,c7391,p7391\nx,y,z\n"), OPTIONS);

        assertThat(places(report)).contains("- code missing-column");
        assertThat(withoutPath(report.toJson())).doesNotContain(SECRET);
    }

    @Test
    void noExceptionQuotesASensitiveValue() {
        Source broken = file("p.json", "[{\"code\": c7391}]".getBytes(UTF_8));

        assertThatThrownBy(() -> PEOPLE.validate(broken, OPTIONS))
                .hasMessageContaining("the JSON is broken on line 1")
                .satisfies(this::quotesNothing);
        assertThatThrownBy(() -> PEOPLE.validate(csv(ROWS), OPTIONS.withRethrow(true)))
                .hasMessageContaining("is-sound threw java.lang.IllegalStateException")
                .satisfies(this::quotesNothing);
    }

    @Test
    void anOptionHidesEveryColumn() {
        Report report = ReportTest_LineContract.INSTANCE.validate(
                csv("quantity,tag\n7391,t7391\n"), ALL.withHiddenValues(true).withKeepRows(1));

        assertThat(places(report)).containsExactly("1 quantity between", "1 tag one-of");
        assertThat(withoutPath(report.toJson())).doesNotContain(SECRET);
    }

    private void quotesNothing(Throwable thrown) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            assertThat(withoutPath(cause.toString())).doesNotContain(SECRET);
        }
    }

    private String withoutPath(String text) {
        return text.replace(folder.getFileName().toString(), "");
    }
}
