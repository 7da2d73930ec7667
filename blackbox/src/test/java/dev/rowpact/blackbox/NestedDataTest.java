package dev.rowpact.blackbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.Violation;
import dev.rowpact.annotations.Check;
import dev.rowpact.annotations.ColumnName;
import dev.rowpact.annotations.Compare;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.ExtraColumns;
import dev.rowpact.annotations.Length;
import dev.rowpact.annotations.NotNull;
import dev.rowpact.annotations.Positive;
import dev.rowpact.annotations.Severity;
import dev.rowpact.annotations.Size;
import dev.rowpact.annotations.Unique;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class NestedDataTest extends Tables {
    @DataContract(extraColumns = ExtraColumns.REJECT)
    @Compare("low <= high")
    record Span(@Unique int low, int high) {}

    @DataContract
    record Node(
            @NotNull String name,
            @Size(max = 2) List<Node> children,
            Map<@Positive Integer, Set<@NotNull @Length(max = 1) String>> tags,
            Optional<Span> span) {
        Node(String name, Node... children) {
            this(name, List.of(children), null, Optional.empty());
        }

        @Check
        static boolean hasNoChildCalledX(List<Node> children) {
            return children == null || children.stream().noneMatch(child -> "x".equals(child.name()));
        }
    }

    private static final Contract<Node> NODES = NestedDataTest_NodeContract.INSTANCE;

    private Source json(String lines) {
        return file("data.jsonl", lines.getBytes(UTF_8));
    }

    @Test
    void violationsCarryTheirPathsFromJsonAndFromObjects() {
        Node leaf = new Node(null, List.of(), Map.of(0, Set.of("long")), Optional.of(new Span(2, 1)));
        Source same = json("""
                {"name": "a", "tags": null, "span": null, "children": [{"name": "x"}, {"name": "b", "children": [\
                {"children": [], "tags": {"0": ["long"]}, "span": {"low": 2, "high": 1}}]}]}""");

        for (Report report : List.of(
                NODES.validate(List.of(new Node("a", new Node("x"), new Node("b", leaf)))), NODES.validate(same))) {
            assertThat(places(report))
                    .containsExactlyInAnyOrder(
                            "1 children has-no-child-called-x",
                            "1 children[1].children[0].name not-null",
                            "1 children[1].children[0].tags[0] positive",
                            "1 children[1].children[0].tags[0][0] length",
                            "1 children[1].children[0].span.low compare");
            assertThat(report.violations(NestedDataTest_NodeContract.CHILDREN)).hasSize(5);
            assertThat(report.notes())
                    .singleElement()
                    .asString()
                    .contains("do not apply to nested records", "low.unique");
        }
        assertThat(NODES.isValid(new Node("a", new Node("b", leaf)))).isFalse();
    }

    @Test
    void aPartThatCannotBeReadHidesNothingElseAndNothingIsDropped() {
        assertThat(places(NODES.validate(json("""
                {"name": "a", "children": [1, {"name": "b"}, {"name": "c", "name": "d"}], "tags": {"one": [], "2": ["a", "a"]}, "span": {"low": "x", "hi": 1}}
                {"name": "a", "children": {}, "tags": {"1": [], "01": []}, "span": []}
                """))))
                .containsExactlyInAnyOrder(
                        "1 children size",
                        "1 children[0] type",
                        "1 children[2] malformed-row",
                        "1 tags[one] type",
                        "1 tags[2] type",
                        "1 span.low type",
                        "1 span.high not-null",
                        "1 span.hi extra-column",
                        "2 children type",
                        "2 tags type",
                        "2 span type");
    }

    @Test
    void nestedRecordsAreReadAndSurviveBeingWrittenOut() {
        Node expected = new Node(
                "a",
                List.of(new Node("b", null, null, Optional.empty())),
                Map.of(1, Set.of("é")),
                Optional.of(new Span(1, 2)));
        Source source = json(
                "{\"name\": \"a\", \"children\": [{\"name\": \"b\"}], \"tags\": {\"1\": [\"é\"]}, \"span\": {\"LOW\": 1, \"high\": 2}}");

        assertThat(records(NODES, source)).containsExactly(expected);
        for (String name : List.of("out.jsonl", "out.csv")) {
            NODES.validate(source, ALL.withValidOut(folder.resolve(name)));
            assertThat(records(NODES, Source.of(folder.resolve(name)))).containsExactly(expected);
        }
    }

    @Test
    void deepDataIsCheckedToItsEndAndAValueThatContainsItselfIsReported() {
        String deep =
                "{\"name\": \"a\", \"tags\": {}, \"span\": null, \"children\": [".repeat(120) + "{}" + "]}".repeat(120);
        assertThat(places(NODES.validate(json(deep + "\n"))))
                .containsExactly("1 " + "children[0].".repeat(120) + "name not-null");

        List<Node> children = new ArrayList<>();
        Node loop = new Node("a", children, null, Optional.empty());
        children.addAll(List.of(loop, loop));
        assertThat(messages(NODES.validateRow(loop))).containsOnly("the value contains itself");
    }

    @DataContract
    record Basket(boolean checked, List<@Positive(when = "isChecked") Integer> amounts) {
        static boolean isChecked(boolean checked) {
            return checked;
        }
    }

    @Test
    void aRuleOnElementsTakesItsConditionFromTheRow() {
        Contract<Basket> baskets = NestedDataTest_BasketContract.INSTANCE;

        assertThat(places(baskets, "amounts,checked\n\"[0,0]\",false\n\"[1,0]\",true\n"))
                .containsExactly("2 amounts[1] positive");
        assertThat(places(baskets.validate(List.of(new Basket(false, List.of(0, 0)), new Basket(true, List.of(1, 0))))))
                .containsExactly("2 amounts[1] positive");
    }

    @DataContract
    record Trip(int from, int to) {
        @Check
        boolean plausible() {
            return from < to;
        }
    }

    @DataContract
    record Ticket(Trip trip) {
        @Check
        static boolean plausible(Trip trip) {
            return trip.to() < 100;
        }
    }

    @Test
    void aRuleOnAColumnAndOneOfTheSameNameInsideItAreCountedApart() {
        Report report = NestedDataTest_TicketContract.INSTANCE.validate(List.of(new Ticket(new Trip(1, 200))));

        assertThat(report.isValid()).isFalse();
        assertThat(report.rules())
                .extracting(result -> result.rule().id() + " " + result.failed())
                .contains("trip.plausible 1", "(trip).plausible 0");
    }

    @DataContract
    record Lenient(
            @ColumnName("b.c") @Positive(severity = Severity.WARNING)
            int value) {}

    @DataContract
    record Strict(@Positive int c) {}

    @DataContract
    record Dotted(
            Lenient a,
            @ColumnName("a.b") Strict ab,
            @ColumnName("a.b.c") @Positive int abc) {}

    @DataContract
    record TwoNested(Lenient a, @ColumnName("a.b") Strict ab) {}

    @Test
    void rulesWhosePathsReadAlikeAreCountedApart() {
        Report flat =
                NestedDataTest_DottedContract.INSTANCE.validate(List.of(new Dotted(new Lenient(1), new Strict(1), 0)));
        Report nested = NestedDataTest_TwoNestedContract.INSTANCE.validate(
                List.of(new TwoNested(new Lenient(1), new Strict(0))));

        assertThat(flat.isValid()).isFalse();
        assertThat(flat.violations()).extracting(Violation::ruleId).containsExactly("a.b.c.positive");
        assertThat(nested.isValid()).isFalse();
        assertThat(nested.violations()).extracting(Violation::ruleId).containsExactly("(a.b).c.positive");
    }
}
