package dev.rowpact.samples;

import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Positive;
import dev.rowpact.annotations.Unique;
import java.math.BigDecimal;

@DataContract
public record Takings(
        @Unique String store, long items, @Positive BigDecimal revenue) {}
