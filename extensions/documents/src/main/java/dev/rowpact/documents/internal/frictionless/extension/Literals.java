package dev.rowpact.documents.internal.frictionless.extension;

import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.spi.Literal;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of rules as JSON: text as a string, and a number as one, or in an object if JSON would respell it. */
public final class Literals {
    private Literals() {}

    public static Object write(Literal literal) {
        String text = literal.text();
        if (!literal.isNumber()) {
            return text;
        }
        return Decimals.isPlain(text)
                        && JsonValues.plainText(new BigDecimal(text)).equals(text)
                ? new BigDecimal(text)
                : Map.of("number", text);
    }

    /** Where no number is wanted, one reads as the text that it was written as. */
    public static @Nullable Literal read(Node node, boolean wantsNumbers, Problems problems) {
        if (node instanceof Node.Entries object
                && object.entries().size() == 1
                && object.get("number") instanceof Node.Scalar number
                && (FloatingType.isSpecial(number.text()) || isNumber(number.text()))) {
            return Literal.number(number.text());
        }
        String text = Fields.text(node, problems);
        if (text == null) {
            return null;
        }
        return wantsNumbers && node.plain() instanceof Number number
                ? Literal.number(Decimals.isPlain(text) ? text : number.toString())
                : Literal.of(text);
    }

    /** Whether a text is a number of a size that arithmetic can cope with. */
    static boolean isNumber(String text) {
        try {
            Decimals.parse(text, Decimals.MAX_DIGITS);
            return true;
        } catch (Unreadable e) {
            return false;
        }
    }
}
