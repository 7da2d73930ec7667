package dev.rowpact.documents;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Records that are written on one line each, as diff-cases.txt explains. */
final class RecordCases {
    private static final String IMPORTS =
            "import dev.rowpact.annotations.*; import java.math.*; import java.time.*; import java.util.*; ";
    private static final Map<String, String> OWN_CODE = Map.of(
            "own.Sized", "package own; public interface Sized { int size(); }",
            "own.Small", """
            package own;
            @dev.rowpact.annotations.CheckedBy(Small.Of.class)
            @java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE)
            public @interface Small {
                record Of() implements dev.rowpact.ValueCheck<Sized> {
                    @Override public boolean test(Sized value) { return value.size() < 2; }
                }
            }
            """,
            "own.Multiple", """
            package own;
            @dev.rowpact.annotations.CheckedBy(Multiple.Of.class)
            public @interface Multiple {
                int value();
                record Of(int value) implements dev.rowpact.ValueCheck<Integer> {
                    @Override public boolean test(Integer n) { return n % value == 0; }
                }
            }
            """);

    private RecordCases() {}

    static List<String> linesOf(String resource) throws IOException {
        try (InputStream in = RecordCases.class.getResourceAsStream(resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .toList();
        }
    }

    /** Each record is the class R of the package that is its key. */
    static CompiledRecords compile(Map<String, String> records) {
        Map<String, String> sources = new HashMap<>(OWN_CODE);
        records.forEach((inPackage, record) -> sources.put(inPackage + ".R", source(inPackage, record)));
        return new CompiledRecords(sources, "-Xlint:all,-path,-processing");
    }

    private static String source(String inPackage, String record) {
        String whole = record.matches("(.* )?R\\(.*") ? record : "R(" + record + ") {}";
        whole = whole.replaceFirst("\\{ ((@\\w+\\([^)]*\\) )?record N)", "{ @DataContract $1")
                .replaceAll("(^|\\{ )! ", "$1@DataContract(extraColumns = ExtraColumns.REJECT) ");
        whole = (whole.startsWith("@DataContract") ? "" : "@DataContract ")
                + whole.replaceFirst("R\\(", "public record R(").replace("{ R {", "{ public R {");
        return "package " + inPackage + "; import own.*; " + IMPORTS + whole;
    }
}
