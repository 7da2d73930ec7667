package dev.rowpact.html;

import static java.util.stream.Collectors.joining;

import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.ValidationOptions;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Small tables of parcels. */
final class Parcels {
    static final String HEADER = "country,weight,route,recipient,remark";
    static final String GOOD = "DE,5,A1,a@example.org,ok";
    static final ValidationOptions EVERYTHING =
            ValidationOptions.defaults().withKeepRows(20).withStatistics(true);

    private Parcels() {}

    static Source source(String name, String header, int rows, IntFunction<String> row) {
        return Source.of(
                new StringReader(
                        IntStream.rangeClosed(1, rows).mapToObj(row).collect(joining("\n", header + "\n", "\n"))),
                name);
    }

    static Report check(int rows, IntFunction<String> row, ValidationOptions options) {
        return ParcelContract.INSTANCE.validate(source("parcels.csv", HEADER, rows, row), options);
    }

    /** 640 rows: 101 to 130 are too heavy, 600 has an unreadable weight, and 7 and 300 go to a wrong country. */
    static Report faulty(ValidationOptions options) {
        return check(
                640,
                row -> (row == 7 || row == 300 ? "UK" : "DE") + ","
                        + (row == 600 ? "many" : row > 100 && row <= 130 ? "99" : String.valueOf(1 + row % 30))
                        + ",A1,a@example.org,ok",
                options);
    }

    static String html(Report... reports) throws IOException {
        StringWriter out = new StringWriter();
        HtmlReport.writer().write(List.of(reports), out);
        return out.toString();
    }

    /** The words of a page, with its entities left as they are. */
    static String words(String html) {
        return html.substring(html.indexOf("<main>"), html.indexOf("</main>"))
                .replaceAll("<[^>]*+>", " ")
                .replaceAll("\\s++", " ");
    }
}
