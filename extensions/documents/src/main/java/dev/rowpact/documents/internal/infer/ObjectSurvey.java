package dev.rowpact.documents.internal.infer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The objects at one place: as records with a survey for each key, or as maps with one for all values. */
final class ObjectSurvey {
    private static final int KEYS_THAT_MAY_BE_RARE = 20;

    final Map<String, ValueSurvey> fields = new LinkedHashMap<>();
    /** Not null for maps. */
    final @Nullable ValueSurvey values;

    /** The keys that lead here, where null stands for an element. */
    final List<@Nullable String> path;

    long count;
    long entries;
    boolean overflowed;

    ObjectSurvey(List<@Nullable String> path, boolean isMap) {
        this.path = path;
        this.values = isMap ? new ValueSurvey() : null;
    }

    /** Whether these were taken for records, though their keys are data: too many, mostly absent, or all numbered. */
    boolean shouldBeMap() {
        return values == null
                && (overflowed
                        || fields.keySet().stream().allMatch(key -> key.isBlank() || Character.isDigit(key.charAt(0)))
                        || (fields.size() > KEYS_THAT_MAY_BE_RARE && entries * 10 < count * fields.size()));
    }

    Stream<ValueSurvey> parts() {
        return values != null ? Stream.of(values) : fields.values().stream();
    }
}
