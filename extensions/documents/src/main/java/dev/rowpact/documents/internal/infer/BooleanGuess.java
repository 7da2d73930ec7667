package dev.rowpact.documents.internal.infer;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.spelling.Conventions;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.types.BooleanType;
import org.jspecify.annotations.Nullable;

/** Whether a column's cells are all words for true and false. */
final class BooleanGuess {
    private static final Conventions NONE = new Conventions(null, false, null);

    private @Nullable String yes;
    private @Nullable String no;
    private boolean spellingsVary;

    /** Returns whether the column may still be one of booleans. Ones and zeros are left to be numbers. */
    boolean add(String text, Habits habits) {
        if (text.equals(yes) || text.equals(no)) {
            return true;
        }
        if (Character.isDigit(text.charAt(0))
                || !(habits.read(BooleanType.INSTANCE, NONE, text, new Forgiven()) instanceof Boolean value)) {
            return false;
        }
        spellingsVary |= (value ? yes : no) != null;
        if (value) {
            yes = text;
        } else {
            no = text;
        }
        return true;
    }

    /** Null if one word alone was seen, and that may as well be a code, such as F or NO. */
    @Nullable
    Choice choose() {
        if (yes == null || no == null) {
            String word = requireNonNull(yes != null ? yes : no);
            return word.equalsIgnoreCase("true") || word.equalsIgnoreCase("false")
                    ? new Choice(Boolean.class, null, "every value is " + word)
                    : null;
        }
        boolean plain = spellingsVary || (yes.equals("true") && no.equals("false"));
        return new Choice(Boolean.class, plain ? null : yes + "|" + no, "every value is " + yes + " or " + no);
    }
}
