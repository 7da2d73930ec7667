package dev.rowpact.parquet;

import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.format.CompressionCodec;
import org.brotli.dec.BrotliInputStream;

/** Unpacks pages, to exactly the size that they declare, on any thread. */
final class Codecs {
    private final Queue<ZstdDecompressor> idleZstd = new ConcurrentLinkedQueue<>();

    /** Fills {@code out} from {@code start} to {@code outEnd} with what {@code in} holds from {@code start}. */
    void unpack(CompressionCodec codec, byte[] in, int inEnd, byte[] out, int outEnd, int start) throws IOException {
        int packed = inEnd - start;
        int size = outEnd - start;
        if (codec == CompressionCodec.LZO) {
            throw new IOException(
                    "the Parquet file is compressed with LZO, which is not supported; write it with Snappy or Zstandard");
        }
        if (size == 0) {
            return;
        }
        int unpacked;
        try {
            unpacked = switch (codec) {
                case SNAPPY -> new SnappyDecompressor().decompress(in, start, packed, out, start, size);
                case ZSTD -> zstd(in, start, packed, out, start, size);
                case LZ4_RAW -> lz4(in, start, packed, out, start, size);
                case LZ4 -> hadoopLz4(in, inEnd, out, outEnd, start) ? size : lz4(in, start, packed, out, start, size);
                case GZIP ->
                    drain(new GZIPInputStream(new ByteArrayInputStream(in, start, packed), 8192), out, start, size);
                case BROTLI ->
                    drain(new BrotliInputStream(new ByteArrayInputStream(in, start, packed)), out, start, size);
                case UNCOMPRESSED, LZO -> -1;
            };
        } catch (IOException | RuntimeException e) {
            throw new Damage("a page cannot be unpacked as " + codec, e);
        }
        if (unpacked != size) {
            throw new Damage("a page does not unpack to the size that it declares");
        }
    }

    private int zstd(byte[] in, int from, int packed, byte[] out, int to, int size) {
        ZstdDecompressor idle = idleZstd.poll();
        ZstdDecompressor zstd = idle != null ? idle : new ZstdDecompressor();
        int unpacked = zstd.decompress(in, from, packed, out, to, size);
        idleZstd.add(zstd);
        return unpacked;
    }

    private static int drain(InputStream stream, byte[] out, int start, int size) throws IOException {
        try (stream) {
            int count = stream.readNBytes(out, start, size);
            return stream.read() < 0 ? count : -1;
        }
    }

    private static int lz4(byte[] in, int from, int packed, byte[] out, int to, int size) {
        return new Lz4Decompressor().decompress(in, from, packed, out, to, size);
    }

    /** The old LZ4 codec is Hadoop's frames from some writers and a bare block from others, and only trying tells. */
    private static boolean hadoopLz4(byte[] in, int inEnd, byte[] out, int outEnd, int start) {
        ByteBuffer frames = ByteBuffer.wrap(in, start, inEnd - start);
        int done = start;
        try {
            while (frames.hasRemaining()) {
                int size = frames.getInt();
                if (size < 0 || size > outEnd - done) {
                    return false;
                }
                for (int end = done + size; done < end; ) {
                    int packed = frames.getInt();
                    if (packed <= 0 || packed > frames.remaining()) {
                        return false;
                    }
                    int count = lz4(in, frames.position(), packed, out, done, end - done);
                    if (count <= 0) {
                        return false;
                    }
                    done += count;
                    frames.position(frames.position() + packed);
                }
            }
        } catch (RuntimeException notFrames) {
            return false;
        }
        return done == outEnd;
    }
}
