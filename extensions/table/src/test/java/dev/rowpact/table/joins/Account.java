package dev.rowpact.table.joins;

import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Sensitive;

@DataContract
record Account(@Sensitive int pin) {}
