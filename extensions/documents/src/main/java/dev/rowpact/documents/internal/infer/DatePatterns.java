package dev.rowpact.documents.internal.infer;

import dev.rowpact.ReadOptions;
import java.util.List;
import java.util.stream.Stream;

/** The patterns that a column of dates may be written in, the strictest first. */
final class DatePatterns {
    private static final List<String> NAMED =
            List.of("MMM d, yyyy", "MMMM d, yyyy", "MMM d yyyy", "MMMM d yyyy", "yyyyMMdd");
    private static final List<String> SEPARATED = List.of(
            "dd/MM/yyyy",
            "d/M/yyyy",
            "MM/dd/yyyy",
            "M/d/yyyy",
            "yyyy/MM/dd",
            "yyyy/M/d",
            "dd/MMM/yyyy",
            "d/MMM/yyyy",
            "d/MMMM/yyyy");
    private static final List<String> TIMES =
            List.of(" HH:mm", " H:mm", " HH:mm:ss", " H:mm:ss", " HH:mm:ss.SSS", " h:mm a", " h:mm:ss a");

    private DatePatterns() {}

    static List<String> like(String first, boolean withTime) {
        String separator = first.chars()
                .filter(c -> "/.- ".indexOf(c) >= 0)
                .mapToObj(Character::toString)
                .findFirst()
                .orElse("/");
        return Stream.concat(SEPARATED.stream().map(date -> date.replace("/", separator)), NAMED.stream())
                .flatMap(date -> withTime ? TIMES.stream().map(time -> date + time) : Stream.of(date))
                .toList();
    }

    static boolean fits(String pattern, ReadOptions.DateOrder order) {
        return !pattern.matches(order == ReadOptions.DateOrder.DMY ? "MM?\\W.*" : "dd?\\WMM?\\W.*");
    }
}
