package dev.rowpact.cli;

import static java.util.Objects.requireNonNull;

import dev.rowpact.documents.JavaOptions;
import dev.rowpact.documents.internal.tree.JsonText;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Trees;
import dev.rowpact.documents.internal.tree.YamlText;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the file that a contract is written to says about it. It is null for standard output. */
record ContractFile(@Nullable Path file) {
    private static final Pattern SOURCE_FOLDER = Pattern.compile(".*/src/[^/]+/java/(.+)/[^/]+");

    boolean isJava() {
        return name().endsWith(".java");
    }

    boolean isDocument() {
        return isJson() || isYaml();
    }

    /** A document as JSON or YAML, whichever the file is named for. */
    String inItsSyntax(String document) {
        boolean writtenAsJson = document.startsWith("{");
        if (!(writtenAsJson ? isYaml() : isJson())) {
            return document;
        }
        Map<String, ?> content = ((Node.Entries) Trees.parse(name(), document)).plain();
        return writtenAsJson ? YamlText.of(content) : JsonText.of(content);
    }

    /** The name is the given one or else the file's, and the package the given one or else that of its source folder. */
    JavaOptions javaOptions(@Nullable String qualifiedName) {
        JavaOptions options = JavaOptions.defaults();
        Matcher folder = SOURCE_FOLDER.matcher(
                file == null ? "" : file.toAbsolutePath().normalize().toString().replace(File.separatorChar, '/'));
        String packageName = folder.matches() ? folder.group(1).replace('/', '.') : "";
        String name = isJava() && stem().matches("[A-Z]\\w*") ? stem() : null;
        if (qualifiedName != null) {
            int dot = qualifiedName.lastIndexOf('.');
            name = qualifiedName.substring(dot + 1);
            packageName = dot < 0 ? packageName : qualifiedName.substring(0, dot);
        }
        // A public record compiles only in a file of its own name.
        return (name == null ? options : options.withRecordName(name))
                .withPackage(packageName)
                .withPublic(!isJava() || stem().equals(name));
    }

    /** Where a document goes that was meant to be a record. Nobody asked for that file to be replaced. */
    Path unusedDocument() {
        Path document = requireNonNull(file).resolveSibling(stem() + ".json");
        if (Files.exists(document)) {
            throw new IllegalArgumentException(document + " exists; to replace it with the document, give it to -o");
        }
        return document;
    }

    private boolean isJson() {
        return name().toLowerCase(Locale.ROOT).endsWith(".json");
    }

    private boolean isYaml() {
        return name().toLowerCase(Locale.ROOT).matches(".*\\.ya?ml");
    }

    private String stem() {
        return name().substring(0, name().length() - ".java".length());
    }

    private String name() {
        return file == null ? "" : String.valueOf(file.getFileName());
    }
}
