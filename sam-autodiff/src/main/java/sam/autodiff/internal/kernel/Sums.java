package sam.autodiff.internal.kernel;

import java.util.Arrays;
import sam.autodiff.internal.graph.IntList;

/** Fills a run of slots with sums of other slots and of their products. No slot is read before it is complete. */
final class Sums {
    private final int from;
    private final int to;
    private final int[] plain;
    private final int[] products;

    /**
     * Describes the sums for the slots from {@code from} up to {@code to}.
     *
     * @param plain pairs of a target and a source that lies outside the run
     * @param products triples of a target and two factors, in order
     */
    Sums(int from, int to, IntList plain, IntList products) {
        this.from = from;
        this.to = to;
        this.plain = plain.toArray();
        this.products = products.toArray();
    }

    void forward(double[] values) {
        Arrays.fill(values, from, to, 0);
        int[] pairs = plain;
        for (int k = 0; k < pairs.length - 1; k += 2) {
            values[pairs[k]] += values[pairs[k + 1]];
        }
        int[] triples = products;
        for (int k = 0; k < triples.length - 2; k += 3) {
            values[triples[k]] += values[triples[k + 1]] * values[triples[k + 2]];
        }
    }

    void reverse(double[] values, double[] adjoints) {
        int[] triples = products;
        for (int k = triples.length - 3; k >= 0; k -= 3) {
            double adjoint = adjoints[triples[k]];
            int left = triples[k + 1];
            int right = triples[k + 2];
            adjoints[left] += adjoint * values[right];
            adjoints[right] += adjoint * values[left];
        }
        int[] pairs = plain;
        for (int k = 0; k < pairs.length - 1; k += 2) {
            adjoints[pairs[k + 1]] += adjoints[pairs[k]];
        }
    }
}
