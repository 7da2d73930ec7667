package dev.rowpact.html;

import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Default;
import dev.rowpact.annotations.Email;
import dev.rowpact.annotations.Format;
import dev.rowpact.annotations.Length;
import dev.rowpact.annotations.MayBeAbsent;
import dev.rowpact.annotations.NotNull;
import dev.rowpact.annotations.OneOf;
import dev.rowpact.annotations.RowCount;
import dev.rowpact.annotations.Sensitive;
import dev.rowpact.annotations.Severity;
import java.time.LocalDate;

/**
 * Parcels that **left** the depot.
 *
 * @param weight In *kilograms*.
 */
@DataContract(version = "2")
@RowCount(min = 2)
record Parcel(
        @OneOf(
                value = {"DE", "FR"},
                meta = {"owner=routing", "notes=Ask the `depot` first."})
        String country,

        @Between(min = 1, max = 30) int weight,

        @NotNull(mostly = 0.9) @Length(max = 4, severity = Severity.WARNING)
        String route,

        @Sensitive @Email String recipient,

        @MayBeAbsent @Format("dd/MM/yyyy") @Between(from = "2020-01-01")
        LocalDate sent,

        @Default("none") String remark) {}
