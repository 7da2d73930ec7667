package dev.rowpact.documents.internal.odcs;

import dev.rowpact.documents.internal.load.ColumnDraft;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellRule;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.patterns.PatternTest;
import dev.rowpact.spi.rules.ConvertsToRule;
import dev.rowpact.spi.rules.EmailRule;
import dev.rowpact.spi.rules.LengthRule;
import dev.rowpact.spi.rules.MatchesRule;
import dev.rowpact.spi.rules.UriRule;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;

/** The options of the logical type {@code string}. */
final class TextOptions {
    private static final String BYTE = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final String IPV4 = BYTE + "(?:\\." + BYTE + "){3}";
    private static final String LABEL = "[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?";
    private static final String BASE64 = "[A-Za-z0-9+/]";

    /** The formats that can be checked. */
    static final Map<String, CellRule> FORMATS = new TreeMap<>(Map.of(
            "email", new EmailRule(),
            "uri", new UriRule(),
            "uuid", new ConvertsToRule(UUID.class.getName(), List.of()),
            "date", new ConvertsToRule(LocalDate.class.getName(), List.of()),
            "date-time", new ConvertsToRule(OffsetDateTime.class.getName(), List.of()),
            "hostname", new ShapeRule("hostname", "a host name", LABEL + "(?:\\." + LABEL + ")*\\.?"),
            "ipv4", new ShapeRule("ipv4", "an IPv4 address", IPV4),
            "ipv6", new ShapeRule("ipv6", "an IPv6 address", ipv6()),
            "byte",
                    new ShapeRule(
                            "base64",
                            "in Base64",
                            "(?:" + BASE64 + "{4})*(?:" + BASE64 + "{2}==|" + BASE64 + "{3}=)?")));

    /** A pattern that is too long for a message. */
    private record ShapeRule(String name, String describe, String pattern) implements CellRule {
        @Override
        public CellTest test(BoundColumn column) {
            return PatternTest.of(pattern, 0, false);
        }
    }

    private TextOptions() {}

    static void read(Fields options, ColumnDraft column, Problems problems) {
        Map<String, Object> length = PropertyReader.counts(options, "Length");
        if (!length.isEmpty()) {
            column.rule(
                    new LengthRule((int) length.getOrDefault("minLength", 0), (int)
                            length.getOrDefault("maxLength", Integer.MAX_VALUE)),
                    options.place());
        }
        MatchesRule pattern = EcmaReader.rule(options, problems);
        if (pattern != null) {
            column.rule(pattern, options.place("pattern"));
        }
        String format = options.choice(
                "format",
                Stream.concat(FORMATS.keySet().stream(), Stream.of("password", "binary"))
                        .toList());
        CellRule rule = format == null ? null : FORMATS.get(format);
        if (rule != null) {
            column.rule(rule, options.place("format"));
        }
        column.sensitive = "password".equals(format);
    }

    /** Eight groups, of which an IPv4 address may stand for the last two, and a double colon for one or more. */
    private static String ipv6() {
        String group = "[0-9A-Fa-f]{1,4}";
        String lastTwo = "(?:" + group + ":" + group + "|" + IPV4 + ")";
        StringJoiner forms = new StringJoiner("|").add("(?:" + group + ":){6}" + lastTwo);
        for (int after = 0; after < 8; after++) {
            String head = after == 7 ? "" : "(?:(?:" + group + ":){0," + (6 - after) + "}" + group + ")?";
            String tail = after == 0 ? "" : after == 1 ? group : "(?:" + group + ":){" + (after - 2) + "}" + lastTwo;
            forms.add(head + "::" + tail);
        }
        return forms.toString();
    }
}
