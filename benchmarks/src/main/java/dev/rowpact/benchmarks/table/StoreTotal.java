package dev.rowpact.benchmarks.table;

import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.PrimaryKey;

@DataContract
record StoreTotal(@PrimaryKey String store, long units, double revenue) {}
