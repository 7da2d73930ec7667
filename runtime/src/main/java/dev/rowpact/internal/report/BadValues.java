package dev.rowpact.internal.report;

import dev.rowpact.internal.text.Words;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A rule's first different bad values and its commonest, found among so many of its violations. */
public record BadValues(List<String> samples, List<Counted> commonest, long among) implements Serializable {
    public static final BadValues NONE = new BadValues(List.of(), List.of(), 0);

    private static final int MOST_SAMPLES = 5;
    private static final int MOST_COMMONEST = 10;

    /** By rule id. */
    static Map<String, BadValues> in(List<Finding> findings) {
        Map<String, List<@Nullable String>> values = new HashMap<>();
        for (Finding finding : findings) {
            values.computeIfAbsent(finding.rule().id(), id -> new ArrayList<>()).add(finding.value());
        }
        Map<String, BadValues> byRule = new HashMap<>();
        values.forEach((id, ofRule) -> byRule.put(id, of(ofRule)));
        return byRule;
    }

    private static BadValues of(List<@Nullable String> values) {
        Map<String, long[]> counts = new LinkedHashMap<>();
        for (String value : values) {
            if (value != null) {
                counts.computeIfAbsent(value, unused -> new long[1])[0]++;
            }
        }
        List<String> samples = new ArrayList<>();
        List<Counted> commonest = new ArrayList<>();
        for (Map.Entry<String, long[]> entry : counts.entrySet()) {
            if (samples.size() < MOST_SAMPLES) {
                samples.add(Words.shortened(entry.getKey()));
            }
            // Of values that are as common, the earlier stays ahead.
            int place = commonest.size();
            while (place > 0 && commonest.get(place - 1).count() < entry.getValue()[0]) {
                place--;
            }
            if (place < MOST_COMMONEST) {
                commonest.add(place, new Counted(Words.shortened(entry.getKey()), entry.getValue()[0]));
            }
            if (commonest.size() > MOST_COMMONEST) {
                commonest.remove(MOST_COMMONEST);
            }
        }
        return new BadValues(List.copyOf(samples), List.copyOf(commonest), values.size());
    }

    BadValues withoutCommonest() {
        return new BadValues(samples, List.of(), among);
    }
}
