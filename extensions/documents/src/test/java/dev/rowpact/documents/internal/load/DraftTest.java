package dev.rowpact.documents.internal.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.ValidRecords;
import dev.rowpact.Violation;
import dev.rowpact.documents.Row;
import dev.rowpact.documents.internal.tree.Place;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.spi.Literal;
import dev.rowpact.spi.rules.BetweenRule;
import java.io.StringReader;
import java.util.List;
import org.junit.jupiter.api.Test;

public class DraftTest {
    private static Draft atMost(String most) {
        Draft draft = new Draft("test", "counts");
        draft.addColumn("the count", Place.ROOT)
                .type(Long.class)
                .rule(new BetweenRule(null, false, Literal.of(most), false), new Place("max", 3));
        return draft;
    }

    private static Contract<Row> contract(Draft draft) {
        return draft.toContract(new Problems("doc", false));
    }

    private static List<Row> rows(Contract<Row> contract, String csv) {
        try (ValidRecords<Row> rows = contract.read(Source.of(new StringReader(csv), "data.csv"))) {
            return rows.stream().toList();
        }
    }

    @Test
    void rulesRunOnRowsAsOnFiles() {
        List<Row> rows = rows(contract(atMost("9")), "the count\n1\n7\n10\n");
        assertThat(rows).extracting(row -> row.get("the count")).containsExactly(1L, 7L);
        Contract<Row> tighter = contract(atMost("5"));
        assertThat(rows).extracting(tighter::isValid).containsExactly(true, false);
        assertThat(tighter.validate(rows).violations())
                .extracting(Violation::value)
                .containsExactly("7");
    }

    @Test
    void aRowWithOtherColumnsIsNeverValid() {
        Draft other = new Draft("test", "other");
        other.addColumn("name", Place.ROOT);
        Row row = rows(contract(other), "name\nx\n").get(0);
        assertThat(contract(atMost("5")).isValid(row)).isFalse();
    }

    @Test
    void aRuleThatCannotWorkIsRefusedAtItsPlace() {
        assertThatThrownBy(() -> contract(atMost("many")))
                .hasMessageStartingWith("doc:3: max: the rule between has \"many\"");
    }

    @Test
    void whatWasSkippedIsInTheReport() {
        Problems problems = new Problems("doc", true);
        problems.unsupported(new Place("x", 2), "is odd");
        Report report =
                atMost("5").toContract(problems).validate(Source.of(new StringReader("the count\n1\n"), "data.csv"));
        assertThat(report.notes()).containsExactly("skipped, and so not checked: doc:2: x: is odd");
    }
}
