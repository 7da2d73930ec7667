package dev.rowpact.cli.contracts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps compiled contracts between runs. Its files are code that will be run, so a folder that anyone else can write is
 * not used. Whatever goes wrong with it only costs a compilation.
 */
public final class ContractCache {
    private static final int MOST_ENTRIES = 500;

    private final Path folder;

    public ContractCache(Path folder) {
        this.folder = folder;
    }

    public static Path defaultFolder() {
        String configured = System.getenv("XDG_CACHE_HOME");
        String home = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        Path base =
                configured != null && Path.of(configured).isAbsolute() ? Path.of(configured) : Path.of(home, ".cache");
        return base.resolve("rowpact");
    }

    /** The entry for a request, if all its inputs are still as they were. */
    @Nullable
    Compiled find(String request) {
        try {
            if (!isPrivate()) {
                return null;
            }
            CheckedInputStream checked =
                    new CheckedInputStream(new ByteArrayInputStream(Files.readAllBytes(fileFor(request))), new CRC32());
            DataInputStream in = new DataInputStream(checked);
            if (!readText(in).equals(request)) {
                return null;
            }
            String contractClass = in.readUTF();
            Map<String, String> inputs = new TreeMap<>();
            for (int left = in.readInt(); left > 0; left--) {
                String input = in.readUTF();
                inputs.put(input, readText(in));
                if (!Fingerprints.ofInput(input).equals(inputs.get(input))) {
                    return null;
                }
            }
            Map<String, byte[]> classes = new TreeMap<>();
            for (int left = in.readInt(); left > 0; left--) {
                classes.put(in.readUTF(), in.readNBytes(in.readInt()));
            }
            return checked.getChecksum().getValue() == in.readLong()
                    ? new Compiled(contractClass, classes, inputs)
                    : null;
        } catch (IOException | IllegalArgumentException missingOrDamaged) {
            return null;
        }
    }

    void store(String request, Compiled compiled) {
        try {
            if (hasPosixPermissions()) {
                Files.createDirectories(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            } else {
                Files.createDirectories(folder);
            }
            if (isPrivate()) {
                Path temporary = Files.write(Files.createTempFile(folder, "new", ""), encode(request, compiled));
                Files.move(temporary, fileFor(request), StandardCopyOption.ATOMIC_MOVE);
                dropOldest();
            }
        } catch (IOException unwritable) {
            // The next run compiles again.
        }
    }

    /** Requests that share a name only push each other out, since an entry starts with its whole request. */
    private Path fileFor(String request) {
        return folder.resolve(Integer.toHexString(request.hashCode()));
    }

    private static String readText(DataInputStream in) throws IOException {
        return new String(in.readNBytes(in.readInt()), UTF_8);
    }

    /** Unlike {@code writeUTF}, this takes text of any length. */
    private static void writeText(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static byte[] encode(String request, Compiled compiled) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CheckedOutputStream checked = new CheckedOutputStream(bytes, new CRC32());
        DataOutputStream out = new DataOutputStream(checked);
        writeText(out, request);
        out.writeUTF(compiled.contractClass());
        out.writeInt(compiled.inputs().size());
        for (Map.Entry<String, String> input : compiled.inputs().entrySet()) {
            out.writeUTF(input.getKey());
            writeText(out, input.getValue());
        }
        out.writeInt(compiled.classes().size());
        for (Map.Entry<String, byte[]> made : compiled.classes().entrySet()) {
            out.writeUTF(made.getKey());
            out.writeInt(made.getValue().length);
            out.write(made.getValue());
        }
        out.writeLong(checked.getChecksum().getValue());
        return bytes.toByteArray();
    }

    private boolean isPrivate() throws IOException {
        if (!hasPosixPermissions()) {
            return true;
        }
        PosixFileAttributes about = Files.readAttributes(folder, PosixFileAttributes.class);
        return about.owner().getName().equals(System.getProperty("user.name"))
                && !about.permissions().contains(PosixFilePermission.GROUP_WRITE)
                && !about.permissions().contains(PosixFilePermission.OTHERS_WRITE);
    }

    private boolean hasPosixPermissions() {
        return folder.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    private void dropOldest() throws IOException {
        Map<Path, Long> ages = new HashMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            files.forEach(file -> ages.put(file, -file.toFile().lastModified()));
        }
        for (Map.Entry<Path, Long> old : ages.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .skip(MOST_ENTRIES)
                .toList()) {
            Files.deleteIfExists(old.getKey());
        }
    }
}
