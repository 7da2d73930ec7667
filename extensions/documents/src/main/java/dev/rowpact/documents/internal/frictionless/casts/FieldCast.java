package dev.rowpact.documents.internal.frictionless.casts;

import static java.util.Objects.requireNonNull;

import dev.rowpact.ReadOptions;
import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.spelling.Cast;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.types.Unreadable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a field's cells as the standard says: first its missing values, then its type and format. */
public final class FieldCast implements Cast {
    private final FieldType type;
    private final Map<String, Object> descriptor;
    private final Syntax syntax;
    private final List<String> missingValues;
    private final boolean skipsInitialSpace;

    private FieldCast(FieldType type, Syntaxes read, List<String> missingValues, boolean skipsInitialSpace) {
        this.type = type;
        this.syntax = read.syntax(type);
        this.descriptor = read.descriptor();
        this.missingValues = List.copyOf(missingValues);
        this.skipsInitialSpace = skipsInitialSpace;
    }

    /** Reads the properties of a field that say how its type is spelt. */
    public static FieldCast of(
            FieldType type, Fields field, List<String> missingValues, boolean skipsInitialSpace, Problems problems) {
        return new FieldCast(type, new Syntaxes(field, problems), missingValues, skipsInitialSpace);
    }

    public FieldType type() {
        return type;
    }

    /** The type, and those properties of the field that change its spelling. */
    public Map<String, Object> descriptor() {
        return descriptor;
    }

    public List<String> missingValues() {
        return missingValues;
    }

    public Class<?> javaType() {
        return syntax.javaType();
    }

    public @Nullable String nearestFormat() {
        return syntax.nearestFormat();
    }

    @Override
    public @Nullable Object read(String written, byte kind, ReadOptions options, Forgiven forgiven) throws Unreadable {
        int start = 0;
        while (skipsInitialSpace
                && kind == CellKind.BARE
                && start < written.length()
                && " \t".indexOf(written.charAt(start)) >= 0) {
            start++;
        }
        String text = written.substring(start);
        if (isMissing(text, kind)) {
            return null;
        }
        if (!CellKind.isText(kind)) {
            return stored(text, kind, options, forgiven);
        }
        boolean isConverted = kind != CellKind.JSON_KEY
                && kind > CellKind.QUOTED
                && (type == FieldType.NUMBER || type == FieldType.INTEGER || type == FieldType.BOOLEAN);
        if (isConverted && options.isStrict()) {
            throw new Unreadable("is stored as text, which --strict does not take for " + type.word());
        }
        return syntax.read(text, options, forgiven);
    }

    /** The value that a constraint names: in JSON's own kind, in the field's spelling, or for a time in ISO form. */
    public Object valueOf(Node node) throws Unreadable {
        ReadOptions options = ReadOptions.defaults();
        if (!(node instanceof Node.Scalar scalar)) {
            return stored(
                    JsonValues.write(requireNonNull(node.plain()), Integer.MAX_VALUE),
                    CellKind.NESTED,
                    options,
                    new Forgiven());
        }
        Object own = switch (scalar.kind()) {
            case NUMBER -> syntax.stored(String.valueOf(scalar.plain()), CellKind.NUMBER, options, new Forgiven());
            case BOOLEAN -> syntax.stored(String.valueOf(scalar.plain()), CellKind.BOOLEAN, options, new Forgiven());
            default -> null;
        };
        try {
            return own != null && javaType() != String.class ? own : parse(scalar.text());
        } catch (Unreadable notInFormat) {
            if (syntax instanceof TimeSyntax) {
                return stored(scalar.text(), CellKind.TEMPORAL, options, new Forgiven());
            }
            throw notInFormat;
        }
    }

    @Override
    public Object parse(String text) throws Unreadable {
        return syntax.parse(text);
    }

    @Override
    public String format(Object value) {
        return syntax.format(value);
    }

    @Override
    public boolean allowsShortcuts() {
        return syntax.allowsShortcuts();
    }

    @Override
    public char decimalMark() {
        return syntax.decimalMark();
    }

    @Override
    public boolean takesEmptyAsNull() {
        return missingValues.contains("");
    }

    @Override
    public String nullText() {
        return takesEmptyAsNull() || missingValues.isEmpty() ? "" : missingValues.get(0);
    }

    @Override
    public boolean keepsEmptyRows() {
        return true;
    }

    @Override
    public boolean ignoresKeyOrder() {
        return true;
    }

    @Override
    public boolean keepsPadding() {
        return !skipsInitialSpace;
    }

    @Override
    public boolean hasXmlTimestamps() {
        return type == FieldType.DATETIME && allowsShortcuts();
    }

    @Override
    public boolean givesJson() {
        return type.holdsJson();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FieldCast that
                && descriptor.equals(that.descriptor)
                && Set.copyOf(missingValues).equals(Set.copyOf(that.missingValues))
                && skipsInitialSpace == that.skipsInitialSpace;
    }

    @Override
    public int hashCode() {
        return descriptor.hashCode();
    }

    @Override
    public String toString() {
        Map<String, Object> said = new LinkedHashMap<>(descriptor);
        said.remove("type");
        if (!missingValues.equals(List.of(""))) {
            said.put("missingValues", missingValues);
        }
        if (skipsInitialSpace) {
            said.put("skipInitialSpace", true);
        }
        return "Table Schema's " + type.word()
                + (said.isEmpty() ? "" : " " + JsonValues.write(said, Integer.MAX_VALUE));
    }

    /** A stored double has no spelling of its own, so -999 must match it too. */
    private boolean isMissing(String text, byte kind) {
        return missingValues.contains(text)
                || (CellKind.isNumber(kind)
                        && text.endsWith(".0")
                        && missingValues.contains(text.substring(0, text.length() - 2)));
    }

    private Object stored(String plain, byte kind, ReadOptions options, Forgiven forgiven) throws Unreadable {
        Object value = syntax.stored(plain, kind, options, forgiven);
        if (value == null) {
            String stored = CellKind.isNumber(kind)
                    ? "a number"
                    : kind == CellKind.BOOLEAN
                            ? "a boolean"
                            : kind == CellKind.NESTED ? "a list or an object" : "a date or time";
            throw new Unreadable("is stored as " + stored + ", which is no " + type.word());
        }
        return value;
    }
}
