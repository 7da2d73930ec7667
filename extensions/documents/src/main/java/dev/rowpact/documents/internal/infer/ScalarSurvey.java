package dev.rowpact.documents.internal.infer;

import dev.rowpact.documents.internal.source.JavaNames;
import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.spelling.Conventions;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.UuidType;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the single values in one column can all be read as. It keeps no values but a few examples. */
final class ScalarSurvey {
    private static final Pattern DATE_IN_NAME = Pattern.compile("(?i).*(date|day|datum|dob).*");
    private static final Pattern CODE_IN_NAME = Pattern.compile("(.*-)?(id|code|key|sku|version|release|section)");
    private static final Pattern ZERO_ENDS_FRACTION = Pattern.compile("\\d+\\.\\d+0");
    private static final Pattern BARE_EXPONENT = Pattern.compile("\\d+[eE]\\d+");

    private @Nullable BooleanGuess booleans = new BooleanGuess();
    private @Nullable NumberGuess numbers;
    private @Nullable TimeGuess times;
    private boolean uuids = true;
    private boolean allStoredAsText = true;
    private boolean allTwoCapitals = true;
    private @Nullable String code;
    private @Nullable String paddedFraction;
    private @Nullable String bareExponent;
    private String misfit = "";

    ScalarSurvey(String first, Habits habits) {
        numbers = new NumberGuess(first, habits);
        times = new TimeGuess(habits);
    }

    /** The text is not empty, and has no padding. */
    void add(String text, byte kind, Habits habits) {
        allStoredAsText &= kind == CellKind.TEXT || kind == CellKind.JSON_TEXT;
        allTwoCapitals = allTwoCapitals && text.matches("[A-Z]{2}");
        if (booleans == null && numbers == null && times == null && !uuids) {
            return;
        }
        booleans = booleans != null && booleans.add(text, habits) ? booleans : null;
        numbers = numbers != null && numbers.add(text, kind, habits) ? numbers : null;
        times = times != null && !CellKind.isNumber(kind) && times.add(text, !CellKind.isText(kind), habits)
                ? times
                : null;
        uuids = uuids
                && habits.read(UuidType.INSTANCE, new Conventions(null, false, null), text, new Forgiven()) != null;
        if (numbers != null && !CellKind.isNumber(kind)) {
            noteWhatANumberLoses(text);
        }
        addShown(text);
        misfit = text;
    }

    private void noteWhatANumberLoses(String text) {
        if (paddedFraction == null
                && text.endsWith("0")
                && text.indexOf('.') > 0
                && ZERO_ENDS_FRACTION.matcher(text).matches()) {
            paddedFraction = text;
        }
        if (bareExponent == null
                && (text.indexOf('E') > 0 || text.indexOf('e') > 0)
                && BARE_EXPONENT.matcher(text).matches()) {
            bareExponent = text;
        }
    }

    /** Takes a number as a spreadsheet shows it. */
    void addShown(String text) {
        if (numbers != null && NumberGuess.isCode(text)) {
            numbers = null;
            code = text;
        }
    }

    private boolean isNumeric() {
        return numbers != null && !allStoredAsText;
    }

    boolean needsProof() {
        return (numbers != null && numbers.hasMarks()) || (times != null && times.hasOrder());
    }

    /** Whether NA is more likely a country or a continent here than a missing value. */
    boolean looksLikeCountryCodes() {
        return allTwoCapitals;
    }

    /** Adds what this column proves, and returns whether it holds something other than text. */
    boolean tell(Habits habits) {
        if (numbers != null) {
            numbers.tell(habits);
        } else if (times != null) {
            times.tell(habits);
        }
        return isNumeric() || times != null;
    }

    Choice choose(String name, Habits habits) {
        if (numbers != null && isNumeric()) {
            Choice number = numbers.choose(habits);
            String label = bareExponent != null ? bareExponent : paddedFraction;
            if (label != null
                    && CODE_IN_NAME
                            .matcher(Names.kebab(
                                    JavaNames.ofComponents(List.of(name)).get(0)))
                            .matches()) {
                return Choice.textInDoubt(Words.quoted(label)
                        + " may be a number or a code; took it as a code, going by the column's name");
            }
            if (bareExponent != null && !numbers.hasMarks()) {
                return new Choice(
                        number.type(),
                        number.format(),
                        number.reason(),
                        Words.quoted(bareExponent)
                                + " may be a number or a code; took it as a number with an exponent");
            }
            if (times == null || number.type() != Integer.class) {
                return number;
            }
            Choice date = times.choose(habits);
            boolean named = DATE_IN_NAME.matcher(name).matches();
            Choice taken = named ? date : number;
            return new Choice(
                    taken.type(),
                    taken.format(),
                    taken.reason(),
                    "its values may be numbers or dates in the" + " form yyyyMMdd; took them as "
                            + (named ? "dates" : "numbers") + ", going by its name");
        }
        Choice flag = booleans == null ? null : booleans.choose();
        // A source that has types stores a word or a number as text on purpose.
        if (allStoredAsText && (numbers != null || booleans != null)) {
            return Choice.text("the source stores its values as text");
        } else if (flag != null) {
            return flag;
        } else if (code != null) {
            return Choice.text("a number would lose how " + Words.quoted(code) + " begins");
        } else if (times != null) {
            return times.choose(habits);
        }
        return uuids
                ? new Choice(UUID.class, null, "every value is a UUID")
                : Choice.text("no narrower type fits " + Words.quoted(misfit) + " and the values before it");
    }
}
