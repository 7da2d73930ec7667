package dev.rowpact.pipeline.internal.alerts;

import dev.rowpact.internal.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * One thing to tell of: a file's verdict, or what went wrong.
 *
 * @param report where the file's log is, or empty
 */
public record News(Kind kind, String line, String report) {
    /** In the order in which an alert lists them. */
    public enum Kind {
        PROBLEM("problem"),
        INVALID("invalid file"),
        VALID("valid file");

        private final String noun;

        Kind(String noun) {
            this.noun = noun;
        }
    }

    private static final int LONGEST_LINE = 600;
    private static final int ROOM = 2500;

    public static String title(List<News> all) {
        return "Rowpact: "
                + all.stream()
                        .collect(Collectors.groupingBy(News::kind, TreeMap::new, Collectors.counting()))
                        .entrySet()
                        .stream()
                        .map(count -> Words.count(count.getValue(), count.getKey().noun))
                        .collect(Collectors.joining(", "));
    }

    /** The worst first, and as many as an alert has room for. A report's location is never shortened. */
    public static List<String> lines(List<News> all, String logs) {
        List<String> lines = new ArrayList<>();
        int length = 0;
        for (News news : all.stream()
                .sorted(Comparator.comparing(News::kind).thenComparing(News::line))
                .toList()) {
            String line = Words.shortened(Words.printable(news.line), LONGEST_LINE)
                    + (news.report.isEmpty() ? "" : "; see " + Words.printable(news.report));
            length += line.length() + 1;
            if (length + logs.length() > ROOM && !lines.isEmpty()) {
                lines.add("and " + Words.number(all.size() - lines.size()) + " more; see " + logs);
                break;
            }
            lines.add(line);
        }
        return lines;
    }
}
