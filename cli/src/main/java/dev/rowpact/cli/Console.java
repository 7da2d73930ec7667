package dev.rowpact.cli;

import dev.rowpact.internal.files.TextFiles;
import dev.rowpact.internal.read.SourceErrors;
import dev.rowpact.internal.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/** A command's standard streams. */
record Console(InputStream in, Writer out, PrintWriter err, Terminal terminal) {
    /** Writes to standard output. A reader that has seen enough, as {@code head} does, is no failure, but any other loss is. */
    void print(TextFiles.Content content) throws IOException {
        try {
            content.writeTo(out);
            out.flush();
        } catch (IOException e) {
            if (!isClosedPipe(e)) {
                throw new IOException("cannot write to standard output: " + SourceErrors.reason(e), e);
            }
        }
    }

    void remark(String text) {
        err.println("rowpact: " + Words.printable(text));
    }

    /** Only the message tells, and it is in the user's language, so it is compared with that of a pipe closed on purpose. */
    private static boolean isClosedPipe(IOException failure) throws IOException {
        Pipe pipe = Pipe.open();
        try (Pipe.SinkChannel sink = pipe.sink()) {
            pipe.source().close();
            sink.write(ByteBuffer.allocate(1));
            return false;
        } catch (IOException closed) {
            return closed.getMessage() != null && closed.getMessage().equals(failure.getMessage());
        }
    }
}
