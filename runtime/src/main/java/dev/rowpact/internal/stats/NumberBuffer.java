package dev.rowpact.internal.stats;

import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.files.ScratchFile;

/** Finite numbers in memory, which can be sorted into a run there or on disk. */
interface NumberBuffer {
    void addAll(Vector values, int rows);

    int size();

    /** The memory that it needs, growing included. */
    long footprint();

    /** The run is valid until more are added. */
    Selection.Run sort();

    /** Forgets the numbers, and frees their memory. */
    void clear();

    /** Moves the numbers to the end of a file. */
    Selection.Run spill(ScratchFile file);
}
