package dev.rowpact.benchmarks.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rowpact.benchmarks.measure.Contender;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.net.URI;
import java.util.List;
import java.util.stream.IntStream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * Runs javac with {@code -proc:only} on a number of contracts, in memory and in this JVM, since a cold start would hide
 * how the cost grows. Each contract nests the one before it and refers to its key, so a cost that follows such chains shows.
 */
final class Processing implements Contender {
    private static final String PROCESSORS =
            "dev.rowpact.processor.ConstraintScanProcessor,dev.rowpact.processor.ContractProcessor";
    private static final int WARM_UP_CONTRACTS = 400;
    private static final String CONTRACT = """
            package shop;

            import dev.rowpact.annotations.*;
            import java.time.LocalDate;
            import java.util.List;

            /** An order. */
            @DataContract
            @Compare("shippedOn >= orderedOn")
            public record OrderTHIS(
                    @PrimaryKey long id,
                    @References(contract = OrderPREVIOUS.class, column = "id") Long replaces,
                    @NotNull @Matches("[0-9]{4}[A-Z]{4}") String customer,
                    @NotNull @OneOf({"DE", "FR", "US"}) String country,
                    @Between(min = 1, max = 100) int quantity,
                    @Between(min = 0, max = 1) Double discount,
                    @NotNull @Between(from = "2020-01-01") LocalDate orderedOn,
                    LocalDate shippedOn,
                    List<@Length(max = 80) String> notes,
                    OrderPREVIOUS previous) {}
            """;

    private final int contracts;
    private long written;

    Processing(int contracts) {
        this.contracts = contracts;
    }

    @Override
    public String name() {
        return contracts + " contracts";
    }

    /** A contract and its binding for each record. */
    @Override
    public List<Long> expected() {
        return List.of(contracts * 2L);
    }

    @Override
    public void warmUp() throws IOException {
        for (int done = 0; done < WARM_UP_CONTRACTS; done += contracts) {
            run();
        }
    }

    @Override
    public Sample run() throws IOException {
        List<JavaFileObject> sources =
                IntStream.range(0, contracts).mapToObj(Processing::source).toList();
        List<String> options =
                List.of("-proc:only", "-processor", PROCESSORS, "-cp", System.getProperty("java.class.path"));
        written = 0;
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        long start = System.nanoTime();
        try (JavaFileManager files = inMemory(javac.getStandardFileManager(null, null, UTF_8))) {
            if (!javac.getTask(null, files, null, options, null, sources).call()) {
                throw new IOException("the contracts did not compile");
            }
        }
        return new Sample((System.nanoTime() - start) / 1e9, 0, List.of(written));
    }

    private JavaFileManager inMemory(JavaFileManager standard) {
        return new ForwardingJavaFileManager<>(standard) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
                written++;
                return new Text(name, "");
            }

            @Override
            public boolean isSameFile(FileObject one, FileObject other) {
                return one.equals(other);
            }
        };
    }

    private static JavaFileObject source(int number) {
        return new Text(
                "shop.Order" + number,
                CONTRACT.replace("THIS", String.valueOf(number))
                        .replace("PREVIOUS", String.valueOf(Math.max(0, number - 1))));
    }

    private static final class Text extends SimpleJavaFileObject {
        private final StringWriter content = new StringWriter();

        Text(String className, String text) {
            super(URI.create("memory:///" + className.replace('.', '/') + ".java"), Kind.SOURCE);
            content.write(text);
        }

        @Override
        public Writer openWriter() {
            return content;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return content.toString();
        }
    }
}
