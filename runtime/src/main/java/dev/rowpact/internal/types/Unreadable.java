package dev.rowpact.internal.types;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** A text is no value of its type. It has no stack trace, since a file may hold millions. */
public final class Unreadable extends Exception {
    private static final long serialVersionUID = 1;

    /** The complaint is what follows the text in a sentence, such as {@code is not a date}. */
    public Unreadable(String complaint) {
        this(complaint, null);
    }

    /** The cause is what a user's code threw. */
    public Unreadable(String complaint, @Nullable Throwable cause) {
        super(complaint, cause, false, false);
    }

    public String complaint() {
        return requireNonNull(getMessage());
    }

    public String about(String text) {
        return Words.quoted(text) + " " + complaint();
    }
}
