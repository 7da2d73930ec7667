package dev.rowpact.pipeline;

import dev.rowpact.internal.text.Words;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A short summary of a run. It holds no cell of any file, and is within the size limits of SNS and Slack. */
public final class Alert {
    private static final int LONGEST_TITLE = 99;
    private static final int LONGEST_TEXT = 3000;

    private final String id;
    private final boolean valid;
    private final String title;
    private final String text;

    private Alert(String id, boolean valid, String title, String text) {
        this.id = id;
        this.valid = valid;
        this.title = title;
        this.text = text;
    }

    /**
     * An alert, such as one to try an action with. What exceeds a limit is cut off.
     *
     * @throws IllegalArgumentException unless the id has from 1 to 64 letters and digits
     */
    public static Alert of(String id, boolean valid, String title, List<String> lines) {
        if (!id.matches("\\p{Alnum}{1,64}")) {
            throw new IllegalArgumentException("an id has from 1 to 64 letters and digits, not " + Words.quoted(id));
        }
        String text = Stream.concat(Stream.of(title), lines.stream())
                .map(Words::printable)
                .collect(Collectors.joining("\n"));
        return new Alert(
                id,
                valid,
                Words.shortened(title.replaceAll("[^ -~]", "?"), LONGEST_TITLE),
                Words.shortened(text, LONGEST_TEXT));
    }

    /** At most 64 letters and digits, which are the same when an alert is sent again. */
    public String id() {
        return id;
    }

    /** Whether all the files were valid, and nothing went wrong. */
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
