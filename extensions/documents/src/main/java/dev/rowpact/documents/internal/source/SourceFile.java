package dev.rowpact.documents.internal.source;

import dev.rowpact.documents.internal.export.Omissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** What the parts of one file share: its imports, the types nested in its record, and what it leaves out. */
final class SourceFile {
    static final String INDENT = "    ";

    final Omissions omissions;
    private final String record;
    private final Set<String> imports = new TreeSet<>();
    private final Set<String> lowerCaseTypes = new HashSet<>();
    private final Map<Object, String> declared = new HashMap<>();
    private final Map<String, List<String>> members = new LinkedHashMap<>();

    /** The other names are those of records in the same package, which a nested type must not hide. */
    SourceFile(String record, Object key, List<String> otherNames, Omissions omissions) {
        this.omissions = omissions;
        this.record = record;
        declared.put(key, record);
        lowerCaseTypes.add(record.toLowerCase(Locale.ROOT));
        otherNames.forEach(name -> lowerCaseTypes.add(name.toLowerCase(Locale.ROOT)));
    }

    /** Imports a class, unless the record has its name. */
    String nameOf(Class<?> type) {
        if (type.getSimpleName().equals(record)) {
            return type.getName();
        }
        if (!type.getPackageName().equals("java.lang")) {
            imports.add(type.getName());
        }
        return type.getSimpleName();
    }

    /** The name of a nested type, which is written when its key is first seen. It may refer to itself. */
    String declare(Object key, String wantedName, String noun, Function<String, List<String>> source) {
        String name = declared.get(key);
        if (name == null) {
            // Names that differ only in case would share a class file on some systems.
            name = JavaNames.unused(
                    JavaNames.ofType(wantedName, noun), one -> !lowerCaseTypes.add(one.toLowerCase(Locale.ROOT)));
            declared.put(key, name);
            members.put(name, List.of());
            members.put(name, source.apply(name));
        }
        return name;
    }

    /** The header is the record up to its opening brace. */
    String text(String packageName, List<String> header) {
        List<String> lines = new ArrayList<>();
        if (!packageName.isEmpty()) {
            lines.addAll(List.of("package " + packageName + ";", ""));
        }
        imports.forEach(name -> lines.add("import " + name + ";"));
        lines.add("");
        if (!omissions.lines().isEmpty()) {
            lines.add("// This record differs from the contract that it was written from:");
            omissions.lines().forEach(line -> lines.addAll(JavaText.comment("// - ", "//   ", line)));
        }
        lines.addAll(header);
        StringBuilder text = new StringBuilder(String.join("\n", lines));
        members.values().forEach(member -> text.append("\n\n").append(String.join("\n", member)));
        return text.append(members.isEmpty() ? "}\n" : "\n}\n").toString();
    }
}
