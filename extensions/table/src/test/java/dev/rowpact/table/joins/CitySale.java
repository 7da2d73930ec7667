package dev.rowpact.table.joins;

import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.NotNull;
import dev.rowpact.annotations.Unique;

@DataContract
record CitySale(@Unique int id, @NotNull String city) {}
