package dev.rowpact.samples;

import dev.rowpact.annotations.Check;
import dev.rowpact.annotations.NotBlank;
import dev.rowpact.annotations.Positive;
import dev.rowpact.annotations.Validated;
import java.util.List;
import java.util.Map;
import java.util.Set;

@Validated
public interface Shipping {
    @Positive
    int quote(@NotBlank String carrier, List<Order> orders);

    Map<String, String> describe(long orderId, Set<String> columns);

    @Check(on = "describe")
    static boolean hasAskedColumns(Set<String> columns, Map<String, String> result) {
        return result.keySet().equals(columns);
    }
}
