package dev.rowpact.table.joins;

import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Default;
import dev.rowpact.annotations.MayBeAbsent;
import dev.rowpact.annotations.Unique;
import java.util.ArrayList;
import java.util.List;

@DataContract
record Badge(
        int number,
        @Unique @Default("a") String code,
        @Unique @MayBeAbsent Holder holder) {
    /** A value that its owner can change after a table has checked it. */
    record Holder(List<String> names) {
        public static Holder parse(String name) {
            return new Holder(new ArrayList<>(List.of(name)));
        }
    }
}
