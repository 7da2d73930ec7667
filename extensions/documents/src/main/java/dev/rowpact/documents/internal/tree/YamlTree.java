package dev.rowpact.documents.internal.tree;

import dev.rowpact.internal.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Parses YAML 1.2, where {@code NO} is text. It works from events, so that it can stop at any depth and builds no objects. */
final class YamlTree {
    private static final int MAX_ALIASED_VALUES = 200_000;
    private static final String CORE_TAGS = "tag:yaml.org,2002:";
    private static final Pattern NULL = Pattern.compile("|~|null|Null|NULL");
    private static final Pattern BOOLEAN = Pattern.compile("true|True|TRUE|false|False|FALSE");
    private static final Pattern NUMBER = Pattern.compile(
            "[-+]?(\\.\\d++|\\d++(\\.\\d*+)?)([eE][-+]?\\d++)?|0o[0-7]++|0x\\p{XDigit}++|[-+]?\\.(inf|Inf|INF)|\\.(nan|NaN|NAN)");

    private final Iterator<Event> events;
    private final Map<String, Node> anchors = new HashMap<>();
    private int aliasedValues;

    private YamlTree(String text) {
        LoadSettings settings =
                LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();
        this.events = new Parse(settings).parseString(text).iterator();
    }

    static Node parse(String text) throws Malformed {
        try {
            return new YamlTree(text).document();
        } catch (MarkedYamlEngineException e) {
            throw new Malformed(new Place("", line(e.getProblemMark())), "is not valid YAML: " + e.getProblem());
        } catch (YamlEngineException e) {
            throw new Malformed(Place.ROOT, "is not valid YAML: " + e.getMessage());
        }
    }

    private Node document() throws Malformed {
        Node root = null;
        while (events.hasNext()) {
            if (events.next() instanceof NodeEvent event) {
                Node next = read(event, new Place("", line(event.getStartMark())), 0);
                if (root != null && !next.isNull()) {
                    throw new Malformed(next.place(), "has a second YAML document; give each its own file");
                }
                root = next.isNull() ? root : next;
            }
        }
        if (root == null) {
            throw new Malformed(Place.ROOT, "is empty");
        }
        return root;
    }

    private Node read(NodeEvent event, Place place, int depth) throws Malformed {
        Malformed.checkDepth(place, depth);
        if (event instanceof AliasEvent alias) {
            Node anchored = anchors.get(alias.getAlias().getValue());
            if (anchored == null) {
                throw new Malformed(
                        place, "is the alias *" + alias.getAlias().getValue() + " of nothing that ends before it");
            }
            return copy(anchored, place, depth);
        }
        Node node;
        if (event instanceof ScalarEvent scalar) {
            node = scalar(scalar, place);
        } else {
            coreTag(((CollectionStartEvent) event).getTag(), place, "map|seq");
            node = event.getEventId() == Event.ID.MappingStart ? entries(place, depth) : items(place, depth);
        }
        event.getAnchor().map(Anchor::getValue).ifPresent(name -> anchors.put(name, node));
        return node;
    }

    private Node items(Place place, int depth) throws Malformed {
        List<Node> items = new ArrayList<>();
        while (events.next() instanceof NodeEvent item) {
            items.add(read(item, place.item(items.size(), line(item.getStartMark())), depth + 1));
        }
        return new Node.Items(place, items);
    }

    private Node entries(Place place, int depth) throws Malformed {
        Map<String, Node> entries = new LinkedHashMap<>();
        List<Node> merged = new ArrayList<>();
        while (events.next() instanceof NodeEvent event) {
            int line = line(event.getStartMark());
            if (!(read(event, place, depth + 1) instanceof Node.Scalar key)) {
                throw new Malformed(new Place(place.path(), line), "has a key that is not a single value");
            }
            boolean merges = event instanceof ScalarEvent written
                    && written.isPlain()
                    && key.text().equals("<<");
            Node value = read(
                    (NodeEvent) events.next(),
                    merges ? new Place(place.path(), line) : place.key(key.text(), line),
                    depth + 1);
            if (merges) {
                merged.addAll(value instanceof Node.Items several ? several.items() : List.of(value));
            } else {
                Malformed.putOnce(entries, key.text(), value);
            }
        }
        for (Node other : merged) {
            if (!(other instanceof Node.Entries more)) {
                throw new Malformed(other.place(), "merges " + other.shown() + " with <<, which takes objects");
            }
            more.entries().forEach(entries::putIfAbsent);
        }
        return new Node.Entries(place, entries);
    }

    private static Node scalar(ScalarEvent event, Place place) throws Malformed {
        String tag = coreTag(event.getTag(), place, "str|int|float|bool|null|timestamp");
        String text = event.getValue();
        if (tag.isEmpty() ? !event.isPlain() : tag.equals("str")) {
            return new Node.Scalar(place, Node.Kind.TEXT, text);
        }
        if (NUMBER.matcher(text).matches()) {
            return Node.Scalar.ofNumber(place, text);
        }
        return new Node.Scalar(
                place,
                NULL.matcher(text).matches()
                        ? Node.Kind.NULL
                        : BOOLEAN.matcher(text).matches() ? Node.Kind.BOOLEAN : Node.Kind.TEXT,
                text);
    }

    /** The tag's short name, or an empty string if there is none. */
    private static String coreTag(Optional<String> tag, Place place, String allowed) throws Malformed {
        String name = tag.orElse("").replace(CORE_TAGS, "");
        if (tag.isPresent() && !name.matches(allowed)) {
            throw new Malformed(
                    place,
                    "has the tag " + Words.quoted(tag.get().replace(CORE_TAGS, "!!"))
                            + ", and a document holds plain data only");
        }
        return name;
    }

    private Node copy(Node node, Place place, int depth) throws Malformed {
        Malformed.checkDepth(place, depth);
        if (++aliasedValues > MAX_ALIASED_VALUES) {
            throw new Malformed(
                    new Place("", place.line()),
                    "has aliases that expand to more than " + Words.number(MAX_ALIASED_VALUES) + " values");
        }
        if (node instanceof Node.Scalar scalar) {
            // A long text counts as many values, since an export would write every copy.
            aliasedValues += scalar.text().length() / 256;
            return new Node.Scalar(place, scalar.kind(), scalar.text());
        }
        if (node instanceof Node.Items list) {
            List<Node> items = new ArrayList<>();
            for (Node item : list.items()) {
                items.add(copy(item, place.item(items.size(), place.line()), depth + 1));
            }
            return new Node.Items(place, items);
        }
        Map<String, Node> entries = new LinkedHashMap<>();
        for (Map.Entry<String, Node> entry : ((Node.Entries) node).entries().entrySet()) {
            entries.put(entry.getKey(), copy(entry.getValue(), place.key(entry.getKey(), place.line()), depth + 1));
        }
        return new Node.Entries(place, entries);
    }

    private static int line(Optional<Mark> mark) {
        return mark.map(found -> found.getLine() + 1).orElse(0);
    }
}
