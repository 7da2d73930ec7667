package dev.rowpact.internal.vocabulary;

import dev.rowpact.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the terms of an OBO ontology: their ids, names, synonyms, {@code is_a} parents and replacements. */
final class OboReader {
    private OboReader() {}

    /** The header's {@code data-version}, or an empty string. */
    static String version(List<String> lines) {
        String tag = "data-version:";
        return lines.stream()
                .takeWhile(line -> !line.startsWith("["))
                .filter(line -> line.startsWith(tag))
                .map(line -> value(line.substring(tag.length()).strip()))
                .findFirst()
                .orElse("");
    }

    static List<Term> read(List<String> lines) {
        List<Map<String, List<String>>> stanzas = new ArrayList<>();
        Map<String, List<String>> current = new HashMap<>();
        for (String line : lines) {
            int colon = line.indexOf(':');
            if (line.startsWith("[")) {
                current = new HashMap<>();
                stanzas.addAll(line.strip().equals("[Term]") ? List.of(current) : List.of());
            } else if (colon > 0) {
                current.computeIfAbsent(line.substring(0, colon).strip(), tag -> new ArrayList<>())
                        .add(value(line.substring(colon + 1).strip()));
            }
        }
        return stanzas.stream()
                .filter(tags -> tags.containsKey("id"))
                .map(OboReader::term)
                .toList();
    }

    private static Term term(Map<String, List<String>> tags) {
        String id = all(tags, "id").get(0);
        Term term = Term.of(id, tags.getOrDefault("name", List.of(id)).get(0))
                .withSynonyms(all(tags, "synonym", "exact_synonym", "alt_id"))
                .withParents(all(tags, "is_a"));
        return all(tags, "is_obsolete").contains("true")
                ? term.asObsolete(all(tags, tags.containsKey("replaced_by") ? "replaced_by" : "consider"))
                : term;
    }

    private static List<String> all(Map<String, List<String>> tags, String... names) {
        return Stream.of(names)
                .flatMap(name -> tags.getOrDefault(name, List.of()).stream())
                .toList();
    }

    /** A quoted value up to its closing quote, and any other up to a comment or a trailing modifier. */
    private static String value(String text) {
        boolean quoted = text.startsWith("\"");
        StringBuilder value = new StringBuilder();
        for (int at = quoted ? 1 : 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\\' && at + 1 < text.length()) {
                char escaped = text.charAt(++at);
                value.append(escaped == 'n' ? '\n' : escaped == 't' ? '\t' : escaped == 'W' ? ' ' : escaped);
            } else if (quoted
                    ? c == '"'
                    : (c == '!' || (c == '{' && text.indexOf('=', at) > 0))
                            && (at == 0 || text.charAt(at - 1) == ' ')) {
                break;
            } else {
                value.append(c);
            }
        }
        return value.toString().strip();
    }
}
