package dev.rowpact.maven;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A version's major part is the number that it starts with, after any {@code v}. */
final class Versions {
    private static final Pattern MAJOR = Pattern.compile("[vV]?(\\d+)");

    private Versions() {}

    static boolean isMajorRise(String before, String after) {
        BigInteger from = major(before);
        BigInteger to = major(after);
        return from != null && to != null && to.compareTo(from) > 0;
    }

    /** How to get a breaking change past a snapshot with this version. */
    static String advice(String before) {
        BigInteger major = major(before);
        return major == null
                ? "accept it with mvn rowpact:snapshot, since the snapshot has no major version that could rise"
                : "raise the contract's major version to " + major.add(BigInteger.ONE);
    }

    private static @Nullable BigInteger major(String version) {
        Matcher number = MAJOR.matcher(version.strip());
        return number.lookingAt() ? new BigInteger(number.group(1)) : null;
    }
}
