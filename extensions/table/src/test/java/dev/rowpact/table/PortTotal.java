package dev.rowpact.table;

import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.LessThan;
import java.math.BigDecimal;

@DataContract
record PortTotal(
        String port, Shipment.Mode mode, @LessThan(2000) int rows, long boxes, BigDecimal fees) {}
