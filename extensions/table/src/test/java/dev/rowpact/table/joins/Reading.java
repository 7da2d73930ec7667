package dev.rowpact.table.joins;

import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Sensitive;
import dev.rowpact.annotations.Unique;
import java.math.BigDecimal;
import java.time.OffsetDateTime;

@DataContract
record Reading(
        @Unique Long id,
        Double level,
        BigDecimal price,
        OffsetDateTime at,
        @Sensitive @Unique String owner) {}
