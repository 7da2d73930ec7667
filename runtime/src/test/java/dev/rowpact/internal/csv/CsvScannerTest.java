package dev.rowpact.internal.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvRecord;
import dev.rowpact.internal.read.RawRows;
import dev.rowpact.internal.read.RowReader;
import dev.rowpact.internal.text.Bytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CsvScannerTest {
    private static final List<String> PIECES =
            List.of("a", "text of some length", "é", "🙂", ",", "\"", "\n", "\r\n", "\r", " ", "\t", "1", "\0");
    private static final List<String> LINE_ENDS = List.of("\n", "\r\n", "\r");

    @Test
    void wellFormedInputIsReadAsFastCsvReadsItAtEveryBufferBoundary() throws IOException {
        Random random = new Random(6);
        for (int i = 0; i < 400; i++) {
            int width = 2 + random.nextInt(4);
            String csv = wellFormed(random, width);
            List<String> expected = new ArrayList<>();
            try (var oracle = de.siegmar.fastcsv.reader.CsvReader.builder()
                    .skipEmptyLines(false)
                    .ofCsvRecord(csv)) {
                for (CsvRecord record : oracle) {
                    expected.add(record.getStartingLineNumber() + " " + record.getFields());
                }
            }
            for (int blockBytes = 1; blockBytes <= csv.getBytes(UTF_8).length + 1; blockBytes++) {
                assertThat(scan(csv, width, false, 1 << 20, blockBytes))
                        .filteredOn(row -> !row.contains("stray quotes"))
                        .as(csv)
                        .isEqualTo(expected);
            }
        }
    }

    @Test
    void anyInputGivesTheSameRowsAtEveryBufferBoundary() throws IOException {
        Random random = new Random(7);
        for (int i = 0; i < 4_000; i++) {
            StringBuilder csv = new StringBuilder();
            for (int length = random.nextInt(30); length > 0; length--) {
                csv.append("aa,,\"\"\n\n\r ".charAt(random.nextInt(10)));
            }
            int width = 1 + random.nextInt(3);
            boolean lenient = random.nextBoolean();
            List<String> whole = scan(csv.toString(), width, lenient, 1 << 20, 1 << 10);
            for (int blockBytes = 1; blockBytes <= csv.length(); blockBytes++) {
                assertThat(scan(csv.toString(), width, lenient, 1 << 20, blockBytes))
                        .as(csv.toString())
                        .isEqualTo(whole);
            }
        }
    }

    @Test
    void aChunkEndsOutsideQuotesAlthoughMostLineBreaksAreInside() {
        String row = "7,\"one\ntwo, \"\"three\"\"\nfour\n\",end\n";
        for (int wanted = 100; wanted < 200; wanted++) {
            Bytes chunk = new Bytes();
            new Chunks(new ByteArrayInputStream(row.repeat(20).getBytes(UTF_8)), (byte) ',').next(chunk, wanted);
            assertThat(chunk.size() % row.length()).as("of %d", wanted).isZero();
        }
    }

    @Test
    void aQuoteStillOpenAtTheRowLimitCostsOneRow() throws IOException {
        List<String> rows = scan("1,\"open\n" + "2,fine\n".repeat(100), 2, true, 64, 16);
        assertThat(rows).hasSize(101).endsWith("101 [2, fine]");
        assertThat(rows.get(0)).contains("1 malformed 1,\"open", "limit of 64 bytes");
    }

    @Test
    void twoStrayQuotesThatPairUpCostTheirOwnRowsOnly() throws IOException {
        assertThat(scan("1,\"a,x\n2,b,x\n3\",c,x\n4,d,x\n", 3, true, 1 << 20, 1 << 10))
                .hasSize(4)
                .contains("2 [2, b, x]", "4 [4, d, x]");
    }

    @Test
    void aRowOfSeveralLinesWithACellTooManyIsOneMalformedRow() throws IOException {
        assertThat(scan("1,x,\"a\nb\",extra\n2,y,c\n", 3, true, 1 << 20, 1 << 10))
                .hasSize(2)
                .endsWith("3 [2, y, c]");
    }

    @Test
    void aRowAtTheLimitIsReadAndALongerOneIsRefused() throws IOException {
        assertThat(scan("x".repeat(64) + "\r\ny", 1, true, 64, 16)).hasSize(2);
        assertThatThrownBy(() -> scan("a\n" + "x".repeat(70) + "\n", 1, true, 64, 16))
                .hasMessage("the row on line 2 is longer than the limit of 64 bytes; raise it with --max-row-bytes");
    }

    private static String wellFormed(Random random, int width) {
        StringJoiner rows = new StringJoiner(LINE_ENDS.get(random.nextInt(3)));
        for (int row = random.nextInt(6); row >= 0; row--) {
            StringJoiner cells = new StringJoiner(",");
            for (int field = 0; field < width; field++) {
                StringBuilder cell = new StringBuilder();
                for (int piece = random.nextInt(4); piece > 0; piece--) {
                    cell.append(PIECES.get(random.nextInt(PIECES.size())));
                }
                boolean quoted = random.nextInt(5) == 0 || cell.toString().matches("(?s).*[,\"\r\n].*");
                cells.add(quoted ? '"' + cell.toString().replace("\"", "\"\"") + '"' : cell);
            }
            rows.add(cells.toString());
        }
        return rows + (random.nextBoolean() ? "" : "\r\n");
    }

    private static List<String> scan(String csv, int width, boolean lenient, int maxRowBytes, int blockBytes)
            throws IOException {
        Dialect dialect = new Dialect((byte) ',', lenient, width, false, false);
        CsvScanner scanner =
                new CsvScanner(new ByteArrayInputStream(csv.getBytes(UTF_8)), dialect, 1, maxRowBytes, blockBytes);
        List<String> found = new ArrayList<>();
        // As threads do, it keeps a changing number of chunks scanned ahead of their turn.
        Random timing = new Random(csv.hashCode() + blockBytes);
        Deque<Turn> turns = new ArrayDeque<>();
        while (true) {
            while (turns.isEmpty() || (turns.size() < 4 && timing.nextBoolean())) {
                RawRows free = new RawRows(width);
                Turn turn = new Turn(free, timing.nextInt(8) == 0 ? null : scanner.readAhead(free, 3));
                if (turn.ahead() != null) {
                    turn.ahead().scan();
                }
                turns.add(turn);
            }
            Turn turn = turns.remove();
            RawRows rows = turn.rows();
            if (!(turn.ahead() != null ? turn.ahead().fill(3) : scanner.fill(rows, 3))) {
                found.addAll(scanner.notes(Long.MAX_VALUE));
                return found;
            }
            assertThat(rows.size()).isLessThanOrEqualTo(3);
            for (int row = 0; row < rows.size(); row++) {
                RawRows.Fault fault = rows.fault(row);
                List<String> cells = IntStream.range(rows.cell(row, 0), rows.cell(row + 1, 0))
                        .mapToObj(rows::text)
                        .toList();
                found.add(rows.line(row) + " "
                        + (fault == null ? cells : "malformed " + fault.written() + ": " + fault.message()));
            }
        }
    }

    private record Turn(RawRows rows, RowReader.Lookahead ahead) {}
}
