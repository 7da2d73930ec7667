package dev.rowpact.excel;

import dev.rowpact.annotations.DataContract;
import java.time.LocalDate;

@DataContract
record Item(String name, Double amount, LocalDate day) {}
