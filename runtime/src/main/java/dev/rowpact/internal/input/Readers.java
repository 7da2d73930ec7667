package dev.rowpact.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rowpact.ReadOptions;
import dev.rowpact.format.TableFormat;
import dev.rowpact.internal.csv.CsvReader;
import dev.rowpact.internal.json.JsonReaders;
import dev.rowpact.internal.read.ReadRequest;
import dev.rowpact.internal.read.RowReader;
import dev.rowpact.internal.read.SourceErrors;
import dev.rowpact.internal.read.TableRows;
import dev.rowpact.internal.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Chooses the reader for some bytes: by the user's option, else by how they start, else by their name. */
public final class Readers {
    private static final List<String> TEXT_FORMATS = List.of("csv", "tsv", "json", "jsonl");
    private static final int PEEKED_BYTES = 4096;

    private Readers() {}

    /** Adds to the notes if the name misleads. */
    public static RowReader open(Input input, ReadRequest request, List<String> notes) throws IOException {
        input.unpack();
        byte[] head = input.head();
        if (head.length == 0) {
            throw SourceErrors.empty();
        }
        String forced = input.options().format();
        String named = forced != null
                ? forced
                : switch (input.extension()) {
                    case "ndjson" -> "jsonl";
                    case "tab" -> "tsv";
                    default -> input.extension();
                };
        if (forced != null && TEXT_FORMATS.contains(forced)) {
            return openText(input, forced, request, notes);
        }
        TableFormat found = forced != null ? TableFormats.named(forced) : TableFormats.recognising(head);
        if (found != null) {
            boolean misnamed = !named.startsWith(
                            found.name().substring(0, Math.min(3, found.name().length())))
                    && TEXT_FORMATS.contains(named);
            noteMisnamed(misnamed, found.name(), input.options(), notes);
            return TableRows.open(found, input, request);
        }
        if (forced != null) {
            throw new IOException("no format is called " + Words.quoted(forced));
        }
        if (!TEXT_FORMATS.contains(named) && TableFormats.named(named) != null) {
            throw notWhatItsNameSays(named);
        }
        return openText(input, named, request, notes);
    }

    private static RowReader openText(Input input, String named, ReadRequest request, List<String> notes)
            throws IOException {
        ReadOptions options = input.options();
        TextStream text = new TextStream(input);
        byte[] peeked = text.readNBytes(PEEKED_BYTES);
        InputStream in = Streams.prepend(peeked, 0, peeked.length, text);
        String start = new String(peeked, ISO_8859_1).stripLeading();
        if (start.isEmpty() && peeked.length < PEEKED_BYTES) {
            throw SourceErrors.empty();
        }
        requireText(start);
        boolean namedJson = named.startsWith("json");
        boolean json = options.format() != null
                ? namedJson
                : looksLikeJson(start) || named.equals("jsonl") || options.jsonPointer() != null;
        if (namedJson && !json) {
            throw notWhatItsNameSays(named);
        }
        noteMisnamed(json && !namedJson && TEXT_FORMATS.contains(named), "JSON", options, notes);
        request.requireUsable(false, json);
        return json
                ? JsonReaders.open(in, named.equals("jsonl"), request, text)
                : new CsvReader(in, named.equals("tsv"), request, text);
    }

    private static boolean looksLikeJson(String start) {
        if (!start.startsWith("{") && !start.startsWith("[")) {
            return false;
        }
        String rest = start.substring(1).stripLeading();
        return rest.isEmpty() || (start.startsWith("{") ? "\"}" : "{[]").indexOf(rest.charAt(0)) >= 0;
    }

    /** Refuses what no table of text starts with, such as an archive of another kind. */
    private static void requireText(String start) throws IOException {
        int controls = 0;
        for (int i = 0; i < start.length(); i++) {
            controls += start.charAt(i) < '\t' || (start.charAt(i) > '\r' && start.charAt(i) < 0x1A) ? 1 : 0;
        }
        if ((controls > 3 && controls * 50 > start.length()) || start.startsWith("%PDF-")) {
            throw new IOException("it is neither text nor of a format that can be read; if it is text, set --encoding");
        }
    }

    private static void noteMisnamed(boolean misnamed, String format, ReadOptions options, List<String> notes)
            throws IOException {
        if (misnamed && options.isStrict()) {
            throw new IOException(
                    "it starts as " + format + " does, which its name does not say; rename it, or use --input-format");
        }
        if (misnamed) {
            notes.add("read as " + format + ", whatever its name says");
        }
    }

    private static IOException notWhatItsNameSays(String named) {
        return new IOException("it is named as " + named + ", but does not start as " + named
                + " does; if it is of another format, use --input-format");
    }
}
