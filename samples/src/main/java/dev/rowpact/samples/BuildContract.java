package dev.rowpact.samples;

import static dev.rowpact.documents.Constraints.between;
import static dev.rowpact.documents.Constraints.compare;
import static dev.rowpact.documents.Constraints.notNull;
import static dev.rowpact.documents.Constraints.oneOf;
import static dev.rowpact.documents.Constraints.unique;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.annotations.Severity;
import dev.rowpact.documents.ContractBuilder;
import dev.rowpact.documents.Field;
import dev.rowpact.documents.Row;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;

/** Validates a file against a contract that is put together at run time. */
public final class BuildContract {
    private BuildContract() {}

    public static void main(String[] args) {
        List<String> markets = List.of("DE", "FR", "US");
        Contract<Row> contract = ContractBuilder.named("Order")
                .column("order_id", long.class, unique())
                .column("country", String.class, notNull(), oneOf(markets))
                .column("quantity", int.class, between(1, 100).withSeverity(Severity.WARNING))
                .column("ordered_on", LocalDate.class, notNull())
                .column("shipped_on", Field.of(LocalDate.class).mayBeAbsent())
                .rule(compare("shipped_on >= ordered_on"))
                .build();
        Report report = contract.validate(Source.of(Path.of("samples/data/orders.csv")));
        report.violations().forEach(System.out::println);
    }
}
