package dev.rowpact.pipeline.internal.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The files below one base path. Paths are relative, with {@code /} between their parts. Every step is atomic, durable once it
 * returns, and safe beside other processes, so nothing needs a lock. Any thread may use it.
 */
public interface Storage {
    /**
     * A file as a listing shows it.
     *
     * @param stamp changes whenever the file does
     * @param problem why it cannot be taken, if it is no ordinary file
     */
    record Listed(
            String path, long size, String stamp, @Nullable String problem) {}

    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    interface Removal {
        void of(String path, String version) throws IOException;
    }

    /** Whether a path has a name that starts with a dot. The parts {@code .} and {@code ..} are no names, and are refused elsewhere. */
    static boolean isHidden(String path) {
        return Arrays.stream(path.split("/", -1)).anyMatch(part -> part.startsWith(".") && !part.matches("\\.{1,2}"));
    }

    /** A path as users know it. */
    String location(String path);

    /** The files below a folder, in order, without names that start with a dot. Only the base itself must exist. */
    List<Listed> list(String folder) throws IOException;

    /** Likewise the files whose paths start with a text and have no further {@code /}. Their folder need not exist. */
    List<Listed> listStartingWith(String start) throws IOException;

    /**
     * A short word that tells this arrival of a file from others, on any machine.
     *
     * @throws java.nio.file.NoSuchFileException if the file is gone
     */
    String version(String path) throws IOException;

    InputStream open(String path) throws IOException;

    /** Throws {@link ChangedException}, at the stream's end at the latest, unless the file has this version. */
    InputStream open(String path, String version) throws IOException;

    boolean exists(String path) throws IOException;

    /** Makes a file, whole or not at all, and returns false if the path was taken. */
    boolean create(String path, Content content) throws IOException;

    void delete(String path) throws IOException;

    /** Removes a file if it has this version, and tells of that once it is out of every listing. */
    boolean remove(String path, String version, Removal told) throws IOException;

    /** Ends the removals of these paths that a killed process began. It may tell of one a second time. */
    void resumeRemovals(Predicate<String> paths, Removal told) throws IOException;

    /** Removes what unfinished writes left behind. */
    void tidy() throws IOException;
}
