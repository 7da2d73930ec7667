package dev.rowpact.pipeline;

/** A short summary of some files' verdicts. It holds no value from any file. */
public final class Alert {
    private final String id;
    private final boolean valid;
    private final String title;
    private final String text;

    Alert(String id, boolean valid, String title, String text) {
        this.id = id;
        this.valid = valid;
        this.title = title;
        this.text = text;
    }

    /** At most 64 letters and digits, which are the same when an alert is sent again. */
    public String id() {
        return id;
    }

    /** Whether all the files were valid. */
    public boolean isValid() {
        return valid;
    }

    /** One line of at most 99 printable ASCII characters. */
    public String title() {
        return title;
    }

    /** The title, and lines with the first files and where their reports are: at most 3,000 characters. */
    public String text() {
        return text;
    }

    @Override
    public String toString() {
        return text;
    }
}
