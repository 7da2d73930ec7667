package dev.rowpact.documents.internal.frictionless.casts;

import dev.rowpact.ReadOptions;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Place;
import dev.rowpact.documents.internal.tree.Trees;
import dev.rowpact.internal.json.JsonValues;
import dev.rowpact.internal.read.CellKind;
import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.types.Unreadable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Items between delimiters. The canonical text is a JSON array. */
record ListSyntax(String delimiter, FieldType itemType, Syntax item) implements Syntax {
    @Override
    public Object parse(String text) throws Unreadable {
        return read(text, ReadOptions.defaults(), new Forgiven());
    }

    @Override
    public Object read(String text, ReadOptions options, Forgiven forgiven) throws Unreadable {
        List<Node> items = new ArrayList<>();
        for (String part : text.isEmpty() ? new String[0] : text.split(Pattern.quote(delimiter), -1)) {
            items.add(new Node.Scalar(Place.ROOT, Node.Kind.TEXT, part));
        }
        return canonical(items, options, forgiven);
    }

    @Override
    public @Nullable Object stored(String plain, byte kind, ReadOptions options, Forgiven forgiven) throws Unreadable {
        return kind == CellKind.NESTED && Trees.jsonOrText(plain) instanceof Node.Items list
                ? canonical(list.items(), options, forgiven)
                : null;
    }

    @Override
    public String format(Object value) {
        return ((Node.Items) Trees.jsonOrText((String) value))
                .items().stream().map(node -> ((Node.Scalar) node).text()).collect(Collectors.joining(delimiter));
    }

    private String canonical(List<Node> items, ReadOptions options, Forgiven forgiven) throws Unreadable {
        List<Object> values = new ArrayList<>();
        for (Node node : items) {
            try {
                Object value = value(node, options, forgiven);
                values.add(
                        value instanceof Double number
                                ? Double.isFinite(number)
                                        ? BigDecimal.valueOf(number).stripTrailingZeros()
                                        : item.format(number)
                                : value);
            } catch (Unreadable e) {
                throw new Unreadable("has the item " + node.shown() + ", which " + e.complaint());
            }
        }
        return JsonValues.write(values, 1);
    }

    private Object value(Node node, ReadOptions options, Forgiven forgiven) throws Unreadable {
        Object value = !(node instanceof Node.Scalar scalar)
                ? null
                : switch (scalar.kind()) {
                    case TEXT -> item.read(scalar.text(), options, forgiven);
                    case NUMBER -> item.stored(scalar.text(), CellKind.NUMBER, options, forgiven);
                    case BOOLEAN -> item.stored(scalar.text(), CellKind.BOOLEAN, options, forgiven);
                    case NULL -> null;
                };
        if (value == null) {
            throw new Unreadable("is no " + itemType.word());
        }
        return value;
    }
}
