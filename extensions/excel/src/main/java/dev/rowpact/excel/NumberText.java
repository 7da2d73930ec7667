package dev.rowpact.excel;

import dev.rowpact.excel.Token.Role;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes a number that is not negative as a section of a format shows it, without padding. */
final class NumberText {
    private final List<Token> tokens;
    /** What each token shows. */
    private final String[] out;

    private NumberText(List<Token> tokens) {
        this.tokens = tokens;
        out = tokens.stream().map(Token::text).toArray(String[]::new);
    }

    static String of(List<Token> tokens, BigDecimal value) {
        NumberText text = new NumberText(tokens);
        text.write(value);
        return String.join("", text.out).strip();
    }

    private void write(BigDecimal value) {
        int end = tokens.size();
        if (find(Role.GENERAL, 0, end) < end) {
            out[find(Role.GENERAL, 0, end)] = value.toPlainString();
            return;
        }
        BigDecimal scaled =
                value.movePointRight(2 * places(Role.PERCENT, 0, end).size());
        int slash = find(Role.SLASH, 0, end);
        int exponent = find(Role.EXPONENT, 0, end);
        if (slash > 0 && slash + 1 < end && isDigit(slash - 1) && out[slash + 1].matches("[#?]|\\d{1,9}")) {
            fraction(scaled, slash);
        } else if (exponent < end) {
            scientific(scaled, exponent);
        } else if (!places(Role.DIGIT, 0, end).isEmpty()) {
            decimal(scaled, end);
        }
    }

    private void decimal(BigDecimal value, int end) {
        int point = find(Role.POINT, 0, end);
        boolean grouped = false;
        int thousands = 0;
        for (int comma : places(Role.COMMA, 1, end)) {
            if (isDigit(comma - 1) || (tokens.get(comma - 1).is(Role.COMMA) && out[comma - 1].isEmpty())) {
                out[comma] = "";
                // Between digits a comma groups them, and after them it divides by a thousand.
                boolean between =
                        !places(Role.DIGIT, comma, comma < point ? point : end).isEmpty();
                grouped |= between;
                thousands += between ? 0 : 1;
            }
        }
        List<Integer> decimals = places(Role.DIGIT, point, end);
        BigDecimal rounded = value.movePointLeft(3 * thousands).setScale(decimals.size(), RoundingMode.HALF_UP);
        String plain = rounded.toPlainString();
        boolean trailing = true;
        for (int i = decimals.size() - 1; i >= 0; i--) {
            char digit = plain.charAt(plain.length() - decimals.size() + i);
            trailing &= digit == '0' && !out[decimals.get(i)].equals("0");
            out[decimals.get(i)] = trailing ? "" : String.valueOf(digit);
        }
        List<Integer> whole = places(Role.DIGIT, 0, point);
        if (!whole.isEmpty()) {
            integer(rounded.toBigInteger(), whole, grouped);
        } else if (point < end && rounded.compareTo(BigDecimal.ONE) >= 0) {
            out[point] = rounded.toBigInteger() + ".";
        }
    }

    /** Fills the places from the right. The first takes all the digits that are left. */
    private void integer(BigInteger value, List<Integer> places, boolean grouped) {
        String digits = value.signum() == 0 ? "" : value.toString();
        int left = digits.length();
        int written = 0;
        for (int i = places.size() - 1; i >= 0; i--) {
            int take = i == 0 ? left : Math.min(1, left);
            String own = take > 0 ? digits.substring(left - take, left) : out[places.get(i)].equals("0") ? "0" : "";
            left -= take;
            StringBuilder reversed = new StringBuilder();
            for (int j = own.length() - 1; j >= 0; j--, written++) {
                reversed.append(grouped && written > 0 && written % 3 == 0 ? "," : "")
                        .append(own.charAt(j));
            }
            out[places.get(i)] = reversed.reverse().toString();
        }
    }

    private void scientific(BigDecimal value, int at) {
        int point = find(Role.POINT, 0, at);
        int step = Math.max(1, places(Role.DIGIT, 0, point).size());
        int power = value.signum() == 0 ? 0 : Math.floorDiv(value.precision() - value.scale() - 1, step) * step;
        BigDecimal rounded = value.movePointLeft(power)
                .setScale(places(Role.DIGIT, point, at).size(), RoundingMode.HALF_UP);
        if (rounded.compareTo(BigDecimal.TEN.pow(step)) >= 0) {
            power += step;
        }
        decimal(value.movePointLeft(power), at);
        out[at] = out[at].charAt(0) + (power < 0 ? "-" : out[at].endsWith("+") ? "+" : "");
        integer(BigInteger.valueOf(Math.abs(power)), places(Role.DIGIT, at, out.length), false);
    }

    private void fraction(BigDecimal value, int slash) {
        int start = slash;
        while (start > 0 && isDigit(start - 1)) {
            start--;
        }
        int end = slash + 1;
        while (end < out.length && isDigit(end)) {
            end++;
        }
        int denominator = end == slash + 1
                ? Integer.parseInt(out[end++])
                : bestDenominator(value.remainder(BigDecimal.ONE).doubleValue(), end - slash - 1);
        BigInteger numerator = value.multiply(BigDecimal.valueOf(denominator))
                .setScale(0, RoundingMode.HALF_UP)
                .toBigInteger();
        List<Integer> whole = places(Role.DIGIT, 0, start);
        Arrays.fill(out, start, end, "");
        if (whole.isEmpty()) {
            out[slash] = numerator + "/" + denominator;
            return;
        }
        BigInteger[] parts = numerator.divideAndRemainder(BigInteger.valueOf(denominator));
        List<Integer> commas = places(Role.COMMA, 0, start);
        commas.forEach(comma -> out[comma] = "");
        integer(parts[0], whole, !commas.isEmpty());
        if (parts[1].signum() != 0) {
            out[slash] = parts[1] + "/" + denominator;
        } else if (parts[0].signum() == 0) {
            out[whole.get(whole.size() - 1)] = "0";
        }
    }

    private static int bestDenominator(double fraction, int digits) {
        int best = 1;
        double leastError = 1;
        int limit = (int) Math.pow(10, Math.min(digits, 4));
        for (int candidate = 1; candidate < limit; candidate++) {
            double error = Math.abs(fraction - Math.rint(fraction * candidate) / candidate);
            if (error < leastError) {
                best = candidate;
                leastError = error;
            }
        }
        return best;
    }

    private boolean isDigit(int at) {
        return tokens.get(at).is(Role.DIGIT);
    }

    private int find(Role role, int from, int to) {
        List<Integer> places = places(role, from, to);
        return places.isEmpty() ? to : places.get(0);
    }

    private List<Integer> places(Role role, int from, int to) {
        List<Integer> places = new ArrayList<>();
        for (int i = from; i < to; i++) {
            if (tokens.get(i).is(role)) {
                places.add(i);
            }
        }
        return places;
    }
}
