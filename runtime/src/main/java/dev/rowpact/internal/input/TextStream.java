package dev.rowpact.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rowpact.internal.text.Bytes;
import dev.rowpact.internal.text.Utf8;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Text in any encoding, as UTF-8 without a byte-order mark. Where nothing marks the encoding, ASCII passes as it is, and
 * the choice between UTF-8 and windows-1252 is made at the first other byte, however late that comes.
 */
public final class TextStream extends InputStream {
    private static final int ENOUGH_EVIDENCE = 100;
    private static final int MOST_LOOK_AHEAD = 8 << 20;
    private static final List<String> MARKED = List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");

    private InputStream in;
    private boolean decided = true;
    private volatile @Nullable String note;

    TextStream(Input input) throws IOException {
        in = input.stream();
        byte[] head = input.head();
        Charset wanted = input.options().encoding();
        Charset marked = byteOrderMark(head);
        if (marked != null && (wanted == null || marked.name().startsWith(wanted.name()))) {
            in.skipNBytes("\uFEFF".getBytes(marked).length);
            decodeAs(marked, true);
        } else if (wanted != null) {
            decodeAs(wanted, false);
        } else if (!input.options().isStrict()) {
            Charset wide = utf16WithoutMark(head);
            decided = wide != null;
            decodeAs(wide != null ? wide : UTF_8, true);
        }
    }

    public List<String> notes() {
        return note == null ? List.of() : List.of(note);
    }

    @Override
    public int read() throws IOException {
        return Streams.readOne(this);
    }

    @Override
    public int read(byte[] out, int offset, int length) throws IOException {
        int count = in.read(out, offset, length);
        int ascii = decided || count < 0 ? count : asciiPrefix(out, offset, count);
        if (ascii == count) {
            return count;
        }
        decide(out, offset + ascii, offset + count);
        return ascii > 0 ? ascii : in.read(out, offset, length);
    }

    private static int asciiPrefix(byte[] bytes, int offset, int count) {
        int at = offset;
        while (at + 32 <= offset + count
                && ((Bytes.word(bytes, at)
                                        | Bytes.word(bytes, at + 8)
                                        | Bytes.word(bytes, at + 16)
                                        | Bytes.word(bytes, at + 24))
                                & Bytes.HIGH_BITS)
                        == 0) {
            at += 32;
        }
        while (at < offset + count && bytes[at] >= 0) {
            at++;
        }
        return at - offset;
    }

    /** Text in a code page hardly ever holds well-formed UTF-8, so a little of that outweighs some bad bytes. */
    private void decide(byte[] first, int start, int end) throws IOException {
        Bytes ahead = new Bytes();
        ahead.append(first, start, end);
        int good = 0;
        int bad = 0;
        int badInRuns = 0;
        int at = 0;
        for (boolean more = true; more && good + bad < ENOUGH_EVIDENCE && at < MOST_LOOK_AHEAD; ) {
            byte[] next = in.readNBytes(1 << 16);
            ahead.append(next, 0, next.length);
            more = next.length > 0;
            int safeEnd = more ? ahead.size() - 3 : ahead.size();
            for (at = Utf8.skipAscii(ahead.array(), at, ahead.size());
                    at < safeEnd;
                    at = Utf8.skipAscii(ahead.array(), at, ahead.size())) {
                int length = Utf8.sequenceLength(ahead.array(), at, ahead.size());
                good += length > 0 ? 1 : 0;
                bad += length > 0 ? 0 : 1;
                badInRuns += length == 0 && isInRun(ahead, at) ? 1 : 0;
                at += Math.max(1, length);
            }
        }
        decided = true;
        in = Streams.prepend(ahead.array(), 0, ahead.size(), in);
        if (good * 10 < bad) {
            if (badInRuns * 2 > bad) {
                throw new IOException(
                        "the text is not UTF-8, and does not look like windows-1252; name its code page with --encoding");
            }
            in = new MojibakeGuard(in);
            decodeAs(Charset.forName("windows-1252"), true);
        }
    }

    /** Western text has its accents one or two at a time. Whole words of high bytes are Cyrillic, Greek or East Asian. */
    private static boolean isInRun(Bytes text, int at) {
        int from = at;
        int to = at;
        while (from > 0 && at - from < 4 && text.array()[from - 1] < 0) {
            from--;
        }
        while (to < text.size() && to - at < 4 && text.array()[to] < 0) {
            to++;
        }
        return to - from >= 4 && text.array()[from] != text.array()[from + 1];
    }

    private void decodeAs(Charset encoding, boolean noted) {
        if (!encoding.equals(UTF_8)) {
            in = Utf8Encoder.transcode(in, encoding);
            note = noted ? "read as " + encoding.name() : null;
        }
    }

    private static @Nullable Charset byteOrderMark(byte[] head) {
        for (int i = 0; i < MARKED.size() && head.length >= 2 && head[0] <= 0; i++) {
            byte[] mark = "\uFEFF".getBytes(Charset.forName(MARKED.get(i)));
            if (head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length)) {
                return Charset.forName(MARKED.get(i));
            }
        }
        return null;
    }

    /** Separators, digits and line breaks leave a zero in every other byte. */
    private static @Nullable Charset utf16WithoutMark(byte[] head) {
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most < 2 || most * 10 < head.length || Math.min(zeros[0], zeros[1]) * 8 > most) {
            return null;
        }
        return zeros[1] == most ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    /**
     * In text that was taken for windows-1252, spoils the UTF-8 of Western letters, signs and punctuation, so that the
     * cell is reported and not read as wrong letters.
     */
    private static final class MojibakeGuard extends FilterInputStream {
        private static final byte UNDEFINED = (byte) 0x81;

        private byte previous;

        MojibakeGuard(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] out, int offset, int length) throws IOException {
            int count = in.read(out, offset, length);
            for (int at = offset; at < offset + count; at++) {
                boolean pair = previous == (byte) 0xE2
                        ? out[at] == (byte) 0x80 || out[at] == (byte) 0x82
                        : (previous == (byte) 0xC2 || previous == (byte) 0xC3) && (out[at] & 0xC0) == 0x80;
                previous = out[at];
                out[at] = pair ? UNDEFINED : out[at];
            }
            return count;
        }
    }
}
