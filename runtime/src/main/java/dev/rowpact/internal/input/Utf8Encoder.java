package dev.rowpact.internal.input;

import dev.rowpact.internal.text.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;

/** Gives a reader's text as UTF-8. A lone surrogate becomes bytes that are not UTF-8, so that its cell is reported. */
public final class Utf8Encoder extends InputStream {
    private final Reader reader;
    private final char[] chars = new char[1 << 14];
    private final Bytes bytes = new Bytes();
    private int held;
    private int at;

    public Utf8Encoder(Reader reader) {
        this.reader = reader;
    }

    /** Decodes a stream, with a lone surrogate in place of whatever the encoding does not define. */
    static InputStream transcode(InputStream in, Charset encoding) {
        CharsetDecoder decoder = encoding.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .replaceWith("\uDFFF");
        return new Utf8Encoder(new InputStreamReader(in, decoder));
    }

    @Override
    public int read() throws IOException {
        return Streams.readOne(this);
    }

    @Override
    public int read(byte[] out, int offset, int length) throws IOException {
        while (at == bytes.size()) {
            int count = reader.read(chars, held, chars.length - held);
            if (count < 0 && held == 0) {
                return -1;
            }
            int end = held + Math.max(0, count);
            // The first half of a pair waits for the second.
            held = count >= 0 && end > 0 && Character.isHighSurrogate(chars[end - 1]) ? 1 : 0;
            at = 0;
            bytes.resize(0);
            bytes.append(new String(chars, 0, end - held));
            chars[0] = chars[Math.max(0, end - 1)];
        }
        int count = Math.min(length, bytes.size() - at);
        System.arraycopy(bytes.array(), at, out, offset, count);
        at += count;
        return count;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
