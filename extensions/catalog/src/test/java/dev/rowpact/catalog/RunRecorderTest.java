package dev.rowpact.catalog;

import static dev.rowpact.catalog.Sales.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowpact.ReadOptions;
import dev.rowpact.Report;
import dev.rowpact.Source;
import dev.rowpact.ValidationOptions;
import dev.rowpact.catalog.internal.model.ColumnFindings;
import dev.rowpact.catalog.internal.model.Findings;
import dev.rowpact.catalog.internal.model.Verdict;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunRecorderTest {
    private static final ValidationOptions DEFAULTS = ValidationOptions.defaults();
    private static final String CSV =
            "shop,amount,buyer,till,note\nsouth,10,ada,1,x\nnorth,,bob,2,y\nnorth,30,cyd,2,z\n";

    private static ColumnFindings shops(String csv, ValidationOptions options) {
        return run(csv, options).findings().columns().get(0);
    }

    private static String withShops(int count) {
        return "shop,amount\n" + "main,1\n".repeat(50)
                + String.join(
                        "",
                        IntStream.range(1, count)
                                .mapToObj(i -> "s" + i + ",1\n")
                                .toList());
    }

    @Test
    void keepsStatisticsAndTheValuesOfCategoricalColumns() {
        Findings findings = run(CSV).findings();

        assertThat(findings.verdict()).isEqualTo(Verdict.VALID);
        assertThat(findings.columns().stream().map(column -> column.name() + column.values() + column.allValues()))
                .containsExactly(
                        "shop[north, south]true", "amount[]false", "buyer[]false", "till[2, 1]true", "note[]false");
        assertThat(findings.columns().get(1).statistics())
                .isEqualTo(new ColumnFindings.Statistics(2, 1, 0, "10", "30", 20.0, Math.sqrt(200), 2, false));
    }

    @Test
    void keepsNoSensitiveOrHiddenValue() {
        assertThat(run(CSV).toJson()).contains("north").doesNotContain("ada\"", "bob", "cyd");
        assertThat(run(CSV, DEFAULTS.withHiddenValues(true)).toJson()).doesNotContain("north", "south", "30", "20.0");
    }

    @Test
    void marksValuesThatAreNotAll() {
        assertThat(shops(withShops(200), DEFAULTS).allValues()).isTrue();
        for (int count : new int[] {201, 6000}) {
            ColumnFindings capped = shops(withShops(count), DEFAULTS);
            assertThat(capped.values()).startsWith("main").hasSizeLessThanOrEqualTo(200);
            assertThat(capped.allValues()).isFalse();
        }
        assertThat(shops(CSV, DEFAULTS.withRowLimit(1)).allValues()).isFalse();
        assertThat(shops(CSV + "east,1,a,1,x,too many\n", DEFAULTS).allValues()).isFalse();
        ColumnFindings tooLong = shops("shop,amount\n" + "x".repeat(81) + ",1\n", DEFAULTS);
        assertThat(tooLong.values()).isEmpty();
        assertThat(tooLong.allValues()).isFalse();
    }

    @Test
    void onlyDataThatWasAllCheckedAsItIsCountsAsValid() {
        String bad = "shop,amount\na,1\nb,1001\n";

        assertThat(Stream.of(
                                DEFAULTS,
                                DEFAULTS.withRowLimit(1),
                                DEFAULTS.withColumns(SaleContract.SHOP),
                                DEFAULTS.withCorrections(true))
                        .map(options -> run(bad, options).findings().verdict()))
                .containsExactly(Verdict.INVALID, Verdict.INCOMPLETE, Verdict.INCOMPLETE, Verdict.CORRECTED);
    }

    @Test
    void leavesTheReportAsItWouldBe() {
        for (ValidationOptions options : List.of(DEFAULTS, DEFAULTS.withStatistics(true))) {
            ValidationOptions recording =
                    RunRecorder.of(SaleContract.INSTANCE, options).options();

            assertThat(SaleContract.INSTANCE
                            .validate(Sales.source(CSV), recording)
                            .toJson())
                    .isEqualTo(SaleContract.INSTANCE
                            .validate(Sales.source(CSV), options)
                            .toJson());
        }
    }

    @Test
    void refusesTheReportOfAnotherRun() {
        Report other = SaleContract.INSTANCE.validate(Sales.source(CSV));

        assertThatThrownBy(() -> RunRecorder.of(SaleContract.INSTANCE, DEFAULTS).finish(other))
                .hasMessageContaining("this recorder's options");
    }

    @Test
    void findingsGoToJsonAndBackWithoutTheContract() {
        for (RunFindings findings : List.of(
                run(CSV + "é😀,-1,,,\n"),
                RunRecorder.of(SaleContract.INSTANCE, DEFAULTS).finishUnreadable("it is empty"))) {
            assertThat(findings.toJson()).startsWith("{\"formatVersion\":1,").doesNotContain("euros");
            assertThat(RunFindings.fromJson(findings.toJson()).findings()).isEqualTo(findings.findings());
        }
        assertThatThrownBy(() -> RunFindings.fromJson("{\"formatVersion\":2}")).hasMessageContaining("newer Rowpact");
        for (String text : List.of("", "[]", "{", "{\"formatVersion\":1}")) {
            assertThatThrownBy(() -> RunFindings.fromJson(text))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("is not");
        }
    }

    @Test
    void hashesAllStoredBytesEvenIfTheRunStopsEarly(@TempDir Path folder) throws Exception {
        Path plain = Files.writeString(folder.resolve("sales.csv"), Sales.csv(400_000, 0, 5));
        Path packed = folder.resolve("sales.csv.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            Files.copy(plain, out);
        }
        for (Path file : List.of(plain, packed)) {
            RunRecorder recorder = RunRecorder.of(
                    SaleContract.INSTANCE, DEFAULTS.withRowLimit(1).withThreads(2));
            SaleContract.INSTANCE.validate(
                    recorder.hashing(Source.of(file)).with(ReadOptions.defaults()), recorder.options());

            assertThat(recorder.sha256())
                    .contains(HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file))));
        }
    }

    @Test
    void aStreamThatFailsHasNoHash() {
        InputStream broken = new InputStream() {
            @Override
            public int read() throws IOException {
                throw new IOException("the line broke");
            }

            @Override
            public int read(byte[] into, int start, int length) throws IOException {
                return read();
            }
        };
        RunRecorder recorder = RunRecorder.of(SaleContract.INSTANCE, DEFAULTS);

        assertThatThrownBy(() -> SaleContract.INSTANCE.validate(
                        recorder.hashing(Source.of(broken, "x.csv")), recorder.options()))
                .hasMessage("x.csv: the line broke");
        assertThat(recorder.sha256()).isEmpty();
    }
}
