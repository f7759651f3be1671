package sam.autodiff.internal.sparse;

import java.util.Arrays;
import java.util.BitSet;
import sam.autodiff.internal.graph.IntList;

/** The blocks of a Cholesky factor, and the products that each needs. Found once for a matrix; immutable. */
public final class Pattern {
    final int[] places;
    /** By block column, its first block, which is the diagonal one. */
    final int[] starts;
    /** By block, its block row. */
    final int[] blockRows;
    /** By entry of the matrix, where it lies among the blocks. */
    final int[] offsets;
    /** By entry, its share in half the trace of a product: 1/2 on the diagonal and 1 elsewhere. */
    final double[] shares;

    final int[] factorPairs;
    /** By block, where its pairs begin. */
    final int[] factorStarts;
    /** As for the factor. The offsets run over the inverse's blocks, their transposes, and one scaled column. */
    final int[] inversePairs;

    final int[] inverseStarts;

    /**
     * Analyses a symmetric matrix, given by the entries of one triangle.
     *
     * @param places each variable's place in the order of elimination
     */
    public Pattern(int[] places, int[] rows, int[] columns) {
        this.places = places.clone();
        BitSet[] below = new BitSet[(places.length + Blocks.SIDE - 1) / Blocks.SIDE];
        Arrays.setAll(below, j -> new BitSet());
        for (int k = 0; k < rows.length; k++) {
            int a = places[rows[k]] / Blocks.SIDE;
            int b = places[columns[k]] / Blocks.SIDE;
            below[Math.min(a, b)].set(Math.max(a, b));
        }
        starts = new int[below.length + 1];
        IntList found = new IntList();
        for (int j = 0; j < below.length; j++) {
            below[j].clear(j);
            found.add(j);
            below[j].stream().forEach(found::add);
            starts[j + 1] = found.size();
            if (!below[j].isEmpty()) {
                below[below[j].nextSetBit(0)].or(below[j]);
            }
        }
        blockRows = found.toArray();
        offsets = new int[rows.length];
        shares = new double[rows.length];
        for (int k = 0; k < rows.length; k++) {
            offsets[k] = offset(rows[k], columns[k]);
            shares[k] = rows[k] == columns[k] ? 0.5 : 1;
        }

        factorStarts = new int[blockRows.length + 1];
        inverseStarts = new int[blockRows.length + 1];
        for (int j = 0; j < below.length; j++) {
            for (int b = starts[j]; b < starts[j + 1]; b++) {
                inverseStarts[b + 1] = inverseStarts[b] + 2 * (starts[j + 1] - starts[j] - 1);
            }
        }
        inversePairs = new int[inverseStarts[blockRows.length]];
        IntList updates = listUpdates();
        for (int k = 0; k < updates.size(); k += 3) {
            factorStarts[updates.get(k) + 1] += 2;
        }
        for (int b = 0; b < blockRows.length; b++) {
            factorStarts[b + 1] += factorStarts[b];
        }
        factorPairs = new int[factorStarts[blockRows.length]];
        int[] next = factorStarts.clone();
        for (int k = 0; k < updates.size(); k += 3) {
            factorPairs[next[updates.get(k)]++] = Blocks.AREA * updates.get(k + 1);
            factorPairs[next[updates.get(k)]++] = Blocks.AREA * updates.get(k + 2);
        }
    }

    int columns() {
        return starts.length - 1;
    }

    /** Lists each block with two blocks of an earlier column that update it, and fills in the inverse's pairs. */
    private IntList listUpdates() {
        IntList updates = new IntList();
        int transposed = blockRows.length;
        for (int j = 0; j < columns(); j++) {
            for (int right = starts[j] + 1; right < starts[j + 1]; right++) {
                inversePair(j, starts[j], right, transposed + right);
                int target = starts[blockRows[right]];
                for (int left = right; left < starts[j + 1]; left++) {
                    while (blockRows[target] != blockRows[left]) {
                        target++;
                    }
                    updates.add(target, left, right);
                    inversePair(j, right, left, transposed + target);
                    inversePair(j, left, right, target);
                }
            }
        }
        return updates;
    }

    private void inversePair(int column, int block, int partner, int source) {
        int k = partner - starts[column] - 1;
        inversePairs[inverseStarts[block] + 2 * k] = Blocks.AREA * source;
        inversePairs[inverseStarts[block] + 2 * k + 1] = Blocks.AREA * (2 * blockRows.length + k);
    }

    /** Where the entry for two variables lies among the blocks, or -1 if it lies in none. */
    int offset(int first, int second) {
        int i = Math.max(places[first], places[second]);
        int j = Math.min(places[first], places[second]);
        int column = j / Blocks.SIDE;
        int block = Arrays.binarySearch(blockRows, starts[column], starts[column + 1], i / Blocks.SIDE);
        return block < 0 ? -1 : Blocks.AREA * block + Blocks.SIDE * (i % Blocks.SIDE) + j % Blocks.SIDE;
    }
}
