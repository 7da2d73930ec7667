package dev.rowpact.parquet;

import dev.rowpact.annotations.DataContract;
import java.time.LocalDateTime;

@DataContract
record Sale(int quantity, String item, LocalDateTime soldAt) {}
