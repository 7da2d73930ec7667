package dev.rowpact.documents.internal.infer;

import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.text.Words;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What was seen at one place: in a column, under a key of a nested object, or in the elements of a list or map. */
final class ValueSurvey {
    private static final Set<String> NULL_WORDS = Set.of(
            "", "NA", "N/A", "NULL", "na", "n/a", "N.A.", "n.a.", "null", "Null", "None", "nil", "NaN", "nan", "NaT",
            "<NA>", "#N/A", "\\N", "-", "--", "?", ".", "..");
    private static final int LONGEST_NULL_WORD = 4;
    private static final int MOST_ERROR_CODES = 8;

    /** How often each word that may mean null was seen. */
    final Map<String, Long> nullWords = new TreeMap<>();
    /** A spreadsheet's error cells, which no type can read. */
    final Map<String, Long> errors = new TreeMap<>();

    /** The cells that are not empty. */
    long filled;
    /** The cells that are not text in their file's encoding, or have no value in Java. */
    long broken;

    /** Whether a typed source stores bytes here that are no text, which is no fault of the data. */
    boolean hasRawBytes;

    /** The elements of all its lists. */
    long elementCount;

    @Nullable
    ScalarSurvey scalars;

    @Nullable
    ValueSurvey elements;

    @Nullable
    ObjectSurvey objects;

    void addScalar(String written, byte kind, Habits habits) {
        String text = Words.strip(written);
        if (text.isEmpty() && kind <= CellKind.QUOTED) {
            return;
        }
        filled++;
        if (CellKind.isText(kind) && text.length() <= LONGEST_NULL_WORD && NULL_WORDS.contains(text)) {
            nullWords.merge(text, 1L, Long::sum);
        } else {
            scalars = scalars != null ? scalars : new ScalarSurvey(text, habits);
            scalars.add(text, kind, habits);
        }
    }

    void addFaulty(String written) {
        if (written.startsWith("#") && (errors.size() < MOST_ERROR_CODES || errors.containsKey(written))) {
            filled++;
            errors.merge(written, 1L, Long::sum);
        } else {
            addBroken();
        }
    }

    void addBroken() {
        filled++;
        broken++;
    }

    /** This place and all within it. */
    Stream<ValueSurvey> withParts() {
        Stream<ValueSurvey> parts =
                Stream.concat(Stream.ofNullable(elements), objects == null ? Stream.empty() : objects.parts());
        return Stream.concat(Stream.of(this), parts.flatMap(ValueSurvey::withParts));
    }
}
