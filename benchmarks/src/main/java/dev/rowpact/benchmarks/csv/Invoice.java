package dev.rowpact.benchmarks.csv;

import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.ColumnName;
import dev.rowpact.annotations.Compare;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Length;
import dev.rowpact.annotations.NotNull;
import dev.rowpact.annotations.OneOf;
import dev.rowpact.annotations.Positive;
import java.math.BigDecimal;
import java.time.LocalDate;

/** The contract for {@link Invoices}. It says nothing of separators, decimal marks or the dates' spelling. */
@DataContract
@Compare("dueOn >= issuedOn")
public record Invoice(
        @ColumnName("Beleg") @Positive long number,

        @ColumnName("Datum") @NotNull @Between(from = "2020-01-01", to = "2029-12-31")
        LocalDate issuedOn,

        @ColumnName("Fällig") LocalDate dueOn,
        @ColumnName("Kunde") @NotNull @Length(max = 30) String customer,

        @ColumnName("Einheit") @NotNull @OneOf({"Stück", "kg", "Liter", "Packung"})
        String unit,

        @ColumnName("Menge") @Between(min = 0.01, max = 1000)
        double quantity,

        @ColumnName("Betrag") @NotNull @Between(min = 0, max = 100_000)
        BigDecimal amount,

        @ColumnName("Rabatt") @Between(min = 0, max = 1) Double discount) {}
