package dev.rowpact.table.joins;

import dev.rowpact.annotations.DataContract;
import java.util.List;

@DataContract
record Basket(List<String> items) {}
