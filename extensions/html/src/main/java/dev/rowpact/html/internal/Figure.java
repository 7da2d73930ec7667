package dev.rowpact.html.internal;

/** A named figure. */
public record Figure(String name, String value, boolean estimated) {
    public static Figure of(String name, long count) {
        return new Figure(name, Numbers.whole(count), false);
    }

    public static Figure of(String name, String value) {
        return new Figure(Text.brief(name), Text.brief(value), false);
    }
}
