package dev.rowpact.benchmarks.csv;

import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.Compare;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.NonNegative;
import dev.rowpact.annotations.NotNull;
import dev.rowpact.annotations.OneOf;
import java.math.BigDecimal;
import java.time.LocalDateTime;

/** The contract for {@link Trips}. */
@DataContract
@Compare("dropoffAt > pickupAt")
@Compare("total >= fare")
public record Trip(
        @OneOf(numbers = {1, 2, 6}) int vendor,

        @NotNull @Between(from = "2024-01-01T00:00:00", to = "2024-12-31T23:59:59")
        LocalDateTime pickupAt,

        LocalDateTime dropoffAt,
        @Between(min = 1, max = 6) Integer passengers,
        @Between(min = 0.01, max = 200) double distance,
        @Between(min = 1, max = 265) int pickupZone,
        @Between(min = 1, max = 265) int dropoffZone,
        @NotNull @Between(min = 3, max = 1000) BigDecimal fare,
        @NotNull @NonNegative BigDecimal tip,
        @NonNegative BigDecimal tolls,
        @NotNull BigDecimal total) {}
