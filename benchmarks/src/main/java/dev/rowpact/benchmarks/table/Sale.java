package dev.rowpact.benchmarks.table;

import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.NotNull;
import dev.rowpact.annotations.PrimaryKey;

@DataContract
record Sale(@PrimaryKey long id, @NotNull String store, int quantity, double amount) {}
