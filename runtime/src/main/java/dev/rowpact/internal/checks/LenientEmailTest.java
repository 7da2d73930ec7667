package dev.rowpact.internal.checks;

import dev.rowpact.internal.model.CellTest;
import java.net.IDN;

/** Jakarta leaves the form of an address to its providers. This takes what Hibernate Validator takes. */
public record LenientEmailTest() implements CellTest {
    private static final int LONGEST_MAILBOX = 64;
    private static final int LONGEST_HOST = 255;
    private static final String SYMBOLS = "!#$%&'*+-/=?^_`{|}~";
    private static final String ONLY_IN_QUOTES = " (),.:;<>@[]";

    @Override
    public boolean test(Object value) {
        String text = (String) value;
        int at = text.lastIndexOf('@');
        return text.isEmpty()
                || (at > 0
                        && at <= LONGEST_MAILBOX
                        && isMailbox(text.substring(0, at))
                        && isHost(text.substring(at + 1)));
    }

    /** Words, bare or in quotes, with one point between each two. */
    private static boolean isMailbox(String text) {
        int end = endOfWord(text, 0);
        while (end > 0 && text.startsWith(".", end)) {
            end = endOfWord(text, end + 1);
        }
        return end == text.length();
    }

    /** Gives -1 where no word starts. */
    private static int endOfWord(String text, int start) {
        boolean quoted = text.startsWith("\"", start);
        int first = quoted ? start + 1 : start;
        int at = first;
        while (at < text.length()) {
            if (isPlain(text.codePointAt(at)) || (quoted && ONLY_IN_QUOTES.indexOf(text.charAt(at)) >= 0)) {
                at++;
            } else if (quoted && (text.startsWith("\\\\", at) || text.startsWith("\\\"", at))) {
                at += 2;
            } else {
                break;
            }
        }
        if (at == first || (quoted && !text.startsWith("\"", at))) {
            return -1;
        }
        return quoted ? at + 1 : at;
    }

    private static boolean isHost(String host) {
        if (!(host.startsWith("[") ? AddressLiterals.isValid(host) : isName(host))) {
            return false;
        }
        try {
            return IDN.toASCII(host).length() <= LONGEST_HOST;
        } catch (IllegalArgumentException badLabel) {
            return false;
        }
    }

    private static boolean isName(String host) {
        for (String label : host.split("\\.", -1)) {
            if (label.isEmpty()
                    || label.startsWith("-")
                    || label.endsWith("-")
                    || !label.codePoints().allMatch(LenientEmailTest::isPlain)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isPlain(int codePoint) {
        return codePoint < 0x80
                ? Character.isLetterOrDigit(codePoint) || SYMBOLS.indexOf(codePoint) >= 0
                : Character.isBmpCodePoint(codePoint);
    }
}
