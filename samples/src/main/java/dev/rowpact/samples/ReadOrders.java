package dev.rowpact.samples;

import dev.rowpact.Source;
import dev.rowpact.ValidRecords;
import java.nio.file.Path;

/** Works with the valid rows of a file as records, and then looks at what was wrong with one column. */
public final class ReadOrders {
    private ReadOrders() {}

    public static void main(String[] args) {
        Source source = Source.of(Path.of("samples/data/orders.csv"));
        try (ValidRecords<Order> orders = OrderContract.INSTANCE.read(source)) {
            orders.stream().filter(OrderContract.QUANTITY.gt(5)).forEach(System.out::println);
            orders.report().violations(OrderContract.QUANTITY).forEach(System.out::println);
        }
    }
}
