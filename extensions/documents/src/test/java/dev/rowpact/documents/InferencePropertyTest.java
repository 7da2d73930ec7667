package dev.rowpact.documents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.internal.json.JsonValues;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever the table, the record compiles and the table passes it. */
class InferencePropertyTest {
    private static final List<String> HEADERS = List.of(
            "id",
            "ID",
            "order id",
            "order_id",
            "orderId",
            "class",
            "2024",
            "Größe",
            "名前",
            "a*/b",
            "\\u000a",
            "@param",
            "x\"y",
            "-",
            " pad ",
            "date",
            "year",
            "size",
            "list",
            "toString",
            "INSTANCE",
            "Mass (g)",
            "type",
            "string",
            "items",
            "item",
            "",
            "😀",
            "java",
            "row");
    private static final List<List<String>> KINDS = Stream.of(
                    "0~1~7~-12~2147483647~100",
                    "9223372036854775807~-9223372036854775808~5~99999999999999999999",
                    "0.5~1.234~1e-320~1.7976931348623157E308~-0.0~3",
                    "1,5~1,234~1.234,5~-0,25~1 234,5~2",
                    "1,234~1,234,567.5~12.5~1'234.5~1,23,456",
                    "NaN~inf~-Infinity~2.5~1e400",
                    "$5~$1,200.50~-$3~5 €~1,5 €",
                    "007~12~+4930123456~0",
                    "Y~N~yes~TRUE~false~off",
                    "2024-01-31~0001-01-01~9999-12-31~2024/1/2~20240131",
                    "03/04/2024~13/04/2024~4/13/2024~1.2.2024~01/01/2024~31/12/99",
                    "31-Jan-2024~Wed, January 31st, 2024~Jan 5, 2024~3/4/2024 9:05 PM~2024-01-31 00:00:00",
                    "2024-01-31T10:00:00Z~2024-01-01T00:30:00+01:00~2024-01-31T10:00+01:00[Europe/Paris]~2024-01-31 10:00 UTC",
                    "09:30~23:59:59.5~36:00:00~PT1H~P1Y~2024-11~10:00+01:00",
                    "a~b~*/ \\u002a~\"q\"~ padded ~two\nlines~{@code x}~\u202e")
            .map(kind -> List.of(kind.split("~", -1)))
            .toList();
    private static final List<String> NULLS = List.of("", "NA", "N/A", "NULL", "-", " ", "null", "NaN", "?");

    @TempDir
    Path folder;

    @Test
    void everyTablePassesTheRecordThatWasInferredFromIt() throws IOException {
        RandomGenerator random = new Random(Long.getLong("rowpact.seed", 8));
        Map<String, String> sources = new LinkedHashMap<>();
        Map<String, List<Source>> data = new LinkedHashMap<>();
        for (int table = 0; table < Integer.getInteger("rowpact.tables", 20); table++) {
            String name = "T" + table;
            List<Source> batches = batches(name, random);
            InferOptions options = InferOptions.defaults()
                    .withJava(JavaOptions.defaults().withRecordName(name))
                    .withProfile(random.nextBoolean())
                    .withNullable(random.nextInt(5) > 0);
            Inference inference = Inference.of(batches, options);
            assertThat(inference.warnings())
                    .as(name)
                    .noneMatch(line -> line.startsWith("not written") || line.contains("no type reads"));
            assertThat(Inference.of(batches, options.withDocument(true)).warnings())
                    .as(name)
                    .noneMatch(line -> line.contains("broken"));
            sources.put(name, inference.text());
            data.put(name, batches);
        }

        CompiledRecords records = new CompiledRecords(sources);

        data.forEach((name, batches) -> batches.forEach(batch -> {
            Report report = records.contract(name).validate(batch);
            assertThat(report.isValid())
                    .as(() -> sources.get(name) + report.toText())
                    .isTrue();
        }));
    }

