package dev.rowpact.samples;

import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Positive;
import dev.rowpact.annotations.PrimaryKey;

@DataContract
public record Carrier(@PrimaryKey String code, @Positive double rate) {}
