package dev.rowpact.internal.report;

/** The colours of a terminal. */
public enum Ink {
    PLAIN(""),
    BOLD("1"),
    FAINT("2"),
    RED("1;31"),
    GREEN("1;32"),
    YELLOW("1;33");

    private final String code;

    Ink(String code) {
        this.code = code;
    }

    String on(String printable, boolean color) {
        return !color || this == PLAIN || printable.isEmpty()
                ? printable
                : "\033[" + code + "m" + printable + "\033[0m";
    }
}