    private List<Source> batches(String name, RandomGenerator random) throws IOException {
        List<String> header = new ArrayList<>(List.of("first"));
        header.addAll(some(HEADERS, 1 + random.nextInt(6), random));
        if (header.size() == 2) {
            // A row with one name and a blank cannot be told from a title.
            header.remove("");
        }
        boolean json = random.nextInt(3) == 0;
        String separator = pick(List.of(",", ";", "\t"), random);
        List<Supplier<String>> columns = header.stream()
                .map(column ->
                        json ? jsonValues(column.equals("first") ? 0 : 2, random) : quoted(cells(random), separator))
                .toList();
        List<Source> batches = new ArrayList<>();
        for (int batch = random.nextInt(4) == 0 ? 3 : 1; batch > 0; batch--) {
            StringBuilder text = new StringBuilder();
            if (!json) {
                text.append(header.stream()
                                .map(one -> quoted(() -> one, separator).get())
                                .collect(Collectors.joining(separator)))
                        .append('\n');
            }
            for (int row = 1 + random.nextInt(40); row > 0; row--) {
                text.append(
                                json
                                        ? object(header, columns)
                                        : columns.stream().map(Supplier::get).collect(Collectors.joining(separator)))
                        .append('\n');
            }
            batches.add(Source.of(
                    Files.writeString(folder.resolve(name + "-" + batch + (json ? ".jsonl" : ".csv")), text)));
        }
        return batches;
    }

    /** A few values of one kind, at times with nulls or a stray from another. */
    private static Supplier<String> cells(RandomGenerator random) {
        List<String> pool = new ArrayList<>(some(pick(KINDS, random), 1 + random.nextInt(3), random));
        pool.addAll(some(NULLS, random.nextInt(3), random));
        pool.addAll(some(pick(KINDS, random), random.nextInt(8) == 0 ? 1 : 0, random));
        int[] counter = {0};
        return random.nextInt(8) == 0 ? () -> Integer.toString(counter[0]++) : () -> pick(pool, random);
    }

    private static Supplier<String> quoted(Supplier<String> cells, String separator) {
        return () -> {
            String cell = cells.get();
            return cell.contains(separator) || cell.contains("\"") || cell.contains("\n")
                    ? '"' + cell.replace("\"", "\"\"") + '"'
                    : cell;
        };
    }

    private static Supplier<String> jsonValues(int depth, RandomGenerator random) {
        int shape = depth == 0 ? 0 : random.nextInt(5);
        if (shape < 3) {
            Supplier<String> cells = cells(random);
            return () -> {
                String cell = cells.get();
                return cell.matches("null|false|-?(0|[1-9]\\d*)(\\.\\d+)?([eE]-?\\d+)?")
                        ? cell
                        : JsonValues.write(cell, 1);
            };
        }
        if (shape == 3) {
            Supplier<String> element = jsonValues(depth - 1, random);
            return () -> Stream.generate(element).limit(random.nextInt(3)).collect(Collectors.joining(",", "[", "]"));
        }
        List<String> keys = some(HEADERS, random.nextInt(4), random);
        List<Supplier<String>> values =
                keys.stream().map(key -> jsonValues(depth - 1, random)).toList();
        return () -> random.nextInt(9) == 0 ? "null" : object(keys, values);
    }

    private static String object(List<String> keys, List<Supplier<String>> values) {
        return IntStream.range(0, keys.size())
                .mapToObj(i ->
                        JsonValues.write(keys.get(i), 1) + ":" + values.get(i).get())
                .collect(Collectors.joining(",", "{", "}"));
    }

    private static <T> T pick(List<T> items, RandomGenerator random) {
        return items.get(random.nextInt(items.size()));
    }

    private static List<String> some(List<String> items, int count, RandomGenerator random) {
        return random.ints(0, items.size())
                .distinct()
                .limit(count)
                .mapToObj(items::get)
                .toList();
    }
}
