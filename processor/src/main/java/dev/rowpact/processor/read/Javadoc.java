package dev.rowpact.processor.read;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A doc comment as plain text. */
final class Javadoc {
    private static final Pattern BLOCK_TAG = Pattern.compile("(?m)^\\s*(?=@\\w)");
    private static final Pattern PARAMETER = Pattern.compile("(?s)@param\\s+(\\S+)\\s+(.*)");
    private static final Pattern MARKUP = Pattern.compile(
            "\\{@(?:code|literal|link|linkplain|value)\\s+#?((?:[^{}]|\\{[^{}]*})*+)}|</?(p|br|ul|ol|li|pre)/?>|</?(?:b|i|em|strong|code)>|&(lt|gt|amp|quot);");
    private static final Map<String, String> ENTITIES = Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"");

    private final String description;
    private final Map<String, String> parameters = new HashMap<>();

    Javadoc(@Nullable String comment) {
        String[] blocks = BLOCK_TAG.split("x\n" + Objects.requireNonNullElse(comment, ""), -1);
        description = plain(blocks[0].substring(1));
        for (String block : blocks) {
            Matcher parameter = PARAMETER.matcher(block);
            if (parameter.matches()) {
                parameters.put(parameter.group(1), plain(parameter.group(2)));
            }
        }
    }

    String description() {
        return description;
    }

    String parameter(String name) {
        return parameters.getOrDefault(name, "");
    }

    private static String plain(String text) {
        return MARKUP.matcher(text)
                .replaceAll(markup -> Matcher.quoteReplacement(
                        markup.group(1) != null
                                ? markup.group(1)
                                : markup.group(2) != null
                                        ? " "
                                        : markup.group(3) != null ? ENTITIES.getOrDefault(markup.group(3), "") : ""))
                .replaceAll("\\s+", " ")
                .strip();
    }
}
