package dev.rowpact.parquet;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.jspecify.annotations.Nullable;

/** Steps through the entries of one leaf in one row group. An entry has two levels, and a value if it is defined. */
final class ColumnReader {
    /** What {@link #longestInPage} gives where values can only be taken one at a time. */
    static final int UNKNOWN = -1;

    private static final int NOT_MEASURED = -2;

    private final Node leaf;
    private final PageQueue pages;
    private final PageBudget budget;
    private final Value value = new Value();
    private @Nullable Dictionary dictionary;
    private @Nullable Values values;
    private @Nullable ByteCursor page;
    private @Nullable ByteCursor dictionaryPage;
    private Encoding encoding = Encoding.PLAIN;
    private Levels repetitions = Levels.NONE;
    private Levels definitions = Levels.NONE;
    private long leftInChunk;
    private int leftInPage;
    private int longest;
    private long pageBytes;
    private long dictionaryBytes;
    private boolean peeked;
    private int repetition;
    private int definition;

    ColumnReader(Node leaf, PageQueue pages, PageBudget budget, long entries) {
        this.leaf = leaf;
        this.pages = pages;
        this.budget = budget;
        this.leftInChunk = entries;
    }

    boolean isDone() {
        return !peeked && leftInPage == 0 && leftInChunk == 0;
    }

    /** The next value of a leaf that is a whole column, or null. It lasts until the next call. */
    @Nullable
    Value nextFlat() throws IOException {
        enterEntry();
        if (leaf.definition() == 0) {
            return decode();
        }
        int level = definitions.next();
        if (level > 1) {
            throw badLevels();
        }
        return level == 0 ? null : decode();
    }

    /** How many entries can be taken before the next page, which is at least one. */
    int leftInPage() throws IOException {
        while (leftInPage == 0) {
            nextPage();
        }
        return leftInPage;
    }

    /** A bound on the bytes of each of those. */
    int longestInPage() throws Damage {
        if (longest == NOT_MEASURED) {
            longest = leaf.isNumeric()
                    ? Long.BYTES
                    : switch (encoding) {
                        case PLAIN -> leaf.width() > 0 ? leaf.width() : PlainValues.longest(requireNonNull(page));
                        case PLAIN_DICTIONARY, RLE_DICTIONARY -> dictionary == null ? UNKNOWN : dictionary.longest();
                        default -> UNKNOWN;
                    };
        }
        return longest;
    }

    /** Takes so many of those, of a leaf that is a whole column. The values last until the next call. */
    void nextFlat(Run into, int rows) throws IOException {
        leftInPage -= rows;
        if (leaf.definition() == 0) {
            into.fillRows(rows);
        } else if (!into.findRows(definitions, rows)) {
            throw badLevels();
        }
        if (into.count > 0) {
            values().next(into);
        }
    }

    /** The next entry's repetition level, which is 0 after the last. */
    int repetition() throws IOException {
        if (isDone()) {
            return 0;
        }
        peek();
        return repetition;
    }

    int definition() throws IOException {
        peek();
        return definition;
    }

    /** Takes the next entry, which must have these levels. The result means nothing unless the leaf is defined. */
    Value take(int expectedRepetition, int expectedDefinition) throws IOException {
        peek();
        if (repetition != expectedRepetition || definition != expectedDefinition) {
            throw badLevels();
        }
        peeked = false;
        return definition == leaf.definition() ? decode() : value;
    }

    void release() {
        dropPage();
        budget.release(dictionaryBytes);
        pages.recycle(dictionaryPage);
        pages.close();
    }

    private void peek() throws IOException {
        if (!peeked) {
            enterEntry();
            repetition = repetitions.next();
            definition = definitions.next();
            peeked = true;
        }
    }

    private void enterEntry() throws IOException {
        leftInPage = leftInPage() - 1;
    }

    private Value decode() throws IOException {
        values().next(value);
        return value;
    }

    private Values values() throws IOException {
        // Not before the first value, as a page of nulls may lack even its encoding's header.
        if (values == null) {
            values = Values.of(encoding, requireNonNull(page), leaf, dictionary);
        }
        return values;
    }

    private void nextPage() throws IOException {
        if (leftInChunk == 0) {
            throw new Damage("a column has fewer rows than its row group");
        }
        dropPage();
        PageQueue.Page next = pages.next();
        PageHeader header = next.header();
        ByteCursor body = next.body();
        pageBytes = header.uncompressed_page_size;
        if (header.type == PageType.DATA_PAGE && header.isSetData_page_header()) {
            DataPageHeader v1 = header.data_page_header;
            startData(body, v1.num_values, v1.encoding);
            repetitions = Levels.version1(body, v1.repetition_level_encoding, leaf.repetition(), v1.num_values);
            definitions = Levels.version1(body, v1.definition_level_encoding, leaf.definition(), v1.num_values);
        } else if (header.type == PageType.DATA_PAGE_V2 && header.isSetData_page_header_v2()) {
            DataPageHeaderV2 v2 = header.data_page_header_v2;
            startData(body, v2.num_values, v2.encoding);
            repetitions = Levels.version2(body, v2.repetition_levels_byte_length, leaf.repetition());
            definitions = Levels.version2(body, v2.definition_levels_byte_length, leaf.definition());
        } else if (header.type == PageType.DICTIONARY_PAGE
                && header.isSetDictionary_page_header()
                && dictionary == null) {
            Encoding stored = header.dictionary_page_header.encoding;
            if (stored != Encoding.PLAIN && stored != Encoding.PLAIN_DICTIONARY) {
                throw new Damage("a dictionary is encoded as " + stored);
            }
            dictionary = new Dictionary(body, header.dictionary_page_header.num_values, leaf);
            dictionaryPage = body;
            budget.take(dictionary.indexBytes());
            dictionaryBytes = pageBytes + dictionary.indexBytes();
            pageBytes = 0;
        } else if (header.type != PageType.INDEX_PAGE) {
            throw new Damage("a page is not of the kind that it declares");
        }
    }

    /** Lets go of the last page before the next is allocated. */
    private void dropPage() {
        budget.release(pageBytes);
        pages.recycle(page);
        page = null;
        values = null;
        repetitions = Levels.NONE;
        definitions = Levels.NONE;
        value.slice(new byte[0], 0, 0);
    }

    private void startData(ByteCursor body, int count, Encoding stored) throws Damage {
        if (count < 0 || count > leftInChunk) {
            throw new Damage("a column has more values than it declares");
        }
        leftInChunk -= count;
        leftInPage = count;
        page = body;
        encoding = stored;
        longest = NOT_MEASURED;
    }

    private static Damage badLevels() {
        return new Damage("a column's levels do not fit the schema");
    }
}
