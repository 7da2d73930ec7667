package dev.rowpact.internal.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Compares and converts the names of columns and rules. */
public final class Names {
    private Names() {}

    /** What two names share when they differ only in case, white space, {@code _}, {@code -} or Unicode form. */
    public static String loose(String name) {
        char[] kept = new char[name.length()];
        int length = 0;
        boolean ascii = true;
        for (int i = 0; i < kept.length; i++) {
            char c = name.charAt(i);
            ascii &= c < 0x80;
            if (c != '_' && c != '-' && ((c > ' ' && c < 0x80) || !Words.isSpace(c))) {
                kept[length++] = c >= 'A' && c <= 'Z' ? (char) (c | 0x20) : c;
            }
        }
        String lower = new String(kept, 0, length);
        return ascii ? lower : Normalizer.normalize(folded(lower), Normalizer.Form.NFC);
    }

    /** What two texts share when they differ only in case. */
    public static String folded(String text) {
        return text.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }

    /** {@code hasHTTPStatus} becomes {@code has-http-status}. */
    public static String kebab(String identifier) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < identifier.length(); i++) {
            char c = identifier.charAt(i);
            if (i > 0 && Character.isUpperCase(c) && identifier.charAt(i - 1) != '_') {
                boolean endsAcronym = i + 1 < identifier.length() && Character.isLowerCase(identifier.charAt(i + 1));
                if (!Character.isUpperCase(identifier.charAt(i - 1)) || endsAcronym) {
                    out.append('-');
                }
            }
            out.append(c == '_' ? '-' : Character.toLowerCase(c));
        }
        return out.toString();
    }

    /** A sentence to append that suggests the nearest candidate, or nothing when none is near. */
    public static String suggestion(String name, Collection<String> candidates) {
        String nearest = nearest(name, candidates);
        return nearest == null ? "" : ". Did you mean " + Words.quoted(nearest) + "?";
    }

    public static @Nullable String nearest(String name, Collection<String> candidates) {
        String wanted = loose(name);
        String best = null;
        int limit = Math.min(wanted.length() / 3, 4);
        for (String candidate : candidates) {
            String other = loose(candidate);
            if (Math.abs(other.length() - wanted.length()) <= limit && other.length() <= 200) {
                int distance = wanted.equals(other) ? 0 : limit == 0 ? 1 : distance(wanted, other);
                if (distance <= limit) {
                    best = candidate;
                    limit = distance - 1;
                }
            }
        }
        return best;
    }

    /** Edit distance, with a swap of neighbours as one edit. */
    private static int distance(String a, String b) {
        int[] beforeLast = new int[b.length() + 1];
        int[] last = new int[b.length() + 1];
        int[] cost = new int[b.length() + 1];
        Arrays.setAll(last, j -> j);
        for (int i = 1; i <= a.length(); i++) {
            cost[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = last[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[j] = Math.min(replace, Math.min(last[j], cost[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[j] = Math.min(cost[j], beforeLast[j - 2] + 1);
                }
            }
            int[] free = beforeLast;
            beforeLast = last;
            last = cost;
            cost = free;
        }
        return last[b.length()];
    }

    /** The simple name of a record's contract, from the record's simple name and those of the classes around it. */
    public static String contractClass(List<String> simpleNames) {
        return String.join("_", simpleNames) + "Contract";
    }
}
