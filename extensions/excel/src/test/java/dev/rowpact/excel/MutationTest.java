package dev.rowpact.excel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowpact.ReadOptions;
import dev.rowpact.Source;
import dev.rowpact.SourceException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class MutationTest {
    private static final int ROUNDS = 600;

    @TempDir
    Path folder;

    private final Random random = new Random(3);

    private static Xlsx xlsx() {
        return new Xlsx(
                        "<row r='1'><c r='A1' t='s'><v>0</v></c><c t='s'><v>1</v></c><c t='s'><v>2</v></c></row>"
                                + "<row r='2'><c t='inlineStr'><is><t>_x0041_</t></is></c><c s='1'><f>1</f><v>1.5</v></c><c s='2'><v>45292</v></c></row>")
                .strings("<si><t>name</t></si><si><t>amount</t></si><si><r><t>day</t></r></si>")
                .format("[>1]#,##0.0E+0;# ?/8;[h]:mm:ss.0");
    }

    private Path xls() throws IOException {
        return Xls.write(folder, book -> {
            HSSFSheet sheet = book.createSheet();
            HSSFRow header = sheet.createRow(0);
            List.of("name", "amount", "day")
                    .forEach(name ->
                            header.createCell(header.getPhysicalNumberOfCells()).setCellValue(name));
            for (int i = 1; i < 20; i++) {
                HSSFRow row = sheet.createRow(i);
                row.createCell(0).setCellValue("item " + i);
                Xls.number(row, 1, i / 7.0, "#,##0.0");
                Xls.number(row, 2, 45292 + i, "d mmm yyyy");
            }
        });
    }

    @Test
    void aChangedZipFileReadsTheSameOrIsRefused() throws IOException {
        Path file = xlsx().write(folder);
        byte[] whole = Files.readAllBytes(file);
        Grid expected = Grid.read(file);
        for (int i = 0; i < ROUNDS; i++) {
            Grid grid = readOrNull(Files.write(file, mutate(whole)));
            if (grid != null) {
                assertThat(grid.values).isEqualTo(expected.values);
            }
        }
    }

    @Test
    void changedXmlEndsInAReportOrAClearError() throws IOException {
        for (int i = 0; i < ROUNDS; i++) {
            Xlsx book = xlsx();
            String name = List.copyOf(book.parts().keySet())
                    .get(random.nextInt(book.parts().size()));
            book.part(name, new String(mutate(book.parts().get(name).getBytes(UTF_8)), UTF_8));
            readOrNull(book.write(folder));
        }
    }

    @Test
    void aChangedXlsEndsInAReportOrAClearError() throws IOException {
        Path file = xls();
        byte[] whole = Files.readAllBytes(file);
        for (int i = 0; i < 3 * ROUNDS; i++) {
            readOrNull(Files.write(file, mutate(whole)));
        }
    }

    @Test
    void aTruncatedWorkbookIsNeverAShorterTable() throws IOException {
        for (Path file : List.of(xls(), xlsx().write(folder))) {
            byte[] whole = Files.readAllBytes(file);
            Grid expected = Grid.read(file);
            for (int length = 0; length < whole.length; length += 13) {
                Grid grid = readOrNull(Files.write(file, Arrays.copyOf(whole, length)));
                assertThat(grid == null ? expected.values : grid.values).isEqualTo(expected.values);
            }
        }
    }

    @Test
    void anyFormatCodeShowsSomething() throws IOException {
        String letters = "0#?.,%/E+-;;\"\\_*[]$@<=1 ymdhsag";
        for (int i = 0; i < 50 * ROUNDS; i++) {
            StringBuilder code = new StringBuilder();
            random.ints(random.nextInt(9), 0, letters.length()).forEach(at -> code.append(letters.charAt(at)));
            Grid grid = new Grid();
            new Cells(grid, 1, false, new Limits(ReadOptions.defaults()), new HashSet<>())
                    .number(0, random.nextInt(5) * random.nextGaussian() * 99, new CellFormat(code.toString()));
            assertThat(grid.values).as("%s", code).hasSize(1);
        }
    }

    /** The shared layer reports any exception as damage, so the format is also called alone, where none is hidden. */
    private static Grid readOrNull(Path file) {
        try {
            assertThat(ItemContract.INSTANCE.validate(Source.of(file))).isNotNull();
        } catch (SourceException e) {
            assertThat(e).hasMessageContaining("book.xls");
        }
        try {
            return Grid.read(file);
        } catch (IOException e) {
            assertThat(e.getMessage()).isNotBlank();
            return null;
        }
    }

    private byte[] mutate(byte[] whole) {
        byte[] bytes = whole.clone();
        for (int i = random.nextInt(3); i >= 0; i--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextBoolean() ? (byte) random.nextInt() : whole[random.nextInt(whole.length)];
        }
        return bytes;
    }
}
