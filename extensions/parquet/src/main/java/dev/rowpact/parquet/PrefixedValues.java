package dev.rowpact.parquet;

import java.util.Arrays;

/** Byte strings that each start with part of the one before. None can be longer than the page. */
final class PrefixedValues implements Values {
    private final ByteCursor in;
    private final int width;
    private final Deltas prefixes;
    private final Deltas suffixes;
    private byte[] last = new byte[16];
    private int length;

    PrefixedValues(ByteCursor in, int width) throws Damage {
        this.in = in;
        this.width = width;
        prefixes = Deltas.takeFrom(in);
        suffixes = Deltas.takeFrom(in);
    }

    @Override
    public void next(Value into) throws Damage {
        int prefix = (int) prefixes.next();
        int suffix = (int) suffixes.next();
        int from = in.take(suffix);
        if (prefix < 0 || prefix > length || (width > 0 && prefix + suffix != width)) {
            throw new Damage("a value has an impossible length");
        }
        length = prefix + suffix;
        if (length > last.length) {
            last = Arrays.copyOf(last, (int) Math.min(2L * length, in.bytes.length));
        }
        System.arraycopy(in.bytes, from, last, prefix, suffix);
        into.slice(last, 0, length);
    }
}
