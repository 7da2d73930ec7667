package dev.rowpact.processor.read;

import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.spi.RuleOptions;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what all of Jakarta's constraints have: groups, a payload and a message. */
final class JakartaOptions {
    private static final String DEFAULT_GROUP = "jakarta.validation.groups.Default";
    private static final Pattern TERM = Pattern.compile("\\\\([\\\\{}$])|(\\$?)\\{([^{}]*)}");
    // What the runtime fills in, in the messages of the rules that these constraints become.
    private static final Pattern OUR_PLACEHOLDER = Pattern.compile(
            "\\{(values?|column|mostly|severity|(min|max)(Exclusive)?|integer|fraction|pattern|partial|flags|ignoreCase)}");

    private JakartaOptions() {}

    static RuleOptions of(AnnotationUse use) throws DefinitionException {
        List<String> groups =
                use.typeValues("groups").stream().map(TypeReader::nameOf).toList();
        if (!groups.isEmpty() && !groups.contains(DEFAULT_GROUP)) {
            throw new DefinitionException(
                    "is only for the group " + String.join(" and ", groups)
                            + ", and a contract checks the Default group alone; add Default.class, or use a rule of ours with when");
        }
        if (!use.typeValues("payload").isEmpty()) {
            throw new DefinitionException(
                    "has a payload, which nothing would read; use a rule of ours with severity or meta");
        }
        String message = use.text("message");
        return message.equals("{" + use.name() + ".message}")
                ? RuleOptions.DEFAULT
                : RuleOptions.DEFAULT.withMessage(translate(message, use));
    }

    /** Fills in the elements now, since their names are not those of our rules: Jakarta's {value} is a bound. */
    private static String translate(String template, AnnotationUse use) throws DefinitionException {
        StringBuilder message = new StringBuilder();
        StringBuilder text = new StringBuilder();
        Matcher term = TERM.matcher(template);
        while (term.find()) {
            term.appendReplacement(text, "");
            if (term.group().equals("${validatedValue}")) {
                message.append(plain(text)).append("{value}");
                text.setLength(0);
            } else {
                text.append(term.group(1) != null ? term.group(1) : term.group(2) + element(term, use));
            }
        }
        return message.append(plain(term.appendTail(text))).toString();
    }

    private static String element(Matcher term, AnnotationUse use) throws DefinitionException {
        String name = term.group(3);
        if (name.equals("flags") && use.declares(name)) {
            return use.constants(name).toString();
        }
        if (use.declares(name) && !List.of("message", "groups", "payload").contains(name)) {
            return use.value(name).toString();
        }
        throw new DefinitionException("has " + term.group() + " in its message, "
                + (term.group(2).isEmpty()
                        ? "which is none of its settings; message bundles are not read, so write the text itself"
                        : "and the only expression that works here is ${validatedValue}"));
    }

    private static CharSequence plain(CharSequence text) throws DefinitionException {
        Matcher placeholder = OUR_PLACEHOLDER.matcher(text);
        if (placeholder.find()) {
            throw new DefinitionException(
                    "has " + placeholder.group() + " as plain text in its message, where a report would fill it in");
        }
        return text;
    }
}
