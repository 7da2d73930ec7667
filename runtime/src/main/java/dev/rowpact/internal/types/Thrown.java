package dev.rowpact.internal.types;

/** The detail of a failure that a user's code caused by throwing. Its text is the message. */
public record Thrown(String message, Throwable cause) {
    /** The lead is what stands before the description of the exception. */
    public static Thrown after(String lead, Throwable cause) {
        return new Thrown(lead + " " + UserCode.describe(cause), cause);
    }

    @Override
    public String toString() {
        return message;
    }
}
