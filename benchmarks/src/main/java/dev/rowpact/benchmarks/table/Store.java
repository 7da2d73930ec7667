package dev.rowpact.benchmarks.table;

import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.PrimaryKey;

@DataContract
record Store(@PrimaryKey String code, int region) {}
