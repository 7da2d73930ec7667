package dev.rowpact.documents.internal.odcs;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.documents.DocumentException;
import dev.rowpact.documents.Documents;
import java.io.StringReader;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs documents on small tables, and gives what they find in short. */
public final class Findings {
    private Findings() {}

    public static Source source(String data) {
        return Source.of(new StringReader(data), data.startsWith("{") ? "data.jsonl" : "data.csv");
    }

    /** Each violation as its row, column and rule. One of the whole table has the row 0. */
    public static List<String> of(Contract<?> contract, String data) {
        return of(contract.validate(source(data)));
    }

    public static List<String> of(Report report) {
        return report.violations().stream()
                .map(one -> Objects.requireNonNullElse(one.row(), 0L) + " " + one.column() + " " + one.rule())
                .toList();
    }

    /** The cells that a contract of the one column {@code a} refuses. */
    public static List<String> refused(Contract<?> contract, String... cells) {
        String data = Stream.of(cells)
                .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
                .collect(Collectors.joining("\n", "a\n", "\n"));
        return contract.validate(source(data)).violations().stream()
                .map(one ->
                        cells[Objects.requireNonNull(one.row(), one.message()).intValue() - 1])
                .distinct()
                .toList();
    }

    public static List<String> problems(String document) {
        return catchThrowableOfType(DocumentException.class, () -> Documents.parse(document))
                .problems();
    }
}
