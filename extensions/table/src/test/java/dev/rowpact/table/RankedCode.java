package dev.rowpact.table;

import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.NotNull;
import dev.rowpact.annotations.Positive;
import dev.rowpact.annotations.Unique;
import java.util.List;
import java.util.Locale;

@DataContract
record RankedCode(@Unique @NotNull String code, int rank, List<@Positive Integer> sizes) {
    RankedCode {
        code = code.toUpperCase(Locale.ROOT);
    }
}
