package dev.rowpact.html.internal;

import dev.rowpact.Correction;
import org.jspecify.annotations.Nullable;

/** One correction. Its values are null where they are hidden. */
public record CorrectionView(
        Keys keys,
        String place,
        String column,
        @Nullable String before,
        @Nullable String after,
        String rule) {
    static CorrectionView of(Correction correction, Run run) {
        String before = correction.oldValue();
        String after = correction.newValue();
        return new CorrectionView(
                run.keys(correction.ruleId(), correction.column()),
                Text.place(correction.line(), correction.row()),
                Text.brief(correction.column()),
                before == null ? null : Text.brief(before),
                after == null ? null : Text.brief(after),
                Text.brief(correction.ruleId()));
    }

    public boolean hidden() {
        return before == null || after == null;
    }
}
