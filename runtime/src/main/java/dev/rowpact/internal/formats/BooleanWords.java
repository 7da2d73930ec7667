package dev.rowpact.internal.formats;

import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.Unreadable;

/** The two words of a boolean column. */
record BooleanWords(String yes, String no) implements DeclaredFormat {
    static BooleanWords of(String format) throws DefinitionException {
        String[] words = format.split("\\|", -1);
        if (words.length != 2 || words[0].isEmpty() || words[1].isEmpty() || words[0].equals(words[1])) {
            throw new DefinitionException(
                    Words.quoted(format) + " is not the words for true and false, such as \"Y|N\"");
        }
        return new BooleanWords(words[0], words[1]);
    }

    @Override
    public Object parse(String text) throws Unreadable {
        if (!text.equals(yes) && !text.equals(no)) {
            throw new Unreadable("is not " + yes + " or " + no);
        }
        return text.equals(yes);
    }

    @Override
    public String format(Object value) {
        return (Boolean) value ? yes : no;
    }
}
