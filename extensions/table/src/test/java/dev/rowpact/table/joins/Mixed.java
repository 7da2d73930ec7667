package dev.rowpact.table.joins;

import dev.rowpact.annotations.DataContract;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.UUID;

@DataContract
record Mixed(
        Boolean flag,
        Byte tiny,
        Short small,
        Integer count,
        Long big,
        Float ratio,
        Double level,
        BigDecimal price,
        BigInteger huge,
        Character letter,
        String text,
        Region region,
        UUID uuid,
        LocalDate day,
        LocalTime time,
        LocalDateTime stamp,
        Instant instant,
        OffsetDateTime zoned,
        Duration took) {
    enum Region {
        EU,
        NA
    }
}
