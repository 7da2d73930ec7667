package dev.rowpact.processor;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/** For each type, values at the edges of the constraints that {@link JakartaVerdictsTest} puts on it. */
final class JakartaEdges {
    private static final String NUMBERS =
            "0 0.0 0.00 0E+3 1 -1 0.1 0.10 0.100 0.09 0.11 -0.1 0.5 5 5.0 5.01 4.99 6 -5 -6 99"
                    + " 99.9 99.90 99.99 100 1E+2 1E-30 -1E-30 16777216 16777217 16777218 9007199254740992 9007199254740993"
                    + " 9007199254740994 9223372036854775807 -9223372036854775808 1E+30";

    private JakartaEdges() {}

    static List<Object> numbers(String type, boolean finite) {
        List<Object> values = new ArrayList<>();
        for (String text : NUMBERS.split(" ", -1)) {
            BigDecimal number = new BigDecimal(text);
            values.addAll(
                    switch (type) {
                        case "byte" -> List.of(number.byteValue());
                        case "Short" -> List.of(number.shortValue());
                        case "int" -> List.of(number.intValue());
                        case "Long" -> List.of(number.longValue());
                        case "BigInteger" -> List.of(number.toBigInteger());
                        case "BigDecimal" -> List.of(number);
                        case "Float" ->
                            List.of(
                                    number.floatValue(),
                                    Math.nextUp(number.floatValue()),
                                    Math.nextDown(number.floatValue()));
                        case "double" ->
                            List.of(
                                    number.doubleValue(),
                                    Math.nextUp(number.doubleValue()),
                                    Math.nextDown(number.doubleValue()));
                        default -> List.of(text);
                    });
        }
        for (double special : finite ? new double[] {-0.0} : new double[] {-0.0, Double.NaN, 1 / 0.0, -1 / 0.0}) {
            if (type.equals("Float") || type.equals("double")) {
                values.add(type.equals("Float") ? (Object) (float) special : (Object) special);
            }
        }
        if (type.equals("String")) {
            values.addAll(
                    List.of("", " 5", "+5", "-0", "5.", ".5", "007", "1,5", "NaN", "five", "\u0665", "1e999999999"));
        }
        return values;
    }

    static List<Object> texts() {
        return List.of(
                "", " ", "\t\n", "\u00a0", "\u2003", "\0", "a", "ab", "AB", "abc", "abcd", " a ", "ab\n", "a\nb",
                "a\rb", "é", "É", "e\u0301", "€€€", "€€€€", "😀", "😀a", "😀😀", "NULL");
    }

    static List<Object> addresses(Random random) {
        List<String> mailboxes = List.of(
                "a",
                "A.b",
                "a+b",
                "",
                ".a",
                "a.",
                "a..b",
                "a b",
                "\"a b\"",
                "\"a@b\".c",
                "\"\"",
                "\"a",
                "\"a\\\"b\"",
                "\"a\\b\"",
                "\"a\"b",
                "é",
                "😀",
                "a(b)",
                "a@b",
                "x".repeat(64),
                "x".repeat(65));
        List<String> hosts = List.of(
                "b",
                "b.org",
                "B.ORG",
                "",
                "b.",
                ".b",
                "b..c",
                "-b",
                "b-",
                "b--c",
                "b_c",
                "b c",
                "bü.de",
                "😀.de",
                "b\u2028c",
                "b.org\n",
                "1.2.3.4",
                "[1.2.3.4]",
                "[999.2.3.4]",
                "[1.2.3]",
                "[::1]",
                "[IPv6:::1]",
                "[ipv6:::]",
                "[IPv6:1:2:3:4:5:6:7:8]",
                "[IPv6:1:2:3:4:5:6:7]",
                "[IPv6:1:2:3:4:5:6:7::]",
                "[IPv6:1::2:3:4:5:6:7:8]",
                "[IPv6:1::2::3]",
                "[IPv6:1:::2]",
                "[IPv6:12345::]",
                "[IPv6:fe80::1%eth0]",
                "[IPv6:::ffff:1.2.3.4]",
                "[IPv6:1:2::1.2.3.256]",
                "[IPv6:1:2::1.2.3.4]",
                "x".repeat(63),
                "x".repeat(64),
                "abc.".repeat(63) + "abc",
                "abc.".repeat(63) + "abcd");
        List<Object> values = new ArrayList<>(List.of("", " ", "a"));
        mailboxes.forEach(mailbox -> values.add(mailbox + "@b.org"));
        hosts.forEach(host -> values.add("a@" + host));
        for (int i = 0; i < 300; i++) {
            StringBuilder address = new StringBuilder(mailboxes.get(random.nextInt(i % 2 == 0 ? 3 : mailboxes.size()))
                    + "@" + hosts.get(random.nextInt(hosts.size())));
            String marks = "a1.:-\"\\@[] %";
            int at = address.offsetByCodePoints(0, random.nextInt(address.codePointCount(0, address.length()) + 1));
            values.add(address.insert(at, marks.charAt(random.nextInt(marks.length())))
                    .toString());
        }
        return values;
    }

    static List<Object> times(Function<ZonedDateTime, Object> kind) {
        ZonedDateTime now = ZonedDateTime.now(JakartaRecord.CLOCK);
        List<Object> values = new ArrayList<>();
        for (ChronoUnit unit :
                List.of(ChronoUnit.NANOS, ChronoUnit.HOURS, ChronoUnit.DAYS, ChronoUnit.MONTHS, ChronoUnit.YEARS)) {
            for (int step = -1; step <= 1; step++) {
                for (String zone : List.of("Europe/Paris", "Z", "+09:00")) {
                    values.add(kind.apply(now.plus(step, unit).withZoneSameInstant(ZoneId.of(zone))));
                }
            }
        }
        return values;
    }
}
