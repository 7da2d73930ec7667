package dev.rowpact.documents.internal.source;

import dev.rowpact.internal.types.Decimals;
import java.lang.annotation.Annotation;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Target;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One use of an annotation. Elements that keep their defaults are left out. */
final class AnnotationText {
    private final SourceFile file;
    private final @Nullable Class<? extends Annotation> type;
    private final Supplier<String> name;
    // Types are named only when the text is asked for, so that a rule which is left out imports nothing.
    private final Map<String, Supplier<List<String>>> elements = new LinkedHashMap<>();
    private int values;
    private int longestText;

    AnnotationText(SourceFile file, Class<? extends Annotation> type) {
        this.file = file;
        this.type = type;
        this.name = () -> file.nameOf(type);
    }

    /** An annotation that the file declares itself. */
    AnnotationText(SourceFile file, Supplier<String> name) {
        this.file = file;
        this.type = null;
        this.name = name;
    }

    AnnotationText code(String element, Supplier<String> code) {
        elements.put(element, () -> List.of(code.get()));
        return this;
    }

    AnnotationText flag(String element, boolean set) {
        return set ? code(element, () -> "true") : this;
    }

    AnnotationText constant(String element, Enum<?> value, @Nullable Enum<?> usual) {
        return value.equals(usual)
                ? this
                : code(element, () -> file.nameOf(value.getDeclaringClass()) + "." + value.name());
    }

    AnnotationText whole(String element, long value, long usual) {
        return value == usual ? this : code(element, () -> numberCode(Long.toString(value)));
    }

    AnnotationText number(String element, double value) {
        return code(element, () -> numberCode(Decimals.written(value)));
    }

    AnnotationText numbers(String element, List<String> numbers) {
        return array(element, numbers.stream().map(AnnotationText::numberCode).toList());
    }

    AnnotationText text(String element, String text) {
        longestText = Math.max(longestText, text.length());
        return code(element, () -> JavaText.literal(text));
    }

    AnnotationText textUnlessEmpty(String element, String text) {
        return text.isEmpty() ? this : text(element, text);
    }

    AnnotationText texts(String element, List<String> texts) {
        texts.forEach(text -> longestText = Math.max(longestText, text.length()));
        return array(element, texts.stream().map(JavaText::literal).toList());
    }

    AnnotationText textsUnlessEmpty(String element, List<String> texts) {
        return texts.isEmpty() ? this : texts(element, texts);
    }

    /** How many values its arrays hold. */
    int values() {
        return values;
    }

    boolean hasTooLongText() {
        return longestText > JavaText.LONGEST_STRING;
    }

    boolean takes(String element) {
        return type != null
                && Stream.of(type.getDeclaredMethods())
                        .anyMatch(method -> method.getName().equals(element));
    }

    boolean belongsOnRecord() {
        return type != null && List.of(type.getAnnotation(Target.class).value()).equals(List.of(ElementType.TYPE));
    }

    boolean clashesWith(AnnotationText other) {
        return type != null && type == other.type && !type.isAnnotationPresent(Repeatable.class);
    }

    /** The text, cut where a line may break. */
    List<String> pieces() {
        List<String> pieces = new ArrayList<>();
        elements.forEach((element, code) -> {
            List<String> own = new ArrayList<>(code.get());
            if (elements.size() > 1 || !element.equals("value")) {
                own.set(0, element + " = " + own.get(0));
            }
            append(pieces, ",");
            pieces.addAll(own);
        });
        if (pieces.isEmpty()) {
            return List.of("@" + name.get());
        }
        pieces.set(0, "@" + name.get() + "(" + pieces.get(0));
        append(pieces, ")");
        return pieces;
    }

    List<String> lines(String indent) {
        return JavaText.wrap(indent, indent + "        ", pieces());
    }

    String oneLine() {
        return String.join(" ", pieces());
    }

    private AnnotationText array(String element, List<String> items) {
        values += items.size();
        List<String> pieces = new ArrayList<>();
        for (String item : items) {
            append(pieces, ",");
            pieces.add(pieces.isEmpty() && items.size() > 1 ? "{" + item : item);
        }
        append(pieces, items.size() > 1 ? "}" : "");
        elements.put(element, () -> pieces.isEmpty() ? List.of("{}") : pieces);
        return this;
    }

    private static void append(List<String> pieces, String end) {
        if (!pieces.isEmpty()) {
            pieces.set(pieces.size() - 1, pieces.get(pieces.size() - 1) + end);
        }
    }

    private static String numberCode(String number) {
        if (!number.matches("-?\\d+")) {
            return switch (number) {
                case "Infinity" -> "Double.POSITIVE_INFINITY";
                case "-Infinity" -> "Double.NEGATIVE_INFINITY";
                case "NaN" -> "Double.NaN";
                default -> number;
            };
        }
        BigInteger whole = new BigInteger(number);
        String digits = whole.abs().bitLength() < 14 ? number : number.replaceAll("(?<=\\d)(?=(\\d{3})+$)", "_");
        return digits + (whole.bitLength() < 32 ? "" : whole.bitLength() < 64 ? "L" : ".0");
    }
}
