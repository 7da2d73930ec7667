package shop;

import dev.rowpact.annotations.*;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

@Validated
public interface Pricing {
    @Positive long quote(@NotBlank String customer, List<Order> orders) throws IOException;

    Stream<Order> between(int first, int last);

    void close();

    @Check(on = "between")
    static boolean ascending(int first, int last) {
        return first <= last;
    }
}
