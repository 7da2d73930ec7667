package dev.rowpact.documents.internal.source;

import dev.rowpact.annotations.DataContract;
import dev.rowpact.internal.model.ColumnSpec;
import dev.rowpact.internal.model.ContractSpec;
import dev.rowpact.internal.text.Words;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes Java names from any text. */
public final class JavaNames {
    private static final Set<String> KEYWORDS = words("""
            abstract assert boolean break byte case catch char class const continue default do double else enum extends
            false final finally float for goto if implements import instanceof int interface long native new null
            package private protected public return short static strictfp super switch synchronized this throw throws
            transient true try void volatile while _""");
    private static final Set<String> NOT_TYPES = words("permits record sealed var yield");
    private static final Set<String> METHODS_OF_OBJECT =
            words("clone finalize getClass hashCode notify notifyAll toString wait");
    private static final List<String> PACKAGES_IN_USE =
            List.of("java.lang.", "java.time.", "java.math.", "dev.rowpact.annotations.");
    private static final Set<String> OTHER_TYPES_IN_USE = words("List Set Map UUID Target ElementType");
    private static final Map<String, String> SPELT_OUT = Map.of(
            "ß",
            "ss",
            "ø",
            "o",
            "Ø",
            "O",
            "æ",
            "ae",
            "Æ",
            "Ae",
            "ł",
            "l",
            "Ł",
            "L",
            "%",
            " percent ",
            "#",
            " number ",
            "ı",
            "i");
    private static final Pattern ACCENT = Pattern.compile("(?<=[A-Za-z])\\p{M}+|['\u2019](?=s\\b)");
    // A unit such as (o/oo) or [kg/m2] makes a name longer and no clearer.
    private static final Pattern COMPOUND_UNIT = Pattern.compile("(?<=\\S) *[(\\[][^()\\[\\]]*/[^()\\[\\]]*[)\\]] *$");
    private static final Pattern BETWEEN_WORDS = Pattern.compile(
            "[^\\p{L}\\p{Nd}\\p{Mn}\\p{Mc}]+|(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})");
    private static final int LONGEST = 64;

    private JavaNames() {}

    /** Different names in lower camel case, one for each text. A text that is such a name already stays as it is. */
    public static List<String> ofComponents(List<String> texts) {
        Set<String> taken = new HashSet<>();
        List<Boolean> kept = texts.stream()
                .map(text -> isGoodComponent(text) && taken.add(text))
                .toList();
        List<String> names = new ArrayList<>();
        for (String text : texts) {
            int index = names.size();
            names.add(kept.get(index) ? text : unused(component(text, index + 1), name -> !taken.add(name)));
        }
        return names;
    }

    /** A record keeps the names that its author chose. */
    static Map<String, String> ofComponents(ContractSpec spec) {
        List<String> given = spec.columns().stream().map(ColumnSpec::component).toList();
        List<String> names = spec.document() == null
                ? given
                : ofComponents(spec.columns().stream().map(ColumnSpec::name).toList());
        Map<String, String> byComponent = new HashMap<>();
        IntStream.range(0, given.size()).forEach(i -> byComponent.put(given.get(i), names.get(i)));
        return byComponent;
    }

    public static String ofRecord(ContractSpec spec) {
        return spec.document() == null
                ? spec.record().substring(spec.record().lastIndexOf('.') + 1)
                : ofType(spec.name(), "Row");
    }

    /** A name in ASCII, since it names files too. The noun is added where the text alone would not do. */
    public static String ofType(String text, String noun) {
        String name = Words.shortened(camel(text).replaceAll("[^A-Za-z0-9]", ""), LONGEST)
                .replace("...", "");
        if (name.isEmpty() || Character.isDigit(name.charAt(0))) {
            return noun + name;
        }
        return isInUse(name) ? name + noun : name;
    }

    static String unused(String wanted, Predicate<String> isTaken) {
        String stem = Character.isDigit(wanted.charAt(wanted.length() - 1)) ? wanted + "_" : wanted;
        String name = wanted;
        for (int copy = 2; isTaken.test(name); copy++) {
            name = stem + copy;
        }
        return name;
    }

    public static String requireType(String name) {
        if (!isIdentifier(name) || NOT_TYPES.contains(name)) {
            throw new IllegalArgumentException(
                    Words.quoted(name) + " cannot be the name of a Java record, as " + ofType(name, "Row") + " could");
        }
        return name;
    }

    public static String requirePackage(String name) {
        if (!name.isEmpty() && !Stream.of(name.split("\\.", -1)).allMatch(JavaNames::isIdentifier)) {
            throw new IllegalArgumentException(Words.quoted(name) + " cannot be the name of a Java package");
        }
        return name;
    }

    static boolean isIdentifier(String name) {
        return !name.isEmpty()
                && !KEYWORDS.contains(name)
                && Character.isJavaIdentifierStart(name.codePointAt(0))
                && name.codePoints()
                        .allMatch(c -> Character.isJavaIdentifierPart(c) && !Character.isIdentifierIgnorable(c));
    }

    private static boolean isGoodComponent(String text) {
        return text.length() <= LONGEST
                && text.matches("[a-z][A-Za-z0-9]*")
                && isIdentifier(text)
                && !METHODS_OF_OBJECT.contains(text);
    }

    private static String component(String text, int position) {
        List<String> words = wordsOf(COMPOUND_UNIT.matcher(text).replaceFirst(""));
        if (words.isEmpty()) {
            return "column" + position;
        }
        String name = join(words.get(0), words.subList(1, words.size()));
        if (!Character.isJavaIdentifierStart(name.codePointAt(0))) {
            return join("column", words);
        }
        // Matching ignores the underscore, so the column is still found by its name.
        return KEYWORDS.contains(name) || METHODS_OF_OBJECT.contains(name) ? name + "_" : name;
    }

    private static String camel(String text) {
        return join("", wordsOf(text));
    }

    private static String join(String start, List<String> words) {
        StringBuilder name = new StringBuilder(start);
        for (String word : words) {
            int split = word.offsetByCodePoints(0, 1);
            boolean digitsMeet = !name.isEmpty()
                    && Character.isDigit(name.charAt(name.length() - 1))
                    && Character.isDigit(word.charAt(0));
            name.append(digitsMeet ? "_" : "")
                    .appendCodePoint(Character.toUpperCase(word.codePointAt(0)))
                    .append(word, split, word.length());
        }
        return name.toString();
    }

    /** The words in lower case and without accents, as many as make a name of a usable length. */
    private static List<String> wordsOf(String text) {
        String plain =
                ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
        for (Map.Entry<String, String> letter : SPELT_OUT.entrySet()) {
            plain = plain.replace(letter.getKey(), letter.getValue());
        }
        List<String> words = new ArrayList<>();
        int length = 0;
        for (String word : BETWEEN_WORDS.split(Normalizer.normalize(plain, Normalizer.Form.NFC), -1)) {
            length += word.length();
            if (!word.isEmpty() && length <= LONGEST && isIdentifier("x" + word + "x")) {
                words.add(word.toLowerCase(Locale.ROOT));
            }
        }
        return words;
    }

    /** Whether a type of this name would hide one that a contract's source may need. */
    private static boolean isInUse(String name) {
        for (String prefix : PACKAGES_IN_USE) {
            Class<?> owner = prefix.startsWith("java") ? Object.class : DataContract.class;
            if (owner.getResource("/" + prefix.replace('.', '/') + name + ".class") != null) {
                return true;
            }
        }
        return OTHER_TYPES_IN_USE.contains(name);
    }

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+", -1));
    }
}
