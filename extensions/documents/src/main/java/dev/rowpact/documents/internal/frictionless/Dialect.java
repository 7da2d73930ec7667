package dev.rowpact.documents.internal.frictionless;

import dev.rowpact.ReadOptions;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.text.Words;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A resource's encoding and Table Dialect, as far as our readers can honour them. A null is not stated. */
record Dialect(
        @Nullable Charset encoding,
        @Nullable Character separator,
        @Nullable Integer headerLine,
        @Nullable String sheet,
        @Nullable String jsonPointer,
        @Nullable String nullSequence,
        boolean skipsInitialSpace)
        implements UnaryOperator<ReadOptions> {
    static final Dialect NONE = new Dialect(null, null, null, null, null, null, false);

    /** Reads the keys "encoding" and "dialect". The format is empty if it is not known. */
    static Dialect read(Fields resource, String format, Problems problems) {
        Charset encoding = encoding(resource, problems);
        Fields dialect = flattened(resource, problems);
        refuseWhatIsNotRead(dialect, problems);
        String sheet = sheet(dialect);
        String property = dialect.text("property");
        // The standard has a property ignored where the format has no use for it.
        boolean isDelimited = format.matches("[ct]sv");
        Dialect read = new Dialect(
                encoding,
                separator(dialect, problems),
                headerLine(dialect, problems),
                isDelimited || format.contains("json") ? null : sheet,
                property == null || isDelimited || format.startsWith("xls")
                        ? null
                        : "/" + property.replace("~", "~0").replace("/", "~1"),
                dialect.text("nullSequence"),
                dialect.flag("skipInitialSpace", false));
        // Rows of JSON say by their own form which kind they are.
        dialect.choice("itemType", List.of("array", "object"));
        dialect.flag("keyed", false);
        dialect.keep(new HashMap<>(), "$schema", "csvddfVersion", "headerJoin", "name", "title", "description");
        dialect.keepExtensions(new HashMap<>(), Extras::isMarked);
        return read;
    }

    /** Fills in what the options leave open. */
    @Override
    public ReadOptions apply(ReadOptions given) {
        ReadOptions options = given;
        options = encoding == null || given.encoding() != null ? options : options.withEncoding(encoding);
        options = separator == null || given.separator() != null ? options : options.withSeparator(separator);
        options = sheet == null || given.sheet() != null ? options : options.withSheet(sheet);
        options = jsonPointer == null || given.jsonPointer() != null ? options : options.withJsonPointer(jsonPointer);
        if (headerLine == null || given.headerLine() != null) {
            return options;
        }
        return headerLine == 0 ? options.withoutHeader() : options.withHeaderLine(headerLine);
    }

    /** Frictionless' own tools put the properties of each format in an object of its name. */
    private static Fields flattened(Fields resource, Problems problems) {
        Map<String, Node> flat = new LinkedHashMap<>();
        Node dialect = resource.node("dialect");
        if (dialect instanceof Node.Entries object) {
            object.entries().forEach((key, value) -> {
                boolean isGroup = List.of("csv", "json", "excel").contains(key);
                (isGroup && value instanceof Node.Entries group ? group.entries() : Map.of(key, value))
                        .forEach((name, inner) -> {
                            if (flat.put(name, inner) != null) {
                                problems.invalid(inner.place(), "is given twice");
                            }
                        });
            });
        } else if (dialect instanceof Node.Scalar) {
            problems.unsupported(
                    dialect.place(), "names another file, which is not fetched; put the dialect itself here");
        } else if (dialect != null) {
            Fields.misfit(dialect, "an object", problems);
        }
        return Fields.of(new Node.Entries(resource.place("dialect"), flat), problems);
    }

    private static void refuseWhatIsNotRead(Fields dialect, Problems problems) {
        Map<String, List<?>> readable = new LinkedHashMap<>();
        readable.put("quoteChar", List.of("\""));
        readable.put("doubleQuote", List.of(true));
        readable.put("lineTerminator", List.of("\r\n", "\n", "\r"));
        readable.put("caseSensitiveHeader", List.of(false));
        for (String key : List.of("escapeChar", "commentChar", "commentRows", "itemKeys", "table")) {
            readable.put(key, List.of("", List.of()));
        }
        readable.forEach((key, values) -> {
            Node value = dialect.node(key);
            if (value != null && !values.contains(value.plain())) {
                problems.unsupported(value.place(), "is " + value.shown() + ", which the readers do not support");
            }
        });
    }

    private static @Nullable Charset encoding(Fields resource, Problems problems) {
        String name = resource.text("encoding");
        try {
            // Python has some names of its own.
            return name == null
                    ? null
                    : Charset.forName(name.replaceFirst("(?i)^utf[-_]?8([-_]sig)?$", "UTF-8")
                            .replaceFirst("(?i)^latin[-_]", "latin"));
        } catch (IllegalArgumentException e) {
            problems.unsupported(
                    resource.place("encoding"), Words.quoted(String.valueOf(name)) + " is not a known encoding");
            return null;
        }
    }

    private static @Nullable Character separator(Fields dialect, Problems problems) {
        String delimiter = dialect.text("delimiter");
        if (delimiter != null && !delimiter.matches("[\\x01-~&&[^\"\\r\\n]]")) {
            problems.unsupported(
                    dialect.place("delimiter"),
                    "is " + Words.quoted(delimiter) + ", and the readers take only one ASCII character");
            return null;
        }
        return delimiter == null ? null : delimiter.charAt(0);
    }

    private static @Nullable Integer headerLine(Fields dialect, Problems problems) {
        List<String> rows = dialect.texts("headerRows");
        if (!dialect.flag("header", true)) {
            return 0;
        }
        if (rows.size() == 1 && rows.get(0).matches("[1-9]\\d{0,8}")) {
            return Integer.valueOf(rows.get(0));
        }
        if (dialect.has("headerRows")) {
            problems.unsupported(
                    dialect.place("headerRows"), "must name one row, counted from 1; the readers join no headers");
        }
        return dialect.has("header") ? Integer.valueOf(1) : null;
    }

    private static @Nullable String sheet(Fields dialect) {
        Long number = dialect.count("sheetNumber", Integer.MAX_VALUE);
        return Stream.of(dialect.text("sheetName"), dialect.text("sheet"), number == null ? null : number.toString())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
