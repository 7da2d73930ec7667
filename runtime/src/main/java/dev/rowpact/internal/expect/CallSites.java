package dev.rowpact.internal.expect;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the user's code that made a check, and its text. */
public final class CallSites {
    private static final StackWalker STACK = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);
    private static final Pattern LAMBDA = Pattern.compile("lambda\\$(.+)\\$\\d+");
    private static final List<String> SOURCE_ROOTS = List.of("src/main/java", "src/test/java", "src", "");
    private static final int MOST_FOLDERS_UP = 5;
    private static final int MOST_LINES = 6;

    private final Map<Class<?>, List<String>> sources = new ConcurrentHashMap<>();

    /** The nearest frame that is neither ours nor the JDK's, which calls us for a method reference. */
    public static StackWalker.StackFrame caller() {
        List<StackWalker.StackFrame> frames =
                STACK.walk(all -> all.dropWhile(CallSites::isOurs).limit(32).toList());
        return frames.stream()
                .filter(frame -> !frame.getClassName().startsWith("java."))
                .findFirst()
                .orElse(frames.get(0));
    }

    private static boolean isOurs(StackWalker.StackFrame frame) {
        return frame.getDeclaringClass() == CallSites.class
                || frame.getDeclaringClass().getPackageName().equals("dev.rowpact");
    }

    /** The method that a place is in, also if it is in a lambda there. */
    public static String methodOf(StackTraceElement place) {
        Matcher lambda = LAMBDA.matcher(place.getMethodName());
        return lambda.matches() ? lambda.group(1) : place.getMethodName();
    }

    /** The statement at a frame, or null if its source is not at hand, or has changed so that the line no longer names the method. */
    public @Nullable String quote(StackWalker.StackFrame frame, String method) {
        List<String> lines =
                sources.computeIfAbsent(frame.getDeclaringClass(), type -> linesOf(type, frame.getFileName()));
        int first = frame.getLineNumber() - 1;
        if (first < 0 || first >= lines.size() || !lines.get(first).contains(method)) {
            return null;
        }
        StringBuilder text = new StringBuilder(lines.get(first).strip());
        for (int next = first + 1; isOpen(text) && next < Math.min(lines.size(), first + MOST_LINES); next++) {
            text.append(text.charAt(text.length() - 1) == '(' ? "" : " ")
                    .append(lines.get(next).strip());
        }
        return text.toString();
    }

    private static boolean isOpen(CharSequence text) {
        return text.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum() > 0
                && text.chars().noneMatch(c -> c == ';');
    }

    private static List<String> linesOf(Class<?> type, @Nullable String fileName) {
        for (Path file : fileName == null ? List.<Path>of() : candidates(type, fileName)) {
            try {
                if (Files.isRegularFile(file)) {
                    return new String(Files.readAllBytes(file), UTF_8).lines().toList();
                }
            } catch (IOException unreadable) {
                // A check does as well without its text.
            }
        }
        return List.of();
    }

    /** A script's own file, then the usual folders near the compiled class, then those in the working folder. */
    private static List<Path> candidates(Class<?> type, String fileName) {
        List<Path> files = new ArrayList<>();
        List<Path> folders = new ArrayList<>();
        Path compiled = locationOf(type);
        if (compiled != null && compiled.endsWith(fileName)) {
            files.add(compiled);
        }
        for (Path folder = compiled; folder != null && folders.size() < MOST_FOLDERS_UP; folder = folder.getParent()) {
            folders.add(folder);
        }
        folders.add(Path.of(""));
        for (Path folder : folders) {
            SOURCE_ROOTS.forEach(root -> files.add(folder.resolve(root)
                    .resolve(type.getPackageName().replace('.', '/'))
                    .resolve(fileName)));
        }
        return files;
    }

    private static @Nullable Path locationOf(Class<?> type) {
        CodeSource code = type.getProtectionDomain().getCodeSource();
        try {
            return code == null
                            || code.getLocation() == null
                            || !code.getLocation().getProtocol().equals("file")
                    ? null
                    : Path.of(code.getLocation().toURI());
        } catch (URISyntaxException | IllegalArgumentException notAPath) {
            return null;
        }
    }
}
