package dev.rowpact.samples;

import dev.rowpact.InvalidCallException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Calls a careless implementation through its wrapper: once with bad arguments, and once for a bad result. */
public final class CheckCalls {
    private CheckCalls() {}

    private static final class FlatRate implements Shipping {
        @Override
        public int quote(String carrier, List<Order> orders) {
            return 5 * orders.size();
        }

        @Override
        public Map<String, String> describe(long orderId, Set<String> columns) {
            return Map.of("country", "DE");
        }
    }

    public static void main(String[] args) {
        Shipping shipping = ValidatedShipping.wrap(new FlatRate());
        LocalDate day = LocalDate.of(2024, 3, 1);
        List<Order> orders = List.of(new Order(1, "DE", 2, day, day), new Order(1, "FR", 270, day, day));

        printRefusal(() -> shipping.quote(" ", orders));
        printRefusal(() -> shipping.describe(1, Set.of("quantity")));
    }

    private static void printRefusal(Runnable call) {
        try {
            call.run();
        } catch (InvalidCallException e) {
            System.out.println(e.getMessage());
        }
    }
}
