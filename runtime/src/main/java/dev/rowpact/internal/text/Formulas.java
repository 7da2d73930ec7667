package dev.rowpact.internal.text;

import java.util.regex.Pattern;

/** Keeps text from running in a spreadsheet. */
final class Formulas {
    /** With the full-width forms, which East Asian editions accept. */
    private static final String STARTS = "=+-@\uFF1D\uFF0B\uFF0D\uFF20";
    /** A spreadsheet that expects semicolons does not see the quotes around a later cell, and so starts a new one at these. */
    private static final String BREAKS = ";\t\r\n";

    private static final Pattern NUMBER = Pattern.compile("[-+]([\\d.,]*\\d([eE][-+]?\\d++|\\.)?)?");

    private Formulas() {}

    static String inert(String text) {
        StringBuilder out = new StringBuilder(text.length() + 1);
        int start = 0;
        for (int end = 0; end <= text.length(); end++) {
            if (end == text.length() || BREAKS.indexOf(text.charAt(end)) >= 0) {
                out.append(runs(text, start, end) ? "'" : "").append(text, start, Math.min(end + 1, text.length()));
                start = end + 1;
            }
        }
        boolean ledByBreak = !text.isEmpty() && BREAKS.indexOf(text.charAt(0)) > 0 && out.length() > text.length();
        return ledByBreak ? "'" + out : out.toString();
    }

    private static boolean runs(String text, int start, int end) {
        int first = start;
        while (first < end && (isInvisible(text.charAt(first)) || (start > 0 && text.charAt(first) == '"'))) {
            first++;
        }
        return first < end
                && STARTS.indexOf(text.charAt(first)) >= 0
                && !NUMBER.matcher(text).region(first, end).matches();
    }

    private static boolean isInvisible(char c) {
        return Words.isSpace(c) || Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
    }
}
