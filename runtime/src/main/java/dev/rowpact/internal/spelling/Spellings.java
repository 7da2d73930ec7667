package dev.rowpact.internal.spelling;

import dev.rowpact.ReadOptions;
import dev.rowpact.internal.formats.Formats;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.model.DefinitionException;
import dev.rowpact.internal.text.Words;
import dev.rowpact.internal.types.BooleanType;
import dev.rowpact.internal.types.NumberType;
import dev.rowpact.internal.types.TemporalType;
import dev.rowpact.internal.types.TextParser;
import dev.rowpact.internal.types.Unreadable;
import dev.rowpact.internal.types.ValueType;
import java.util.List;
import java.util.Locale;

/** Chooses a column's spelling. */
public final class Spellings {
    private static final List<String> TRUE =
            List.of("true", "t", "yes", "y", "1", "on", "wahr", "vrai", "verdadero", "ja");
    private static final List<String> FALSE =
            List.of("false", "f", "no", "n", "0", "off", "falsch", "faux", "falso", "nein");

    private Spellings() {}

    /** For cells that are written as text. */
    public static Spelling ofText(BoundColumn column, Conventions conventions, ReadOptions options) {
        if (column.format() instanceof Cast cast) {
            return cast;
        }
        String format = column.spec().reading().format();
        if (format == null) {
            return undeclared(column.type(), conventions, options);
        }
        try {
            return new Exactly(Formats.parser(format, column.type(), options.maxDigits()), false);
        } catch (DefinitionException e) {
            throw new IllegalStateException("the column was bound, so its format is sound", e);
        }
    }

    /** For the plain text of values that the source stores with a type, to which no format or guess applies. */
    public static Spelling ofStored(ValueType type, ReadOptions options) {
        return undeclared(type, new Conventions('.', false, null), options);
    }

    /** For text of no column, with a given order of day and month. */
    public static Spelling ofTimes(ValueType type, ReadOptions.DateOrder order) {
        return undeclared(type, new Conventions('.', false, order), ReadOptions.defaults());
    }

    /** Whether a text could be a value of a column, whichever way its table's guesses fall. */
    public static boolean couldRead(BoundColumn column, String text) {
        for (Conventions conventions : List.of(
                new Conventions('.', false, ReadOptions.DateOrder.MDY),
                new Conventions(',', false, ReadOptions.DateOrder.DMY))) {
            try {
                ofText(column, conventions, ReadOptions.defaults()).parse(Words.strip(text), new Forgiven());
                return true;
            } catch (Unreadable e) {
                // The other conventions may read it.
            }
        }
        return false;
    }

    /** For text of a type, where no format is declared. */
    public static Spelling undeclared(ValueType type, Conventions conventions, ReadOptions options) {
        if (type instanceof NumberType) {
            return new NumberSpelling(type, conventions, options);
        }
        // An order that the user has set is no guess, so it holds in strict reading too.
        if (type instanceof TemporalType temporal && (!options.isStrict() || options.dateOrder() != null)) {
            return new TimeSpelling(temporal.kind(), conventions.dateOrder(), options.isStrict());
        }
        return type instanceof BooleanType && !options.isStrict() ? new BooleanSpelling() : new Exactly(type, true);
    }

    private record Exactly(TextParser parser, boolean allowsShortcuts) implements Spelling {
        @Override
        public Object parse(String text, Forgiven forgiven) throws Unreadable {
            return parser.parse(text);
        }
    }

    private record BooleanSpelling() implements Spelling {
        @Override
        public Object parse(String text, Forgiven forgiven) throws Unreadable {
            String word = text.toLowerCase(Locale.ROOT);
            if (text.equals("true") || text.equals("false") || !(TRUE.contains(word) || FALSE.contains(word))) {
                return BooleanType.INSTANCE.parse(text);
            }
            forgiven.add("read other words for true and false");
            return TRUE.contains(word);
        }
    }
}
