package dev.rowpact.samples;

import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Positive;
import dev.rowpact.annotations.PrimaryKey;

@DataContract
public record Parcel(
        @PrimaryKey int id, String carrier, @Positive double kilos) {}
