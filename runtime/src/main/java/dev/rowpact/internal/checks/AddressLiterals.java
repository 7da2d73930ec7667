package dev.rowpact.internal.checks;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The IP addresses in brackets that {@link LenientEmailTest} takes in place of a host's name. */
final class AddressLiterals {
    private static final int LONGEST = 255;
    private static final int GROUPS = 8;
    private static final String GROUP = "\\p{XDigit}{1,4}";
    private static final String OCTET = "(\\d\\d?|1\\d\\d|2[0-4]\\d|25[0-5])";
    private static final Pattern VERSION_4 = Pattern.compile("\\[\\d{1,3}(\\.\\d{1,3}){3}]");
    private static final Pattern VERSION_6 = Pattern.compile("(?i)\\[IPv6:(.+)]");
    private static final Pattern GROUP_LIST = Pattern.compile(GROUP + "(:" + GROUP + ")*");
    private static final Pattern WITH_ZONE = Pattern.compile("(?i)fe80:(:\\p{XDigit}{0,4}){0,4}%\\p{Alnum}+");
    private static final Pattern AROUND_VERSION_4 = Pattern.compile(
            "(?i)(::|::ffff:|::ffff:0{1,4}:|" + GROUP + "(:" + GROUP + "){0,3}::)" + OCTET + "(\\." + OCTET + "){3}");

    private AddressLiterals() {}

    static boolean isValid(String bracketed) {
        Matcher version6 = VERSION_6.matcher(bracketed);
        return bracketed.length() <= LONGEST
                && (version6.matches()
                        ? isVersion6(version6.group(1))
                        : VERSION_4.matcher(bracketed).matches());
    }

    private static boolean isVersion6(String address) {
        if (WITH_ZONE.matcher(address).matches()
                || AROUND_VERSION_4.matcher(address).matches()) {
            return true;
        }
        String[] sides = address.split("::", -1);
        int groups = 0;
        for (String side : sides) {
            if (!side.isEmpty() && !GROUP_LIST.matcher(side).matches()) {
                return false;
            }
            groups += side.isEmpty() ? 0 : side.split(":", -1).length;
        }
        return sides.length == 1 ? groups == GROUPS : sides.length == 2 && groups < GROUPS;
    }
}
