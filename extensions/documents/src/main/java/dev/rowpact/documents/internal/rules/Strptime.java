package dev.rowpact.documents.internal.rules;

import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.TimeKind;
import dev.rowpact.internal.types.Unreadable;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A format of Python's and C's {@code strptime}, with their meaning: padding is optional, and case is ignored. */
public final class Strptime {
    private static final Map<Character, String> SHORTHANDS = Map.of(
            'c', "%a %b %d %H:%M:%S %Y",
            'x', "%m/%d/%y",
            'D', "%m/%d/%y",
            'X', "%H:%M:%S",
            'T', "%H:%M:%S",
            'R', "%H:%M",
            'F', "%Y-%m-%d",
            'e', "%d",
            'h', "%b");

    /** A directive, or else one literal character. */
    record Part(@Nullable Directive directive, char literal) {}

    private final String format;
    private final List<Part> parts;
    private final List<Directive> directives;
    private final Pattern pattern;

    private Strptime(String format, List<Part> parts) {
        this.format = format;
        this.parts = parts;
        this.directives =
                parts.stream().map(Part::directive).filter(Objects::nonNull).toList();
        this.pattern = Pattern.compile(regex(parts), Pattern.CASE_INSENSITIVE);
    }

    /** The exception's message starts with the format. */
    public static Strptime of(String format) throws DefinitionException {
        List<Part> parts = new ArrayList<>();
        split(format, format, parts);
        if (parts.stream().allMatch(part -> part.directive() == null)) {
            throw new DefinitionException(
                    Words.quoted(format) + " is not a strptime format, such as \"%d/%m/%Y %H:%M:%S\"");
        }
        return new Strptime(format, List.copyOf(parts));
    }

    /** The format that spells what a {@code @Format} does, or null if there is none. */
    public static @Nullable String ofJavaPattern(String pattern) {
        return JavaPatterns.toStrptime(pattern);
    }

    /** The nearest {@code @Format}, or null if none gives a whole value of this kind. */
    public @Nullable String toJavaPattern(TimeKind kind) {
        return JavaPatterns.fromStrptime(parts, kind);
    }

    public boolean hasOffset() {
        return directives.contains(Directive.OFFSET);
    }

    public boolean hasTimeOfDay() {
        return directives.stream().anyMatch(Directive::isOfTime);
    }

    /** What a text says, or null if it does not fit. The parts that it lacks are those of 1900-01-01T00:00Z. */
    public @Nullable OffsetDateTime read(String text) {
        Matcher found = pattern.matcher(text);
        // As in Python, a shorter reading of a part is not tried to use up the rest.
        if (!found.lookingAt() || found.end() < text.length()) {
            return null;
        }
        try {
            StrptimeFields fields = new StrptimeFields();
            for (int i = 0; i < directives.size(); i++) {
                fields.set(directives.get(i), found.group(i + 1));
            }
            return fields.resolve();
        } catch (DateTimeException noSuchTime) {
            return null;
        }
    }

    /** The value of a kind in a text. As in Python, the parts that the kind lacks are dropped. */
    public Object parse(String text, TimeKind kind) throws Unreadable {
        OffsetDateTime time = read(text);
        if (time == null) {
            throw new Unreadable("is not " + kind.noun() + " in the format " + format);
        }
        return kind.from(time);
    }

    /** Writes a date, a time or both. */
    public String write(TemporalAccessor value) {
        OffsetDateTime whole = StrptimeFields.completed(value);
        StringBuilder out = new StringBuilder();
        for (Part part : parts) {
            Directive directive = part.directive();
            out.append(directive == null ? String.valueOf(part.literal()) : directive.write(whole));
        }
        return out.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Strptime that && format.equals(that.format);
    }

    @Override
    public int hashCode() {
        return format.hashCode();
    }

    @Override
    public String toString() {
        return format;
    }

    private static void split(String text, String format, List<Part> parts) throws DefinitionException {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) != '%') {
                parts.add(new Part(null, text.charAt(at)));
                continue;
            }
            int start = at;
            at += text.startsWith("-", at + 1) ? 2 : 1;
            char letter = at < text.length() ? text.charAt(at) : 0;
            Directive directive = Directive.of(letter);
            String shorthand = SHORTHANDS.get(letter);
            if (shorthand != null) {
                split(shorthand, format, parts);
            } else if (letter != '%' && directive == null) {
                throw new DefinitionException(Words.quoted(format) + " has "
                        + text.substring(start, Math.min(at + 1, text.length())) + ", which strptime does not know");
            } else if (directive != null && parts.contains(new Part(directive, letter))) {
                throw new DefinitionException(Words.quoted(format) + " has %" + letter + " twice");
            } else {
                parts.add(new Part(directive, letter));
            }
        }
    }

    private static String regex(List<Part> parts) {
        StringBuilder regex = new StringBuilder();
        boolean afterSpace = false;
        for (Part part : parts) {
            Directive directive = part.directive();
            char literal = part.literal();
            boolean space = Character.isWhitespace(literal);
            if (directive != null) {
                regex.append('(').append(directive.regex).append(')');
            } else if (space) {
                regex.append(afterSpace ? "" : "\\s++");
            } else {
                regex.append(literal < 0x80 && !Character.isLetterOrDigit(literal) ? "\\" : "")
                        .append(literal);
            }
            afterSpace = space;
        }
        return regex.toString();
    }
}
