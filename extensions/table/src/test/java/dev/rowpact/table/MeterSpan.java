package dev.rowpact.table;

import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Default;
import dev.rowpact.annotations.LessThan;

@DataContract
record MeterSpan(
        int serial, @LessThan(20) int width, @Default("m") String unit) {}
