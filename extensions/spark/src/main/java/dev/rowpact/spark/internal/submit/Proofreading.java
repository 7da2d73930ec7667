package dev.rowpact.spark.internal.submit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Serializable;
import java.io.StringReader;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.ForeachFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.csv.CSVExprUtils;
import org.apache.spark.sql.execution.datasources.CodecStreams;
import org.apache.spark.sql.functions;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/** A reading of CSV or JSON files before Spark's, which fails on a fault of their {@link Grammar} or their encoding. */
record Proofreading(Grammar grammar, String encoding) implements Serializable {
    /** With any of these, the user has chosen another grammar, or leniency. */
    private static final String OTHER_GRAMMAR =
            "(?i)mode|quote|escape|comment|lineSep|unescapedQuoteHandling|charToEscape.*|ignore.*WhiteSpace|allow.*";

    /** The options are all that the reader got, in a map that ignores case, and those given are the user's. */
    static void check(
            Dataset<Row> dataset, String path, String format, Map<String, String> options, Map<String, String> given) {
        Grammar grammar = grammarOf(format, options);
        if (grammar == null || given.keySet().stream().anyMatch(key -> key.matches(OTHER_GRAMMAR))) {
            return;
        }
        Charset encoding = Charset.forName(options.getOrDefault("encoding", options.getOrDefault("charset", "UTF-8")));
        Proofreading reading = new Proofreading(grammar, encoding.name());
        if (Boolean.parseBoolean(options.get("multiLine"))) {
            reading.byFile(dataset.sparkSession(), List.of(dataset.inputFiles()));
        } else if (encoding.equals(UTF_8)) {
            reading.byLine(dataset.sparkSession().read().options(options).text(path));
        }
    }

    private static @Nullable Grammar grammarOf(String format, Map<String, String> options) {
        if (!format.equals("csv")) {
            return format.equals("json") ? new Grammar.Json() : null;
        }
        String separator =
                CSVExprUtils.toDelimiterStr(options.getOrDefault("sep", options.getOrDefault("delimiter", ",")));
        return separator.length() == 1 ? new Grammar.Csv(separator.charAt(0)) : null;
    }

    private void byFile(SparkSession spark, List<String> files) {
        SerializableConfiguration hadoop =
                new SerializableConfiguration(spark.sessionState().newHadoopConf());
        JavaSparkContext.fromSparkContext(spark.sparkContext())
                .parallelize(files, Math.max(1, Math.min(files.size(), 10_000)))
                .foreach(file -> {
                    try (InputStream bytes =
                                    CodecStreams.createInputStream(hadoop.value(), new Path(URI.create(file)));
                            Reader text = new BufferedReader(new InputStreamReader(
                                    bytes, Charset.forName(encoding).newDecoder()))) {
                        text.mark(1);
                        if (text.read() != '\uFEFF') {
                            text.reset();
                        }
                        refuse(file, grammar.fault(text));
                    } catch (CharacterCodingException e) {
                        refuse(file, wrongEncoding());
                    }
                });
    }

    private void byLine(Dataset<Row> lines) {
        lines.select(functions.input_file_name(), functions.col("value").cast("binary"))
                .foreach((ForeachFunction<Row>) line -> {
                    try {
                        String text = UTF_8.newDecoder()
                                .decode(ByteBuffer.wrap((byte[]) line.get(1)))
                                .toString();
                        refuse(line.getString(0), grammar.fault(new StringReader(text)));
                    } catch (CharacterCodingException e) {
                        refuse(line.getString(0), wrongEncoding());
                    }
                });
    }

    private String wrongEncoding() {
        return "has bytes that are not " + encoding + "; name its encoding with --option encoding=NAME";
    }

    private static void refuse(String file, @Nullable String fault) throws IOException {
        if (fault != null) {
            throw new IOException(file + ": " + fault);
        }
    }
}
