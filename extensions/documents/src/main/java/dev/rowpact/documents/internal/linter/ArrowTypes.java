package dev.rowpact.documents.internal.linter;

import dev.rowpact.documents.Row;
import dev.rowpact.documents.internal.load.ColumnDraft;
import dev.rowpact.documents.internal.load.Containers;
import dev.rowpact.documents.internal.load.Draft;
import dev.rowpact.documents.internal.load.RuleValues;
import dev.rowpact.documents.internal.load.WholeNumbers;
import dev.rowpact.documents.internal.rules.Untyped;
import dev.rowpact.documents.internal.tree.Place;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.text.Names;
import dev.rowpact.internal.text.Words;
import dev.rowpact.spi.rules.AlwaysNullRule;
import dev.rowpact.spi.rules.BetweenRule;
import dev.rowpact.spi.rules.DigitsRule;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives columns the types that Arrow's names stand for. */
final class ArrowTypes {
    private static final int DEEPEST = 100;
    private static final Pattern INTEGER = Pattern.compile("(u?)int(8|16|32|64)");
    private static final Pattern DECIMAL = Pattern.compile("decimal(?:128|256)?\\(([1-9]\\d?), ?(\\d\\d?)\\)");
    private static final Pattern SIZED_BINARY = Pattern.compile("binary\\((\\d{1,9})\\)");
    private static final Pattern NESTED = Pattern.compile("(list_?|large_list|struct|map_?)<(.+)>", Pattern.DOTALL);
    private static final Map<String, Class<?>> SIMPLE = simpleTypes();

    private final Draft table;
    private final Place place;
    private final Problems problems;

    ArrowTypes(Draft table, Place place, Problems problems) {
        this.table = table;
        this.place = place;
        this.problems = problems;
    }

    /** Returns whether the name is known. */
    boolean set(ColumnDraft column, String name) {
        return set(column, name.strip(), 0);
    }

    private boolean set(ColumnDraft column, String name, int depth) {
        Class<?> simple = SIMPLE.get(name);
        Matcher found = INTEGER.matcher(name);
        if (simple != null) {
            setSimple(column.type(simple), name);
        } else if (found.matches()) {
            WholeNumbers.set(column, found.group(1).isEmpty(), Integer.parseInt(found.group(2)), place);
        } else if (found.usePattern(DECIMAL).matches()) {
            int scale = Integer.parseInt(found.group(2));
            column.type(BigDecimal.class).rule(new DigitsRule(Integer.parseInt(found.group(1)) - scale, scale), place);
        } else if (found.usePattern(SIZED_BINARY).matches()) {
            column.rule(new ByteCountRule(Integer.parseInt(found.group(1))), place);
        } else if (!found.usePattern(NESTED).matches()
                || depth == DEEPEST
                || !setNested(column, found.group(1), split(found.group(2)), depth + 1)) {
            List<String> names = new ArrayList<>(SIMPLE.keySet());
            names.addAll(List.of("int8", "int16", "int32", "int64"));
            problems.unsupported(
                    place, Words.quoted(name) + " is not a type that is known" + Names.suggestion(name, names));
            column.cast = Untyped.ANY;
            return false;
        }
        return true;
    }

    private void setSimple(ColumnDraft column, String name) {
        switch (name) {
            case "null" -> column.rule(new AlwaysNullRule(), place);
            case "float16" ->
                column.rule(new BetweenRule(RuleValues.of(-65_504), false, RuleValues.of(65_504), false), place);
            case "list" -> column.cast = Untyped.LIST;
            case "struct" -> column.cast = Untyped.OBJECT;
            default -> {}
        }
    }

    /** Returns whether the parts fit the kind. In mojap-metadata, a content of {@code null} is one that is not stated. */
    private boolean setNested(ColumnDraft column, String kind, List<String> parts, int depth) {
        if (parts.equals(List.of("null")) && !kind.startsWith("map")) {
            column.cast = kind.equals("struct") ? Untyped.OBJECT : Untyped.LIST;
            return true;
        }
        if (kind.equals("struct")) {
            if (parts.stream().anyMatch(part -> part.indexOf(':') < 1)) {
                return false;
            }
            Draft inner = new Draft(LinterImporter.KIND, "struct");
            for (String part : parts) {
                int colon = part.indexOf(':');
                new ArrowTypes(inner, place, problems)
                        .set(
                                inner.addColumn(part.substring(0, colon).strip(), place),
                                part.substring(colon + 1).strip(),
                                depth);
            }
            column.type(Row.class, inner.toNestedType(problems));
            return true;
        }
        if (parts.size() != (kind.startsWith("map") ? 2 : 1)) {
            return false;
        }
        if (parts.size() == 2) {
            Containers.map(
                    column, part(Containers.KEY, parts.get(0), depth), part(Containers.VALUE, parts.get(1), depth));
        } else {
            Containers.list(column, part(Containers.ITEM, parts.get(0), depth));
        }
        return true;
    }

    private ColumnDraft part(String role, String name, int depth) {
        ColumnDraft part = table.part(role, place);
        set(part, name, depth);
        return part;
    }

    /** Splits at the commas that are in no brackets. */
    private static List<String> split(String content) {
        List<String> parts = new ArrayList<>();
        int open = 0;
        int start = 0;
        for (int at = 0; at < content.length(); at++) {
            char next = content.charAt(at);
            open += next == '<' || next == '(' ? 1 : next == '>' || next == ')' ? -1 : 0;
            if (next == ',' && open == 0) {
                parts.add(content.substring(start, at).strip());
                start = at + 1;
            }
        }
        parts.add(content.substring(start).strip());
        return parts;
    }

    private static Map<String, Class<?>> simpleTypes() {
        Map<String, Class<?>> types = new TreeMap<>();
        Map.<String, Class<?>>of(
                        "string large_string utf8 large_utf8 binary large_binary null list struct", String.class,
                        "bool bool_", Boolean.class,
                        "float16 float32", Float.class,
                        "float64", Double.class,
                        "date32 date64", LocalDate.class,
                        "time32(s) time32(ms) time64(us) time64(ns)", LocalTime.class,
                        "timestamp(s) timestamp(ms) timestamp(us) timestamp(ns)", LocalDateTime.class)
                .forEach((names, type) -> List.of(names.split(" ", -1)).forEach(name -> types.put(name, type)));
        return types;
    }
}
