package dev.rowpact.excel;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** A cursor over an XML part. Names are matched without their namespace, which differs among writers. */
final class Xml {
    private static final int MOST_NAMES = 10_000;

    private final String part;
    private final Limits limits;
    private final XmlInput input;
    private final XMLStreamReader reader;
    private final Set<String> names = new HashSet<>();
    private int depth;

    Xml(String part, String root, InputStream bytes, Limits limits) throws IOException {
        this.part = part;
        this.limits = limits;
        input = new XmlInput(part, bytes, limits);
        try {
            reader = factory().createXMLStreamReader(input);
        } catch (XMLStreamException e) {
            throw failure(e);
        }
        if (!nextChild() || !is(root)) {
            throw damaged("is not a " + root + " part");
        }
    }

    private static XMLInputFactory factory() {
        // The JDK's own, whatever is on the class path, so that these settings mean what they say.
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // With no DTD the first two count only &amp; and its kind, of which a large sheet has many. Depth is checked
        // here.
        for (String limit : List.of("totalEntitySizeLimit", "maxGeneralEntitySizeLimit", "maxElementDepth")) {
            factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
        }
        return factory;
    }

    /** Enters the next child, which the caller must read to its end, or leaves the present element and returns false. */
    boolean nextChild() throws IOException {
        while (true) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_ELEMENT || event == XMLStreamConstants.END_DOCUMENT) {
                return false;
            }
        }
    }

    boolean is(String name) {
        return reader.getLocalName().equals(name);
    }

    String attribute(String name, String otherwise) {
        String value = reader.getAttributeValue(null, name);
        return value == null ? otherwise : value;
    }

    boolean flag(String name) {
        String value = attribute(name, "").strip();
        return value.equals("1") || value.equalsIgnoreCase("true") || value.equals("on");
    }

    int integer(String name, int otherwise) throws IOException {
        String value = attribute(name, "");
        return value.isEmpty() ? otherwise : toInt(value);
    }

    int toInt(String text) throws IOException {
        try {
            return Integer.parseInt(text.strip());
        } catch (NumberFormatException e) {
            throw Failures.damaged(part + " has " + Failures.quote(text) + " in place of an index", e);
        }
    }

    /** Reads the present element, which must hold only text. */
    String text() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                throw unexpected();
            }
            if (event != XMLStreamConstants.COMMENT && reader.hasText()) {
                checkSize((long) text.length() + reader.getTextLength());
                text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
            }
        }
        return text.toString();
    }

    void checkSize(long characters) throws IOException {
        if (!limits.fitsRow(characters)) {
            throw limits.pastRow("a cell in " + part);
        }
    }

    /** Leaves the present element. */
    void skip() throws IOException {
        int outside = depth - 1;
        while (depth > outside) {
            next();
        }
    }

    /** Reads to the end of the part, where its checksum is tested. */
    void finish() throws IOException {
        while (reader.getEventType() != XMLStreamConstants.END_DOCUMENT) {
            next();
        }
    }

    IOException unexpected() {
        return damaged("has an element " + Failures.quote(reader.getLocalName()) + " where none belongs");
    }

    IOException damaged(String complaint) {
        return Failures.damaged(part + " " + complaint);
    }

    private int next() throws IOException {
        int event;
        try {
            event = reader.next();
        } catch (XMLStreamException e) {
            throw failure(e);
        }
        input.sawEvent();
        switch (event) {
            case XMLStreamConstants.START_ELEMENT -> {
                limits.checkDepth(part, ++depth);
                countNames();
            }
            case XMLStreamConstants.END_ELEMENT -> depth--;
            case XMLStreamConstants.PROCESSING_INSTRUCTION -> count(reader.getPITarget());
            case XMLStreamConstants.DTD, XMLStreamConstants.ENTITY_REFERENCE ->
                throw new IOException(
                        part + " has a DTD or an entity, which no workbook needs and which is never read");
            default -> {}
        }
        return event;
    }

    /** The parser keeps every name that it has seen, so endless new ones would fill the heap. */
    private void countNames() throws IOException {
        count(reader.getPrefix(), reader.getLocalName());
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            count(reader.getAttributePrefix(i), reader.getAttributeLocalName(i));
        }
        for (int i = 0; i < reader.getNamespaceCount(); i++) {
            count(reader.getNamespacePrefix(i), "" + reader.getNamespaceURI(i));
        }
    }

    private void count(@Nullable String prefix, String name) throws IOException {
        count(prefix == null || prefix.isEmpty() ? name : prefix + ":" + name);
    }

    private void count(String name) throws IOException {
        if (names.add(name) && names.size() > MOST_NAMES) {
            throw damaged("has more kinds of markup than any workbook");
        }
    }

    private IOException failure(XMLStreamException e) {
        return e.getNestedException() instanceof IOException cause
                ? cause
                : Failures.damaged(part + " is not well-formed XML", e);
    }
}
