package dev.rowpact.benchmarks.csv;

import java.util.List;

/** A table of quoted text, with letters beyond ASCII, doubled quotes, line breaks in cells and a text key. */
final class Reviews extends PlantedTable {
    private static final String[] CITIES = {"München", "Zürich", "São Paulo", "Kraków", "東京", "Washington, D.C."};
    private static final String[] NAMES = "Müller José Søren Łukasz Zoë O'Brien Иван Smith 山田 Nguyễn".split(" ", -1);
    private static final String[] WORDS =
            ("the room was very quiet and clean but breakfast came late with friendly staff near station"
                            + " café schön größer déjà niño świetny хорошо 最高")
                    .split(" ", -1);

    Reviews() {
        super(",");
    }

    @Override
    List<String> header() {
        return List.of("review_id", "author", "city", "title", "body", "stars");
    }

    @Override
    String[] row(int broken) {
        String id = broken == 0 ? badId() : newId();
        return new String[] {
            cell(id.isEmpty() ? "" : "réf-" + id + "-web"),
            cell(broken == 1 ? pick("", text(31, 0)) : pick(NAMES) + ", " + pick(NAMES)),
            cell(broken == 2 ? pick("", "Munchen", "zürich", "京都") : pick(CITIES)),
            cell(broken == 3 ? pick("", "Süß!", text(61, 0)) : text(between(5, 60), 0)),
            cell(broken == 4 ? text(between(301, 320), 1) : percent(5) ? "" : text(between(40, 300), 1)),
            broken == 5 ? pick("", "0", "6") : whole(1, 5)
        };
    }

    private static String cell(String text) {
        return text.isEmpty() ? "" : quoted(text);
    }

    /** Text of exactly {@code length} characters. */
    private String text(int length, int lineBreakPercent) {
        StringBuilder text = new StringBuilder();
        while (text.length() < length) {
            String word = pick(WORDS);
            text.append(percent(5) ? '"' + word + '"' : word);
            text.append(percent(lineBreakPercent) ? "\n" : percent(10) ? ", " : " ");
        }
        return text.substring(0, length - 1) + '.';
    }
}
