package dev.rowpact.benchmarks.memory;

/** What each benchmark must find, on every call. */
final class Planted {
    private Planted() {}

    static long require(long planted, long found) {
        if (found != planted) {
            throw new IllegalStateException("found " + found + " violations, but " + planted + " were planted");
        }
        return found;
    }
}
