package dev.rowpact.internal.checks;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.TextVector;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.CellTest;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.text.Utf8;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.TextType;

/** The simple tests of text. */
public final class TextTests {
    public static final String UNTRIMMED = "starts or ends with white space";

    private TextTests() {}

    public static void requireText(BoundColumn column) throws DefinitionException {
        if (!(column.type() instanceof TextType)) {
            throw DefinitionException.misfit(column.type(), "String");
        }
    }

    /** Counts code points only where the size in chars or bytes leaves a doubt. */
    public record LengthTest(int min, int max) implements CellTest {
        @Override
        public boolean test(Object value) {
            String text = (String) value;
            return (text.length() <= max && text.length() / 2 >= min) || fits(text.codePointCount(0, text.length()));
        }

        @Override
        public void scan(Block block, int column, Failures out) {
            TextVector texts = (TextVector) block.vector(column);
            for (int row = 0, size = block.size(); row < size; row++) {
                int bytes = texts.end(row) - texts.start(row);
                if ((bytes > max || bytes / 4 < min)
                        && texts.hasValue(row)
                        && !fits(Utf8.codePoints(texts.bytes(), texts.start(row), texts.end(row)))) {
                    out.add(row);
                }
            }
        }

        private boolean fits(int length) {
            return length >= min && length <= max;
        }
    }

    /** Judges a cell as it was written, before reading dropped any spaces. */
    public record TrimmedTest() implements CellTest {
        @Override
        public boolean test(Object value) {
            String text = (String) value;
            return text.isEmpty() || !(Words.isSpace(text.charAt(0)) || Words.isSpace(text.charAt(text.length() - 1)));
        }

        @Override
        public void scan(Block block, int column, Failures out) {
            TextVector texts = (TextVector) block.vector(column);
            for (int row = 0, size = block.size(); row < size; row++) {
                if (!texts.isUnreadable(row) && block.wasPadded(column, row)) {
                    out.addChecked(texts.isNull(row) ? 1 : 0);
                    out.add(row, Words.quoted(requireNonNull(block.written(column, row))) + " " + UNTRIMMED);
                } else if (texts.hasValue(row) && !hasPlainEnds(texts, row) && !test(texts.get(row))) {
                    out.add(row);
                }
            }
        }

        private static boolean hasPlainEnds(TextVector texts, int row) {
            return texts.end(row) > texts.start(row)
                    && texts.bytes()[texts.start(row)] > ' '
                    && texts.bytes()[texts.end(row) - 1] > ' ';
        }
    }

    /** Also fails a cell of only spaces, which reading takes for null. */
    public record NotBlankTest() implements CellTest {
        @Override
        public boolean test(Object value) {
            return !Words.strip((String) value).isEmpty();
        }

        @Override
        public void scan(Block block, int column, Failures out) {
            Vector texts = block.vector(column);
            for (int row = 0; row < block.size(); row++) {
                String spaces = texts.isNull(row) && block.wasPadded(column, row) ? block.written(column, row) : null;
                if (spaces != null && !test(spaces)) {
                    out.addChecked(1);
                    out.add(row, Words.quoted(spaces) + " is blank");
                } else if (texts.hasValue(row) && !test(texts.get(row))) {
                    out.add(row);
                }
            }
        }
    }
}
