package dev.rowpact.documents.internal.load;

import dev.rowpact.internal.text.Names;
import java.util.regex.Pattern;

/** For standards that allow any key: keeping one of these as a mere property would drop a rule in silence. */
public final class RuleWords {
    private static final Pattern RULE =
            Pattern.compile("min|max|(min|max)(value|length|items)|(exclusive)?(min|max)imum"
                    + "|multipleof|required|notnull|nullable|unique|pattern|regex|enum|(allowed|valid)values|jsonschema"
                    + "|datetimeformat|primarykeys?|(unique|foreign)keys?|constraints|checks|tests|logicaltypeoptions");

    private RuleWords() {}

    /** Whether a key states a rule in another place of its standard, or in another tool. */
    public static boolean has(String key) {
        return RULE.matcher(Names.loose(key)).matches();
    }
}
