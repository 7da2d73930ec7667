package dev.rowpact.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/** Refuses outputs that would replace an input or each other, under whatever name or link. */
public final class OutputPaths {
    private OutputPaths() {}

    public static void requireFree(Collection<Path> inputs, Collection<Path> outputs) {
        Set<Path> places = new HashSet<>();
        for (Path output : outputs) {
            try {
                for (Path input : inputs) {
                    if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
                        throw new IOException("an output may never be an input");
                    }
                }
                if (!places.add(OutputFile.placeOf(output))) {
                    throw new IOException("each output needs a file of its own");
                }
            } catch (IOException e) {
                throw OutputFile.failure(output, e);
            }
        }
    }
}
