package dev.rowpact.samples;

import dev.rowpact.Report;
import dev.rowpact.Source;
import java.nio.file.Path;

/** Prints every violation in a file. */
public final class ValidateOrders {
    private ValidateOrders() {}

    public static void main(String[] args) {
        Report report = OrderContract.INSTANCE.validate(Source.of(Path.of("samples/data/orders.csv")));
        System.out.print(report.toText());
    }
}
