package dev.rowpact.pipeline.internal.config;

import dev.rowpact.documents.internal.tree.Fields;
import dev.rowpact.documents.internal.tree.Node;
import dev.rowpact.documents.internal.tree.Place;
import dev.rowpact.documents.internal.tree.Problems;
import dev.rowpact.documents.internal.tree.Trees;
import dev.rowpact.internal.text.Words;
import dev.rowpact.pipeline.internal.storage.Storages;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads data_linter's config, and refuses all that is wrong with it at once. */
public final class ConfigReader {
    private static final List<String> BASES =
            List.of("land-base-path", "pass-base-path", "fail-base-path", "log-base-path");

    private final Problems problems;
    private final Fields config;

    private ConfigReader(Path file) {
        this.problems = new Problems(file.toString(), false);
        this.config = Fields.of(Trees.read(file), problems);
    }

    public static Config read(Path file, Surroundings surroundings) {
        return new ConfigReader(file).read(surroundings);
    }

    private Config read(Surroundings surroundings) {
        config.require("land-base-path");
        config.require("log-base-path");
        checkBases();
        String pass = config.text("pass-base-path");
        boolean removes = flag(config, "remove-tables-on-pass", false);
        if (pass == null && (removes || config.has("fail-base-path"))) {
            problems.invalid(
                    config.place(), "needs \"pass-base-path\", unless it is a saved check, which moves nothing");
        }
        // Whichever engine a config asked for, Rowpact is the one that runs.
        config.text("validator-engine");
        config.text("iam-role-name");
        Fields engine = config.object("validator-engine-params");
        Long verbosity = engine.count("log_verbosity", Integer.MAX_VALUE);
        engine.refuseOthers();
        List<TableConfig> tables = new ArrayList<>();
        if (config.node("tables") instanceof Node.Entries listed
                && !listed.entries().isEmpty()) {
            listed.entries().forEach((name, table) -> {
                requireName(name, table.place());
                Stream.ofNullable(new TableReader(name, table, problems)
                                .read(surroundings.contracts(), surroundings.validation(), verbosity))
                        .forEach(tables::add);
            });
        } else {
            problems.invalid(config.place("tables"), "needs \"tables\", with at least one table by its name");
        }
        String partition = config.text("timestamp-partition-name");
        if (partition != null) {
            requireName(partition, config.place("timestamp-partition-name"));
        }
        Config read = new Config(
                config.text("land-base-path", ""),
                pass,
                config.text("fail-base-path"),
                config.text("log-base-path", ""),
                flag(config, "compress-data", false),
                removes,
                flag(config, "all-must-pass", false),
                flag(config, "fail-no-files", false),
                knownFiles(),
                partition,
                List.copyOf(tables),
                new AlertReader(surroundings, problems)
                        .read(
                                config.node("alerts") instanceof Node.Items listed
                                        ? listed.items()
                                        : Stream.ofNullable(config.node("alerts"))
                                                .toList()));
        config.refuseOthers();
        problems.throwOrSkip();
        return read;
    }

    /** data_linter reads YAML 1.1, which has more words for true and false. */
    static boolean flag(Fields fields, String key, boolean otherwise) {
        if (fields.node(key) instanceof Node.Scalar word && word.text().matches("(?i)yes|no|on|off")) {
            return word.text().matches("(?i)yes|on");
        }
        return fields.flag(key, otherwise);
    }

    private @Nullable Set<String> knownFiles() {
        Fields unknown = config.object("fail-unknown-files");
        Set<String> exceptions = Set.copyOf(unknown.texts("exceptions"));
        unknown.refuseOthers();
        return config.has("fail-unknown-files") || config.isNull("fail-unknown-files") ? exceptions : null;
    }

    private void requireName(String name, Place place) {
        if (!name.matches("[^./\\\\\\p{Cntrl}][^/\\\\\\p{Cntrl}]*")) {
            problems.invalid(place, Words.quoted(name) + " cannot be a folder's name");
        }
    }

    private void checkBases() {
        Map<String, String> folders = new LinkedHashMap<>();
        for (String key : BASES) {
            String base = config.text(key);
            if (base == null) {
                continue;
            }
            if (Storages.isS3(base)) {
                try {
                    Storages.open(base);
                    folders.put(key, base.replaceFirst("/*$", "/"));
                } catch (IllegalArgumentException e) {
                    problems.invalid(config.place(key), String.valueOf(e.getMessage()));
                }
            } else if (base.isBlank() || base.matches("(?s)\\w+://.*|.*\\p{Cntrl}.*")) {
                problems.invalid(
                        config.place(key), "must be a local folder or start with s3://, not " + Words.quoted(base));
            } else if (Files.exists(Path.of(base)) && !Files.isDirectory(Path.of(base))) {
                problems.invalid(config.place(key), Words.quoted(base) + " is no folder");
            } else {
                folders.put(
                        key,
                        real(Path.of(base).toAbsolutePath())
                                .toString()
                                .replace(File.separatorChar, '/')
                                .replaceFirst("/*$", "/"));
            }
        }
        String land = folders.get(BASES.get(0));
        folders.forEach((key, folder) -> {
            if (land != null && !key.equals(BASES.get(0)) && folder.startsWith(land)) {
                problems.invalid(config.place(key), "is inside land, so what goes there would arrive again");
            }
        });
        String pass = folders.get(BASES.get(1));
        if (pass != null && pass.equals(folders.get(BASES.get(2)))) {
            problems.invalid(config.place(BASES.get(2)), "is the pass folder too");
        }
    }

    /** A path without links, as far as it exists. */
    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException notYet) {
            Path parent = path.getParent();
            return parent == null
                    ? path
                    : real(parent).resolve(path.getFileName()).normalize();
        }
    }
}
