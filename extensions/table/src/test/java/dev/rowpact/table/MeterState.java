package dev.rowpact.table;

import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Unique;

@DataContract
record MeterState(@Unique Integer serial, String state) {}
