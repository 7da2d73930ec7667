package dev.rowpact.samples;

import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.NotNull;
import dev.rowpact.annotations.Positive;
import dev.rowpact.annotations.Unique;
import java.math.BigDecimal;

@DataContract
public record Sale(
        @Unique long id,
        @NotNull String store,
        @Positive int amount,
        @NotNull BigDecimal price) {}
