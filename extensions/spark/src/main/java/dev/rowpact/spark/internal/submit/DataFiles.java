package dev.rowpact.spark.internal.submit;

import dev.rowpact.Contract;
import dev.rowpact.ReadOptions;
import dev.rowpact.internal.Bridge;
import dev.rowpact.internal.model.DocumentFacts;
import dev.rowpact.internal.model.Schema;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** How the job has Spark read files. A null format goes by the extension, and the options are the user's, for Spark's reader. */
record DataFiles(SparkSession spark, @Nullable String format, Map<String, String> options) {
    private static final String RECURSIVE = "recursiveFileLookup";
    private static final Pattern EXTENSION = Pattern.compile("\\.(\\w+)(\\.gz|\\.bz2)?/?$");
    private static final Map<String, String> FORMATS =
            Map.of("csv", "csv", "tsv", "csv", "json", "json", "jsonl", "json", "ndjson", "json", "orc", "orc");

    /** Spark's own defaults drop what they cannot read, take one file's columns for all, and cut a quoted cell at a line break. */
    private static final Map<String, Map<String, String>> CAREFUL = Map.of(
            "csv",
                    Map.of(
                            "header",
                            "true",
                            "enforceSchema",
                            "false",
                            "multiLine",
                            "true",
                            "escape",
                            "\"",
                            "mode",
                            "FAILFAST",
                            "unescapedQuoteHandling",
                            "RAISE_ERROR",
                            "columnPruning",
                            "false"),
            "json", Map.of("mode", "FAILFAST", "primitivesAsString", "true"),
            "parquet", Map.of("mergeSchema", "true"),
            "orc", Map.of("mergeSchema", "true"));

    Dataset<Row> read(String path, Contract<?> contract) {
        Matcher ending = EXTENSION.matcher(path.toLowerCase(Locale.ROOT));
        String extension = ending.find() ? ending.group(1) : "";
        String name = format != null ? format.toLowerCase(Locale.ROOT) : FORMATS.getOrDefault(extension, "parquet");
        Schema schema = Bridge.get().schema(contract);
        Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        // A cluster's settings may turn these on.
        all.putAll(Map.of("ignoreCorruptFiles", "false", "ignoreMissingFiles", "false"));
        all.putAll(CAREFUL.getOrDefault(name, Map.of()));
        if (extension.equals("tsv")) {
            all.put("delimiter", "\t");
        }
        all.putAll(dialect(schema));
        all.putAll(options);
        Dataset<Row> dataset = sessionFor(name).read().format(name).options(all).load(path);
        if (CAREFUL.containsKey(name)) {
            requireEveryFile(dataset, path, all);
        }
        Proofreading.check(dataset, path, name, all, options);
        return name.equals("csv") && "false".equalsIgnoreCase(all.get("header"))
                ? namedByPosition(dataset, schema)
                : dataset;
    }

    /** Else Spark reads the folder zip=007 as 7, and drops a JSON key that differs from another only in case. */
    private SparkSession sessionFor(String format) {
        SparkSession session = ((org.apache.spark.sql.classic.SparkSession) spark).cloneSession();
        session.conf().set("spark.sql.sources.partitionColumnTypeInference.enabled", false);
        if (format.equals("json")) {
            session.conf().set("spark.sql.caseSensitive", true);
        }
        return session;
    }

    /** Spark passes over a folder's folders, unless they are named as partitions. */
    private void requireEveryFile(Dataset<Row> dataset, String path, Map<String, String> all) {
        if (all.containsKey(RECURSIVE)) {
            return;
        }
        Set<String> unread = new TreeSet<>(List.of(spark.read()
                .format("binaryFile")
                .options(all)
                .option(RECURSIVE, true)
                .load(path)
                .inputFiles()));
        Stream.of(dataset.inputFiles()).forEach(unread::remove);
        if (!unread.isEmpty()) {
            throw new IllegalArgumentException(
                    "Spark would pass over " + unread.iterator().next() + "; add --option " + RECURSIVE
                            + "=true to check it, or =false to leave it out");
        }
    }

    /** What a document says of its file. Spark prefers a user's {@code sep} to a {@code delimiter}. */
    private static Map<String, String> dialect(Schema schema) {
        DocumentFacts document = schema.spec().document();
        ReadOptions stated =
                document == null ? ReadOptions.defaults() : document.dialect().apply(ReadOptions.defaults());
        int headerLine = Objects.requireNonNullElse(stated.headerLine(), 1);
        if (headerLine > 1 || stated.jsonPointer() != null) {
            throw new IllegalArgumentException(
                    "Spark cannot find a table that starts further on in its file, as the dialect of "
                            + schema.spec().name() + " says it does");
        }
        Map<String, String> dialect = new HashMap<>(Map.of("header", String.valueOf(headerLine == 1)));
        Optional.ofNullable(stated.separator()).ifPresent(separator -> dialect.put("delimiter", separator.toString()));
        Optional.ofNullable(stated.encoding()).ifPresent(encoding -> dialect.put("encoding", encoding.name()));
        return dialect;
    }

    private static Dataset<Row> namedByPosition(Dataset<Row> dataset, Schema schema) {
        String[] names = dataset.columns();
        for (int at = 0; at < Math.min(names.length, schema.columns().size()); at++) {
            names[at] = schema.columns().get(at).name();
        }
        return dataset.toDF(names);
    }
}
