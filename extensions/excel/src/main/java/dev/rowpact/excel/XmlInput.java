package dev.rowpact.excel;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;

/** The characters of an XML part. The parser holds a tag or a comment whole, so this stops it when one is too large. */
final class XmlInput extends Reader {
    /** Room for the parser's reading ahead, and for ordinary markup under a low limit. */
    private static final int SLACK = 1 << 16;

    private final String part;
    private final Reader in;
    private final Limits limits;
    private long sinceEvent;

    XmlInput(String part, InputStream bytes, Limits limits) throws IOException {
        this.part = part;
        this.limits = limits;
        // Left to decode for itself, the JDK's parser prints to standard error when it meets a bad byte.
        InputStream buffered = new BufferedInputStream(bytes, SLACK);
        buffered.mark(3);
        int first = buffered.read();
        if (first != 0xEF || buffered.read() != 0xBB || buffered.read() != 0xBF) {
            buffered.reset();
        }
        in = new InputStreamReader(buffered, (first >= 0xFE ? UTF_16 : UTF_8).newDecoder());
    }

    void sawEvent() {
        sinceEvent = 0;
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        if (!limits.fitsRow(sinceEvent - SLACK)) {
            throw limits.pastRow("a piece of " + part);
        }
        try {
            int count = in.read(chars, offset, length);
            sinceEvent += Math.max(count, 0);
            return count;
        } catch (CharacterCodingException e) {
            throw Failures.damaged(part + " is not valid Unicode", e);
        }
    }

    /** The zip file closes its streams. */
    @Override
    public void close() {}
}
