package dev.rowpact.pipeline.internal.storage;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.text.Words;
import dev.rowpact.spi.Content;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A local folder. It follows no link below itself, and needs a file system with hard links. */
public final class Folder implements Storage {
    private static final String DRAFTS = ".rowpact-drafts";
    private static final Duration LONGEST_PAUSE = Duration.ofHours(1);

    private final Path root;

    public Folder(Path root) {
        this.root = root;
    }

    @Override
    public String location(String path) {
        return root.resolve(path).toString();
    }

    @Override
    public List<Listed> list(String folder) throws IOException {
        if (folder.isEmpty() && !Files.isDirectory(root)) {
            throw new IOException(root + ": no such folder");
        }
        List<Listed> found = new ArrayList<>();
        if (folder.isEmpty() || Files.isDirectory(place(folder))) {
            Path real = root.toRealPath();
            walk(real.resolve(folder), (file, facts) -> {
                if (!file.getFileName().toString().startsWith(".")) {
                    found.add(new Listed(
                            relative(real, file),
                            facts.size(),
                            facts.size() + " " + facts.lastModifiedTime() + " " + facts.fileKey(),
                            problem(real, file, facts)));
                }
            });
        }
        found.sort(Comparator.comparing(Listed::path));
        return found;
    }

    @Override
    public List<Listed> listStartingWith(String start) throws IOException {
        return list(start.substring(0, Math.max(0, start.lastIndexOf('/')))).stream()
                .filter(file -> file.path().startsWith(start) && file.path().indexOf('/', start.length()) < 0)
                .toList();
    }

    @Override
    public String version(String path) throws IOException {
        return FileVersions.of(place(path));
    }

    @Override
    public InputStream open(String path) throws IOException {
        return Files.newInputStream(place(path), LinkOption.NOFOLLOW_LINKS);
    }

    @Override
    public InputStream open(String path, String version) throws IOException {
        return FileVersions.open(place(path), version);
    }

    @Override
    public boolean exists(String path) throws IOException {
        try {
            Files.readAttributes(place(path), BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            return true;
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    @Override
    public boolean create(String path, Content content) throws IOException {
        Path file = place(path);
        Path draft = place(DRAFTS + "/" + Digests.brief(path) + "-" + UUID.randomUUID());
        Path folder = requireNonNull(file.getParent());
        boolean created = false;
        try (FileChannel channel = startDraft(draft)) {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
            content.writeTo(out);
            out.flush();
            channel.force(true);
            makeFolders(folder);
            try {
                // Unlike a rename, a link replaces nothing.
                Files.createLink(file, draft);
                created = true;
            } catch (FileAlreadyExistsException | NoSuchFileException lostTheRace) {
                if (!exists(path)) {
                    throw new IOException(location(path) + " could not be made", lostTheRace);
                }
            }
            sync(folder);
        } finally {
            Files.deleteIfExists(draft);
        }
        removeDrafts(other -> other.getFileName().toString().startsWith(Digests.brief(path)));
        return created;
    }

    @Override
    public void delete(String path) throws IOException {
        Path file = place(path);
        if (Files.deleteIfExists(file)) {
            sync(requireNonNull(file.getParent()));
        }
    }

    @Override
    public boolean remove(String path, String version, Removal told) throws IOException {
        return Removals.remove(root, place(path), version, told);
    }

    @Override
    public void resumeRemovals(Predicate<String> paths, Removal told) throws IOException {
        if (Files.isDirectory(root)) {
            Path real = root.toRealPath();
            List<Path> leaving = new ArrayList<>();
            walk(
                    real,
                    (file, facts) -> leaving.addAll(Removals.isLeaving(real, file, paths) ? List.of(file) : List.of()));
            for (Path hidden : leaving) {
                Removals.finish(real, hidden, told);
            }
        }
    }

    @Override
    public void tidy() throws IOException {
        long longAgo = System.currentTimeMillis() - LONGEST_PAUSE.toMillis();
        removeDrafts(draft -> draft.toFile().lastModified() < longAgo);
        try {
            Files.deleteIfExists(place(DRAFTS));
        } catch (DirectoryNotEmptyException inUse) {
            // Whoever is writing there tidies later.
        }
    }

    static String relative(Path root, Path file) {
        return root.relativize(file).toString().replace(File.separatorChar, '/');
    }

    /** Makes a folder's names durable. */
    static void sync(Path folder) throws IOException {
        // Windows cannot open a folder.
        if (File.separatorChar == '/') {
            try (FileChannel channel = FileChannel.open(folder)) {
                channel.force(true);
            }
        }
    }

    private Path place(String path) throws IOException {
        Path place = root;
        for (String part : path.split("/", -1)) {
            if (place != root && Files.isSymbolicLink(place)) {
                throw new IOException(place + " is a link, which is not followed");
            }
            if (part.matches("\\.{0,2}")
                    || part.contains(File.separator)
                    || root.getFileSystem().getPath(part).getRoot() != null) {
                throw new IOException(Words.quoted(path) + " would lead outside " + root);
            }
            place = place.resolve(part);
        }
        return place;
    }

    private static FileChannel startDraft(Path draft) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                makeFolders(requireNonNull(draft.getParent()));
                return FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
            } catch (NoSuchFileException tidiedByAnother) {
                if (attempt == 10) {
                    throw tidiedByAnother;
                }
            }
        }
    }

    private static void makeFolders(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Path parent = requireNonNull(folder.toAbsolutePath().getParent());
            makeFolders(parent);
            Files.createDirectories(folder);
            sync(parent);
        }
    }

    private void removeDrafts(DirectoryStream.Filter<Path> which) throws IOException {
        try (DirectoryStream<Path> drafts =
                Files.newDirectoryStream(requireNonNull(place(DRAFTS + "/any").getParent()), which)) {
            for (Path draft : drafts) {
                Files.deleteIfExists(draft);
            }
        } catch (NoSuchFileException none) {
            // Nothing has been written.
        }
    }

    private static @Nullable String problem(Path root, Path file, BasicFileAttributes facts) {
        if (!facts.isRegularFile()) {
            return facts.isSymbolicLink() ? "is a link, which is not followed" : "is no ordinary file";
        }
        String unnamed = "has a name that is not in the system's encoding; see LC_ALL";
        try {
            return root.resolve(relative(root, file)).equals(file) ? null : unnamed;
        } catch (InvalidPathException e) {
            return unnamed;
        }
    }

    private static void walk(Path start, BiConsumer<Path, BasicFileAttributes> each) throws IOException {
        Files.walkFileTree(start, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes facts) {
                return !folder.equals(start) && folder.getFileName().toString().startsWith(".")
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes facts) {
                each.accept(file, facts);
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
                return failure instanceof NoSuchFileException
                        ? FileVisitResult.CONTINUE
                        : super.visitFileFailed(file, failure);
            }
        });
    }
}
