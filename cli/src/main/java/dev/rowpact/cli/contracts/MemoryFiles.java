package dev.rowpact.cli.contracts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Keeps what javac writes in memory, and takes a fingerprint of every source and source folder that it looks at. */
final class MemoryFiles extends ForwardingJavaFileManager<StandardJavaFileManager> {
    private final @Nullable Path root;
    private final Map<String, byte[]> classes = new TreeMap<>();
    private final Map<String, String> inputs = new TreeMap<>();
    private final Set<Path> found = new TreeSet<>();
    private final Set<Path> given = new HashSet<>();

    MemoryFiles(StandardJavaFileManager standard, @Nullable Path root) {
        super(standard);
        this.root = root;
    }

    Map<String, byte[]> classes() {
        return classes;
    }

    Map<String, String> inputs() {
        return inputs;
    }

    /** The sources that javac read beyond those that it was given. */
    Set<Path> sourcesRead() {
        return found;
    }

    JavaFileObject source(Path path) {
        given.add(path.toAbsolutePath().normalize());
        return new SourceFile(path, "");
    }

    @Override
    public Iterable<JavaFileObject> list(
            Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) throws IOException {
        if (location != StandardLocation.SOURCE_PATH || root == null) {
            return super.list(location, packageName, kinds, recurse);
        }
        // A new file can change what a name means, so the folder's listing is an input too.
        Path folder = root.resolve(packageName.replace('.', File.separatorChar));
        List<Path> sources = Fingerprints.sourcesIn(folder);
        inputs.put(folder + File.separator, Fingerprints.ofListing(sources));
        List<JavaFileObject> files = new ArrayList<>();
        for (Path path : sources) {
            String name = String.valueOf(path.getFileName()).replaceFirst("\\.java$", "");
            if (!name.equals("module-info")) {
                files.add(new SourceFile(path, packageName.isEmpty() ? name : packageName + "." + name));
            }
        }
        return files;
    }

    /** Hides a module declaration, since the contract is compiled for the class path. */
    @Override
    public @Nullable JavaFileObject getJavaFileForInput(Location location, String className, JavaFileObject.Kind kind)
            throws IOException {
        return location == StandardLocation.SOURCE_PATH ? null : super.getJavaFileForInput(location, className, kind);
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return file instanceof SourceFile source ? source.binaryName : super.inferBinaryName(location, file);
    }

    @Override
    public boolean isSameFile(FileObject a, FileObject b) {
        return a.toUri().equals(b.toUri());
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
            Location location, String className, JavaFileObject.Kind kind, @Nullable FileObject sibling)
            throws IOException {
        try {
            return new Output(className, kind);
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    private final class SourceFile extends SimpleJavaFileObject {
        private final Path path;
        private final String binaryName;
        private @Nullable String content;

        SourceFile(Path path, String binaryName) {
            super(path.toUri(), Kind.SOURCE);
            this.path = path;
            this.binaryName = binaryName;
        }

        @Override
        public String getName() {
            return path.toString();
        }

        /** A file that is named on the command line may hold a public record of any name, as with {@code java}. */
        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return super.isNameCompatible(simpleName, kind)
                    || (binaryName.isEmpty() && kind == Kind.SOURCE && !simpleName.endsWith("-info"));
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) throws IOException {
            if (content == null) {
                byte[] bytes = Files.readAllBytes(path);
                Path absolute = path.toAbsolutePath().normalize();
                inputs.put(absolute.toString(), Fingerprints.of(bytes));
                if (!given.contains(absolute)) {
                    found.add(absolute);
                }
                try {
                    content = UTF_8.newDecoder()
                            .decode(ByteBuffer.wrap(bytes))
                            .toString()
                            .replaceFirst("^\uFEFF", "");
                } catch (CharacterCodingException e) {
                    throw new IOException("it is not UTF-8", e);
                }
            }
            return content;
        }
    }

    private final class Output extends SimpleJavaFileObject {
        private final String className;
        private final StringWriter text = new StringWriter();

        Output(String className, Kind kind) throws URISyntaxException {
            super(new URI("memory", null, "/" + className.replace('.', '/') + kind.extension, null), kind);
            this.className = className;
        }

        @Override
        public Writer openWriter() {
            return text;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text.toString();
        }

        @Override
        public OutputStream openOutputStream() {
            return new ByteArrayOutputStream() {
                @Override
                public void close() {
                    classes.put(className, toByteArray());
                }
            };
        }
    }
}
