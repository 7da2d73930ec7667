package dev.rowpact.excel;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A workbook's tabs, and the choice of one. {@code P} says where a sheet's cells are. */
final class Sheets<P> {
    private static final int MOST_LISTED = 50;

    /** A tab. One that holds a chart or macros is no grid. */
    record Sheet<P>(String name, boolean visible, boolean grid, P place) {}

    private final List<Sheet<P>> sheets = new ArrayList<>();

    void add(String name, boolean visible, boolean grid, P place) {
        sheets.add(new Sheet<>(name, visible, grid, place));
    }

    /** The sheet that the user asked for, or else the first visible one, with a note if there was a choice. */
    Sheet<P> choose(@Nullable String wanted, Set<String> notes) throws IOException {
        if (wanted != null) {
            Sheet<P> sheet = find(wanted);
            if (!sheet.grid()) {
                throw new IOException(
                        "the sheet " + Failures.quote(sheet.name()) + " is not a worksheet; the sheets are " + list());
            }
            return sheet;
        }
        Sheet<P> first = sheets.stream()
                .filter(sheet -> sheet.grid() && sheet.visible())
                .findFirst()
                .orElseThrow(() -> new IOException("the workbook has no visible worksheet"
                        + (sheets.isEmpty() ? "" : "; pick one of " + list() + " with --sheet")));
        if (sheets.size() > 1) {
            notes.add(
                    "read the sheet " + Failures.quote(first.name()) + " of " + list() + "; pick another with --sheet");
        }
        return first;
    }

    private Sheet<P> find(String wanted) throws IOException {
        // Excel does not let two names differ only in case, but other writers do.
        return sheets.stream()
                .filter(sheet -> sheet.name().equals(wanted))
                .findFirst()
                .or(() -> sheets.stream()
                        .filter(sheet -> sheet.name().equalsIgnoreCase(wanted))
                        .findFirst())
                .or(() -> wanted.matches("0*[1-9]\\d{0,8}")
                        ? sheets.stream().skip(Integer.parseInt(wanted) - 1L).findFirst()
                        : Optional.empty())
                .orElseThrow(() ->
                        new IOException("there is no sheet " + Failures.quote(wanted) + "; the sheets are " + list()));
    }

    private String list() {
        return sheets.stream()
                        .limit(MOST_LISTED)
                        .map(sheet -> Failures.quote(sheet.name()) + (sheet.visible() ? "" : " (hidden)"))
                        .collect(Collectors.joining(", "))
                + (sheets.size() > MOST_LISTED ? " and " + (sheets.size() - MOST_LISTED) + " more" : "");
    }
}
