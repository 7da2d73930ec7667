package dev.rowpact.table;

import dev.rowpact.annotations.Compare;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Increasing;
import dev.rowpact.annotations.MayBeAbsent;
import dev.rowpact.annotations.NonNegative;
import dev.rowpact.annotations.NotNull;
import dev.rowpact.annotations.OneOf;
import dev.rowpact.annotations.Sensitive;
import dev.rowpact.annotations.Severity;
import dev.rowpact.annotations.Unique;

@DataContract
@Compare("high >= low")
record Meter(
        @Unique int serial,
        @Increasing long tick,
        @NonNegative int low,
        int high,
        @OneOf(value = "ok", severity = Severity.WARNING) String state,
        @MayBeAbsent @NotNull @Sensitive String owner) {}
