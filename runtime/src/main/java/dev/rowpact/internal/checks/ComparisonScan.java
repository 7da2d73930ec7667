package dev.rowpact.internal.checks;

import static java.util.Objects.requireNonNull;

import dev.rowpact.internal.block.Block;
import dev.rowpact.internal.block.DoubleVector;
import dev.rowpact.internal.block.Failures;
import dev.rowpact.internal.block.LongVector;
import dev.rowpact.internal.block.PackedVector;
import dev.rowpact.internal.block.Packing;
import dev.rowpact.internal.block.Vector;
import dev.rowpact.internal.model.BoundColumn;
import dev.rowpact.internal.types.FloatingType;
import dev.rowpact.spi.Link;
import java.util.BitSet;

/** Judges a block by a chain of comparisons, a link at a time. A row fails once, however many of its links do. */
final class ComparisonScan {
    private final Comparison chain;
    private final Block block;
    private final int size;
    private final BitSet failed = new BitSet();

    private ComparisonScan(Comparison chain, Block block) {
        this.chain = chain;
        this.block = block;
        this.size = block.size();
    }

    static void judge(Comparison chain, Block block, Failures out) {
        ComparisonScan scan = new ComparisonScan(chain, block);
        int link = 0;
        while (link < chain.links().size()) {
            if (scan.startsTriple(link)) {
                scan.findFailuresOfTriple(link);
                link += 2;
            } else {
                scan.findFailures(link++);
            }
        }
        for (int row = scan.failed.nextSetBit(0); row >= 0; row = scan.failed.nextSetBit(row + 1)) {
            out.add(row);
        }
        out.addChecked(scan.countChecked());
    }

    private void findFailures(int position) {
        TypedLink link = chain.links().get(position);
        Vector a = left(position);
        Vector b = right(position);
        BoundColumn besideLiteral = chain.besideLiteral(position);
        if (besideLiteral != null) {
            Failures found = new Failures();
            chain.literalTests().get(position).scan(block, besideLiteral.index(), found);
            for (int i = 0; i < found.count(); i++) {
                failed.set(found.row(i));
            }
        } else if (a instanceof LongVector first && b instanceof LongVector second) {
            if (a.hasGaps() || b.hasGaps()) {
                compareAroundGaps(link.operator(), first, second);
            } else {
                compareUnboxed(link.operator(), a, b);
            }
        } else if (a instanceof DoubleVector && link.left().isSameAs(link.right())) {
            compareUnboxed(link.operator(), a, b);
        } else if (a instanceof PackedVector first
                && b instanceof PackedVector second
                && first.packing() == second.packing()) {
            comparePacked(link, first, second);
        } else {
            for (int row = 0; row < size; row++) {
                compareObjects(link, a, b, row);
            }
        }
    }

    private void compareObjects(TypedLink link, Vector a, Vector b, int row) {
        if (a.hasValue(row) && b.hasValue(row) && link.judge(a.get(row), b.get(row)) == Link.Outcome.FAILS) {
            failed.set(row);
        }
    }

    private void comparePacked(TypedLink link, PackedVector a, PackedVector b) {
        long[] first = a.packed();
        long[] second = b.packed();
        for (int row = 0; row < size; row++) {
            if (first[row] == Packing.NONE
                    || second[row] == Packing.NONE
                    || !link.operator()
                            .holds(a.packing().order(first[row]), a.packing().order(second[row]))) {
                compareObjects(link, a, b, row);
            }
        }
    }

    /** Whether this link and the next order three whole columns of doubles by one operator. */
    private boolean startsTriple(int link) {
        return link + 1 < chain.links().size()
                && ordersWholeDoubles(link)
                && ordersWholeDoubles(link + 1)
                && chain.links()
                        .get(link)
                        .operator()
                        .equals(chain.links().get(link + 1).operator());
    }

    private boolean ordersWholeDoubles(int position) {
        TypedLink link = chain.links().get(position);
        return chain.besideLiteral(position) == null
                && !link.operator().isEquality()
                && link.left() instanceof FloatingType
                && link.left().isSameAs(link.right())
                && !left(position).hasGaps()
                && !right(position).hasGaps();
    }

    private void findFailuresOfTriple(int link) {
        Operator operator = chain.links().get(link).operator();
        DoubleVector least = (DoubleVector) (operator.less() ? left(link) : right(link + 1));
        DoubleVector most = (DoubleVector) (operator.less() ? right(link + 1) : left(link));
        Triple triple = new Triple(least, (DoubleVector) right(link), most, !operator.equal());
        for (int row = triple.firstFailure(0, size); row < size; row = triple.firstFailure(row + 1, size)) {
            failed.set(row);
        }
    }

    private void compareUnboxed(Operator operator, Vector a, Vector b) {
        for (int row = Pairs.firstFailure(operator, a, 0, b, 0, size);
                row < size;
                row = Pairs.firstFailure(operator, a, 0, b, row + 1, size)) {
            if (a.hasValue(row) && b.hasValue(row)) {
                failed.set(row);
            }
        }
    }

    /** A gap becomes a pair that passes, since a branch on scattered nulls costs more than the comparison. */
    private void compareAroundGaps(Operator operator, LongVector a, LongVector b) {
        long[] first = a.values();
        long[] second = b.values();
        long passing = operator.equal() ? 0 : operator.less() ? 1 : -1;
        for (int row = 0; row < size; row++) {
            long both = a.valueMask(row) & b.valueMask(row);
            if (!operator.holds(first[row] & both, (second[row] & both) | (passing & ~both))) {
                failed.set(row);
            }
        }
    }

    /** The rows in which any link has both its values. */
    private int countChecked() {
        int links = chain.links().size();
        for (int link = 0; link < links; link++) {
            if (!left(link).hasGaps() && !right(link).hasGaps()) {
                return size;
            }
        }
        byte[] marks = new byte[size];
        int checked = 0;
        for (int link = 0; link < links; link++) {
            Vector a = left(link);
            Vector b = right(link);
            for (int row = 0; row < marks.length; row++) {
                int isNew = a.valueMask(row) & b.valueMask(row) & ~marks[row];
                marks[row] |= (byte) isNew;
                checked -= isNew;
            }
        }
        return checked;
    }

    /** A literal is there whenever the column beside it is, so that column stands in for it. */
    private Vector left(int link) {
        return vector(chain.left(link), chain.right(link));
    }

    private Vector right(int link) {
        return vector(chain.right(link), chain.left(link));
    }

    private Vector vector(Comparison.Side side, Comparison.Side other) {
        return block.vector(requireNonNull(side.column() != null ? side.column() : other.column())
                .index());
    }
}
