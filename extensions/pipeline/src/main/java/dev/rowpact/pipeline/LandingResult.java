package dev.rowpact.pipeline;

import dev.rowpact.internal.text.Words;
import java.util.List;

/** What one run found in land, and did with it. */
public final class LandingResult {
    private final List<LandedFile> files;
    private final List<String> notes;
    private final List<String> unsentAlerts;

    LandingResult(List<LandedFile> files, List<String> notes, List<String> unsentAlerts) {
        this.unsentAlerts = List.copyOf(unsentAlerts);
        this.files = List.copyOf(files);
        this.notes = List.copyOf(notes);
    }

    /** The files that matched a table, by table and path, those that an earlier run dealt with among them. */
    public List<LandedFile> files() {
        return files;
    }

    /** Remarks, such as on files that match no table. */
    public List<String> notes() {
        return notes;
    }

    /** A line for each recipient who could not be told. The next run tries again. */
    public List<String> unsentAlerts() {
        return unsentAlerts;
    }

    /** Whether every file was found to pass its contract. One that changed or left during the run does not count. */
    public boolean isValid() {
        return files.stream().allMatch(file -> file.isValid() || file.state() == LandedFile.State.CHANGED);
    }

    /** Whether something other than its data kept a file from being dealt with, or an alert was not sent. */
    public boolean hasErrors() {
        return !unsentAlerts.isEmpty() || files.stream().anyMatch(file -> file.state() == LandedFile.State.ERROR);
    }

    /** One line for each file and note, and the totals. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        files.forEach(file -> text.append(file).append('\n'));
        notes.forEach(
                note -> text.append("note: ").append(Words.printable(note)).append('\n'));
        unsentAlerts.forEach(
                line -> text.append("error: ").append(Words.printable(line)).append('\n'));
        long open = files.stream()
                .filter(file -> file.state() == LandedFile.State.ERROR || file.state() == LandedFile.State.CHANGED)
                .count();
        long valid = files.stream()
                .filter(file -> file.isValid() && file.state() != LandedFile.State.ERROR)
                .count();
        return text + Words.count(files.size(), "file") + ": " + Words.number(valid) + " valid, "
                + Words.number(files.size() - open - valid) + " invalid"
                + (open == 0 ? "" : ", " + Words.number(open) + " left for the next run");
    }
}
