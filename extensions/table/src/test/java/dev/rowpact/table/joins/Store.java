package dev.rowpact.table.joins;

import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Unique;

@DataContract
record Store(@Unique String code, @Unique int number, String city) {}
