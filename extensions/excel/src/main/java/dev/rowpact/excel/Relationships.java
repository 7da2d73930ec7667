package dev.rowpact.excel;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The links from one part of an xlsx file to others. */
final class Relationships {
    /** A link. Its type is the last word of its URI, which the strict and the usual schemas share. */
    record Link(String type, String part) {}

    private final Map<String, Link> links = new LinkedHashMap<>();

    /** Reads the links of a part, or with an empty name those of the whole file. */
    Relationships(ZipParts zip, String source, Limits limits) throws IOException {
        String folder = source.substring(0, source.lastIndexOf('/') + 1);
        Xml xml = zip.open(folder + "_rels/" + source.substring(folder.length()) + ".rels", "Relationships");
        while (xml.nextChild()) {
            String type = xml.attribute("Type", "");
            String target = limits.hold(xml.attribute("Target", ""));
            Link link = new Link(
                    limits.hold(type.substring(type.lastIndexOf('/') + 1)), limits.hold(resolve(folder, target)));
            links.put(limits.hold(xml.attribute("Id", "")), link);
            xml.skip();
        }
        xml.finish();
    }

    @Nullable
    Link byId(String id) {
        return links.get(id);
    }

    @Nullable
    String partOfType(String type) {
        return links.values().stream()
                .filter(link -> link.type().equals(type))
                .map(Link::part)
                .findFirst()
                .orElse(null);
    }

    private static String resolve(String folder, String target) throws IOException {
        if (target.length() > 0xFFFF) {
            throw Failures.damaged("a part's name is longer than a zip file allows");
        }
        String path = target.replace('\\', '/');
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (path.startsWith("/") ? path : folder + path).split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }
}
