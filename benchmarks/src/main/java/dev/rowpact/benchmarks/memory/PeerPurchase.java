package dev.rowpact.benchmarks.memory;

import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import org.jspecify.annotations.NullUnmarked;

/** {@link Purchase} for Avaje and Hibernate Validator, with constraints of our own wherever theirs are slower. */
@Valid
@NullUnmarked // Otherwise Avaje adds a test for null to each primitive, and boxes it for that.
public record PeerPurchase(
        long orderId,
        @NotNull @CustomerId String customerId,

        @NotNull @Among(listed = {"DE", "FR", "GB", "US", "JP", "BR", "IN", "CA"})
        String country,

        @NotNull @Among(listed = {"NEW", "PAID", "SHIPPED", "CANCELLED"})
        String status,

        @Within(least = 1, most = 100) int quantity,
        @Within(least = 0.01, most = 10_000) double unitPrice,
        @Within(least = 0, most = 1) Double discount,

        @NotNull @During(first = "2020-01-01", last = "2030-12-31")
        LocalDate orderedOn,

        LocalDate shippedOn,
        @Size(max = 80) String note) {

    static PeerPurchase of(Purchase row) {
        return new PeerPurchase(
                row.orderId(),
                row.customerId(),
                row.country(),
                row.status(),
                row.quantity(),
                row.unitPrice(),
                row.discount(),
                row.orderedOn(),
                row.shippedOn(),
                row.note());
    }

    @AssertTrue
    public boolean isShippedInOrder() {
        return shippedOn == null || orderedOn == null || !shippedOn.isBefore(orderedOn);
    }
}
