package dev.rowpact.cli.contracts;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Tells whether anything that went into a compiled contract has changed. A small thing is its own fingerprint, because
 * comparing it is quicker than setting up a digest.
 */
final class Fingerprints {
    private Fingerprints() {}

    static List<Path> productClasspath() {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath())
                .toList();
    }

    /** Covers what is known before compiling: the file's place, this Java, this build, and the class path's content. */
    static String ofRequest(Path source, List<Path> classpath) throws IOException {
        StringBuilder key = new StringBuilder()
                .append(source.toAbsolutePath().normalize())
                .append('\n')
                .append(source.toRealPath())
                .append('\n')
                .append(Runtime.version());
        for (Path entry : productClasspath()) {
            for (Path file : filesOf(entry)) {
                BasicFileAttributes about = Files.readAttributes(file, BasicFileAttributes.class);
                key.append('\n')
                        .append(file)
                        .append(' ')
                        .append(about.size())
                        .append(' ')
                        .append(about.lastModifiedTime().to(TimeUnit.NANOSECONDS));
            }
        }
        for (Path entry : classpath) {
            for (Path file : filesOf(entry)) {
                key.append('\n').append(file).append(' ').append(digest(Files.readAllBytes(file)));
            }
        }
        return key.toString();
    }

    /** The fingerprint that an input has now. An input that ends in a separator is a folder's listing. */
    static String ofInput(String input) throws IOException {
        return input.endsWith(File.separator)
                ? ofListing(sourcesIn(Path.of(input)))
                : of(Files.readAllBytes(Path.of(input)));
    }

    static List<Path> sourcesIn(Path folder) {
        String[] names = folder.toFile().list();
        return names == null
                ? List.of()
                : Arrays.stream(names)
                        .filter(name -> name.endsWith(".java"))
                        .sorted()
                        .map(folder::resolve)
                        .toList();
    }

    static String ofListing(List<Path> sources) {
        return sources.toString();
    }

    static String of(byte[] source) {
        return new String(source, ISO_8859_1);
    }

    private static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static List<Path> filesOf(Path entry) throws IOException {
        if (!Files.isDirectory(entry)) {
            return Files.exists(entry) ? List.of(entry) : List.of();
        }
        try (Stream<Path> files = Files.walk(entry, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> file.toString().endsWith(".class"))
                    .sorted()
                    .toList();
        }
    }
}
