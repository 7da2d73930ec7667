package dev.rowpact.documents;

import java.util.List;

/** A contract in another form, with what that form could not express. */
public final class Export {
    private final String text;
    private final List<String> omissions;

    Export(String text, List<String> omissions) {
        this.text = text;
        this.omissions = omissions;
    }

    /** The document. */
    public String text() {
        return text;
    }

    /** One line for each thing that the document does not check as the contract does. */
    public List<String> omissions() {
        return omissions;
    }

    @Override
    public String toString() {
        return text;
    }
}
