package dev.rowpact.samples;

import dev.rowpact.Expectations;
import dev.rowpact.Match;
import dev.rowpact.Report;
import dev.rowpact.Source;
import java.nio.file.Path;

/** Checks a file in several ways, and prints them all. */
public final class ExpectOrders {
    private ExpectOrders() {}

    public static void main(String[] args) {
        Source orders = Source.of(Path.of("samples/data/orders.csv"));
        try (Expectations checks = new Expectations()) {
            checks.about(orders).hasShape(4, 5).hasValues("country", Match.EXACTLY, "DE", "FR", "US");
            Report report = OrderContract.INSTANCE.validate(orders);
            checks.expect(report.invalidRows() < 2);
            checks.expect(report.isComplete(), "every row was read");
            checks.check("the quantity is a number", () -> Integer.parseInt("many"));
            checks.print(System.out);
        }
    }
}
