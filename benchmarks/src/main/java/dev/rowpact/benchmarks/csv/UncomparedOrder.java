package dev.rowpact.benchmarks.csv;

import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Length;
import dev.rowpact.annotations.Matches;
import dev.rowpact.annotations.NotNull;
import dev.rowpact.annotations.OneOf;
import dev.rowpact.annotations.Unique;
import java.time.LocalDate;

/** {@link Order} without its comparison, which Table Schema cannot express. */
@DataContract
public record UncomparedOrder(
        @Unique long orderId,
        @NotNull @Matches("\\d{4}[A-Z]{4}") String customerId,

        @NotNull @OneOf({"DE", "FR", "GB", "US", "JP", "BR", "IN", "CA"})
        String country,

        @NotNull @OneOf({"NEW", "PAID", "SHIPPED", "CANCELLED"})
        String status,

        @Between(min = 1, max = 100) int quantity,
        @Between(min = 0.01, max = 10_000) double unitPrice,
        @Between(min = 0, max = 1) Double discount,

        @NotNull @Between(from = "2020-01-01", to = "2030-12-31")
        LocalDate orderedOn,

        LocalDate shippedOn,
        @Length(max = 80) String note) {}
