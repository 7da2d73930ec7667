package dev.rowpact.table.joins;

import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.PrimaryKey;

@DataContract
record Sale(@PrimaryKey int id, String store, Integer storeNumber, double amount) {}
