package dev.rowpact.pipeline.internal.storage;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Removes a local file only if it has a version. The file is first renamed out of sight and then checked, since a check under its
 * own name could be followed by a new arrival. Its hidden name says all that another process needs to go on.
 */
final class Removals {
    private static final Pattern LEAVING =
            Pattern.compile("\\.rowpact-(\\p{XDigit}{24})-(\\p{XDigit}{8})-(.+)", Pattern.DOTALL);

    private Removals() {}

    /** Whether a file is one of these paths, out of sight. */
    static boolean isLeaving(Path root, Path file, Predicate<String> paths) {
        Matcher name = LEAVING.matcher(file.getFileName().toString());
        return name.matches() && paths.test(Folder.relative(root, file.resolveSibling(name.group(3))));
    }

    static boolean remove(Path root, Path file, String version, Storage.Removal told) throws IOException {
        Path hidden = file.resolveSibling(
                ".rowpact-" + version + "-" + UUID.randomUUID().toString().substring(0, 8) + "-" + file.getFileName());
        try {
            Files.move(file, hidden, StandardCopyOption.ATOMIC_MOVE);
        } catch (NoSuchFileException removedByAnother) {
            return false;
        }
        Folder.sync(requireNonNull(file.getParent()));
        return finish(root, hidden, told);
    }

    static boolean finish(Path root, Path hidden, Storage.Removal told) throws IOException {
        Matcher name = LEAVING.matcher(hidden.getFileName().toString());
        if (!name.matches()) {
            throw new IllegalArgumentException(hidden + " is not leaving");
        }
        Path file = hidden.resolveSibling(name.group(3));
        try {
            boolean same = Files.isRegularFile(hidden, LinkOption.NOFOLLOW_LINKS)
                    && FileVersions.of(hidden).equals(name.group(1));
            if (same) {
                told.of(Folder.relative(root, file), name.group(1));
            } else if (!putBack(hidden, file)
                    && !putBack(
                            hidden,
                            file.resolveSibling(name.group(3).replaceFirst("\\.|$", "-" + name.group(2) + "$0")))) {
                throw new IOException(hidden + " changed while it was being removed, and its name is taken");
            }
            Files.deleteIfExists(hidden);
            return same;
        } catch (NoSuchFileException finishedByAnother) {
            return false;
        }
    }

    /** A link, since a rename would replace a still newer arrival. */
    private static boolean putBack(Path hidden, Path file) throws IOException {
        try {
            Files.createLink(file, hidden);
            Folder.sync(requireNonNull(file.getParent()));
            return true;
        } catch (FileAlreadyExistsException taken) {
            return Files.isSameFile(file, hidden);
        }
    }
}
