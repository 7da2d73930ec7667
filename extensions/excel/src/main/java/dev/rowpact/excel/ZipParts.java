package dev.rowpact.excel;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The parts of an xlsx file. {@link ZipFile} checks neither sizes nor checksums, so this does. */
final class ZipParts implements Closeable {
    private final ZipFile zip;
    private final long fileSize;
    private final Limits limits;

    ZipParts(Path file, Limits limits) throws IOException {
        this.limits = limits;
        fileSize = Files.size(file);
        try {
            // Any bytes are a name in this charset, so an odd name of some picture refuses nothing.
            zip = new ZipFile(file.toFile(), ISO_8859_1);
        } catch (ZipException | EOFException e) {
            if (String.valueOf(e.getMessage()).contains("encrypted")) {
                throw Failures.encrypted();
            }
            throw Failures.damaged("it is not a whole zip file", e);
        }
    }

    long fileSize() {
        return fileSize;
    }

    boolean has(String name) {
        return !find(name).isEmpty();
    }

    /** Opens a part, inside its root element. */
    Xml open(String name, String root) throws IOException {
        List<? extends ZipEntry> entries = find(name);
        if (entries.size() != 1) {
            throw Failures.damaged(
                    "the part " + Failures.quote(name) + (entries.isEmpty() ? " is missing" : " is there twice"));
        }
        ZipEntry entry = entries.get(0);
        // The stated size can be trusted this early because the stream is held to it.
        limits.checkRatio(name, entry.getSize(), Math.min(entry.getCompressedSize(), fileSize));
        return new Xml(name, root, new Checked(zip.getInputStream(entry), entry), limits);
    }

    private List<? extends ZipEntry> find(String name) {
        return zip.stream()
                .filter(entry -> entry.getName().replace('\\', '/').equalsIgnoreCase(name))
                .limit(2)
                .toList();
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static final class Checked extends InputStream {
        private final InputStream in;
        private final ZipEntry entry;
        private final CRC32 crc = new CRC32();
        private long size;

        Checked(InputStream in, ZipEntry entry) {
            this.in = in;
            this.entry = entry;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int count;
            try {
                count = in.read(bytes, offset, length);
            } catch (ZipException | EOFException e) {
                throw Failures.damaged(entry.getName() + " cannot be unpacked", e);
            }
            if (count > 0) {
                crc.update(bytes, offset, count);
                size += count;
            }
            if (size > entry.getSize() || (count < 0 && (size < entry.getSize() || crc.getValue() != entry.getCrc()))) {
                throw Failures.damaged(entry.getName() + " does not match its size and checksum");
            }
            return count;
        }
    }
}
