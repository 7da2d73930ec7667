package dev.rowpact.internal.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import dev.rowpact.ReadOptions;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.engine.Reporting;
import dev.rowpact.internal.engine.RunSettings;
import dev.rowpact.internal.files.Workspace;
import dev.rowpact.internal.model.RunContext;
import dev.rowpact.internal.model.Schema;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.read.ReadRequest;
import dev.rowpact.internal.read.RowReader;
import dev.rowpact.internal.types.ValueType;
import dev.rowpact.spi.Cells;
import dev.rowpact.spi.ColumnDefinition;
import dev.rowpact.spi.ContractDefinition;
import dev.rowpact.spi.RecordBinding;
import dev.rowpact.spi.Violations;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JsonLinesTest {
    private static final JsonFactory FACTORY = JsonValues.factory(100, Integer.MAX_VALUE);
    private static final Schema SCHEMA = Bridge.get()
            .schema(new ContractDefinition("Line", "Line")
                    .column(ColumnDefinition.of("id", String.class))
                    .column(ColumnDefinition.of("name", String.class))
                    .column(ColumnDefinition.of("unread", String.class))
                    .column(ColumnDefinition.ofMap(
                                    "measures",
                                    ColumnDefinition.of("value", String.class),
                                    ColumnDefinition.of("key", String.class))
                            .gathering("m\\d", ""))
                    .bind(new NoRecord()));
    private static final ValueType[] TYPES = {type(0), type(1), null, type(3), null};

    @Test
    void anyLinesGiveTheCellsMessagesAndHeaderThatJacksonAloneGives() throws IOException {
        for (int seed = 0; seed < 1500; seed++) {
            byte[] text = new RandomLines(seed).text(1 + seed % 30);
            ReadRequest request = request(seed % 5 == 0);
            assertThat(inShuffledBlocks(text, request, new Random(seed)))
                    .as(new String(text, ISO_8859_1))
                    .isEqualTo(carefully(text, request));
        }
    }

    @Test
    void flatLinesNeedNoJacksonWhateverTheirEscapesSpacingAndOrder() throws IOException {
        String text = """
                {"id":-1.5e3,"name":"Müller"}
                 { "name" : "a\\n\\"\\u00e9\\ud83d\\ude42" , "other": false, "id": null }
                {"id":true}""";
        LineParser parser = new LineParser(request(false), TYPES, FACTORY);
        RawRows rows = cut(text.getBytes(UTF_8));
        rows.defer((same, count) -> {
            while (same.size() < count) {
                parser.takeLine(same);
                assertThat(parser.readPlainly(same)).isTrue();
            }
        });
        rows.complete();
        assertThat(IntStream.range(0, 6).mapToObj(i -> rows.written(rows.cell(i / 2, i % 2))))
                .containsExactly("-1.5e3", "Müller", null, "a\n\"é🙂", "true", null);
    }

    @Test
    void linesAreCutAndNumberedAsTheJdkDoesIt() throws IOException {
        for (int seed = 0; seed < 300; seed++) {
            byte[] text = new RandomLines(seed).text(20);
            List<String> lines = new String(text, ISO_8859_1).lines().toList();
            List<String> expected = IntStream.range(0, lines.size())
                    .filter(i -> !lines.get(i).matches("[ \t]*"))
                    .mapToObj(i -> (i + 1) + " " + lines.get(i))
                    .toList();
            RawRows rows = cut(text);
            assertThat(IntStream.range(0, rows.size()).mapToObj(row -> rows.line(row) + " " + bytes(rows, row, 0)))
                    .containsExactlyElementsOf(expected);
            assertThat(rows.blankRows()).isEqualTo(lines.size() - expected.size());
        }
    }

    private static List<String> carefully(byte[] text, ReadRequest request) throws IOException {
        LineParser parser = new LineParser(request, TYPES, FACTORY);
        RawRows rows = cut(text);
        rows.defer((same, count) -> {
            while (same.size() < count) {
                parser.takeLine(same);
                parser.readCarefully(same);
            }
        });
        rows.complete();
        return describe(List.of(rows), parser);
    }

    /** As threads would: the bytes come in pieces, and blocks are completed early, late and in any order. */
    private static List<String> inShuffledBlocks(byte[] text, ReadRequest request, Random random) throws IOException {
        InputStream pieces = new ByteArrayInputStream(text) {
            @Override
            public synchronized int read(byte[] out, int offset, int length) {
                return super.read(out, offset, Math.min(length, 1 + random.nextInt(100)));
            }
        };
        JsonLines reader = new JsonLines(pieces, request, null);
        reader.select(TYPES);
        List<RawRows> blocks = new ArrayList<>();
        for (RawRows rows = new RawRows(TYPES.length);
                reader.fill(rows, 1 + random.nextInt(8));
                rows = new RawRows(TYPES.length)) {
            blocks.add(rows);
            blocks.get(random.nextInt(blocks.size())).complete();
        }
        List<RawRows> shuffled = new ArrayList<>(blocks);
        Collections.shuffle(shuffled, random);
        for (RawRows rows : shuffled) {
            rows.complete();
        }
        return describe(blocks, reader);
    }

    private static List<String> describe(List<RawRows> blocks, RowReader reader) {
        List<String> facts = new ArrayList<>();
        for (RawRows rows : blocks) {
            for (int row = 0; row < rows.size(); row++) {
                facts.add("line " + rows.line(row) + " " + rows.fault(row));
                for (int field = 0; field < rows.width(); field++) {
                    facts.add(rows.kind(rows.cell(row, field)) + " " + bytes(rows, row, field));
                }
            }
        }
        facts.add("blank " + blocks.stream().mapToLong(RawRows::blankRows).sum());
        facts.add("settled " + reader.isSettled());
        for (long rows : List.of(1L, 4L, Long.MAX_VALUE)) {
            facts.add("header " + reader.header(rows));
            IntStream.range(0, reader.width()).forEach(field -> facts.add("at " + reader.position(field, rows)));
        }
        return facts;
    }

    private static String bytes(RawRows rows, int row, int field) {
        int cell = rows.cell(row, field);
        return new String(rows.bytes().array(), rows.start(cell), rows.end(cell) - rows.start(cell), ISO_8859_1);
    }

    private static RawRows cut(byte[] text) throws IOException {
        RawRows rows = new RawRows(TYPES.length);
        new LineCutter(new ByteArrayInputStream(text), 1 << 20).cut(rows, 1000);
        return rows;
    }

    private static ReadRequest request(boolean allFields) {
        RunSettings settings = new RunSettings(
                0,
                0,
                0,
                1,
                null,
                1,
                null,
                null,
                null,
                Reporting.USUAL,
                null,
                new RunContext(null, null, null, new Workspace(1 << 24, null)));
        return new ReadRequest(SCHEMA, ReadOptions.defaults(), settings, allFields);
    }

    private static ValueType type(int column) {
        return SCHEMA.columns().get(column).type();
    }

    private static final class NoRecord implements RecordBinding<Object> {
        @Override
        public Object get(Object row, int column) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Object create(Cells cells) {
            throw new UnsupportedOperationException();
        }

        @Override
        public long validate(Object row, Violations out) {
            throw new UnsupportedOperationException();
        }
    }
}
