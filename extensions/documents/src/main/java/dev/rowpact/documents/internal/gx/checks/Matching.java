package dev.rowpact.documents.internal.gx.checks;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.DynamicVector;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.patterns.PatternTest;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Patterns must be found in each value, or must not be. */
public final class Matching implements ValueTest {
    /** How many of the patterns must be found. */
    public enum Mode {
        ALL,
        ANY,
        NONE
    }

    private final PatternTest[] patterns;
    private final Mode mode;
    private final String complaint;
    private final boolean readsBytes;

    public Matching(List<PatternTest> patterns, Mode mode, String complaint) {
        this.patterns = patterns.toArray(PatternTest[]::new);
        this.mode = mode;
        this.complaint = complaint;
        this.readsBytes = patterns.stream().allMatch(pattern -> pattern.automaton() != null);
    }

    @Override
    public @Nullable String complaint(Block block, int column, int row) {
        String text = ValueTest.text(block, column, row);
        int found = 0;
        String gaveUp = null;
        for (PatternTest pattern : patterns) {
            if (pattern.test(text)) {
                found++;
            } else if (gaveUp == null) {
                gaveUp = pattern.complaint(text);
            }
        }
        // A search that gave up has not shown that there is no match.
        return accepts(found) && (mode != Mode.NONE || gaveUp == null)
                ? null
                : Objects.requireNonNullElse(gaveUp, complaint);
    }

    @Override
    public void scan(Block block, int column, Failures out) {
        DynamicVector values = (DynamicVector) block.vector(column);
        byte[] bytes = values.bytes();
        for (int row = 0, size = block.size(); row < size; row++) {
            if (values.hasValue(row)
                    && !(readsBytes && values.isText(row) && isSure(bytes, values.start(row), values.end(row)))) {
                judge(block, column, row, out);
            }
        }
    }

    private boolean isSure(byte[] bytes, int start, int end) {
        int found = 0;
        for (PatternTest pattern : patterns) {
            found += pattern.matches(bytes, start, end) ? 1 : 0;
        }
        // Before a last line break the search may have been one that gives up.
        return accepts(found) && (mode != Mode.NONE || end == start || bytes[end - 1] >= ' ');
    }

    private boolean accepts(int found) {
        return mode == Mode.ALL ? found == patterns.length : (found > 0) == (mode == Mode.ANY);
    }
}
