import dev.rowpact.annotations.*;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;

/** The commonest types and rules. What checking them loads goes into the launcher's archive of classes. */
@DataContract
@Compare("ended >= started")
record Rehearsal(
        @Unique long id,
        @Unique @Matches("[A-Z]{2}\\d+") String code,
        @NotNull @OneOf({"a", "b"}) String kind,
        @Length(max = 8) String note,
        @Between(min = 1, max = 9) int count,
        @Between(min = 0, max = 1) Double share,
        @Positive BigDecimal price,
        @Between(from = "2020-01-01", to = "2030-12-31") LocalDate started,
        LocalDate ended,
        @Increasing LocalDateTime seen,
        Boolean done) {}
