package dev.rowpact.internal.types;

import dev.rowpact.internal.text.Words;

/** {@code String}, ordered by code point. */
public final class TextType extends ValueType {
    public static final TextType INSTANCE = new TextType();

    private TextType() {
        super("String", Storage.TEXT);
    }

    @Override
    public Object parse(String text) {
        return text;
    }

    @Override
    public String show(String text) {
        return Words.quoted(text);
    }

    @Override
    public int compare(Object first, Object second) {
        String a = (String) first;
        String b = (String) second;
        int shared = Math.min(a.length(), b.length());
        for (int i = 0; i < shared; i++) {
            if (a.charAt(i) != b.charAt(i)) {
                return Integer.compare(a.codePointAt(i), b.codePointAt(i));
            }
        }
        return Integer.compare(a.length(), b.length());
    }
}
