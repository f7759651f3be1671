package sam.autodiff.internal.kernel;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** Hands out places in the one flat array that holds all of an evaluation's numbers. */
final class Slots {
    private final int[] ofNode;
    private final Map<Double, Integer> constants = new LinkedHashMap<>();
    private int size;

    Slots(int nodes) {
        ofNode = new int[nodes];
        Arrays.fill(ofNode, -1);
    }

    int size() {
        return size;
    }

    /** The first of so many new slots. */
    int take(int count) {
        size += count;
        return size - count;
    }

    /** The slot of a node's value, or -1. */
    int of(int node) {
        return ofNode[node];
    }

    int[] of(int[] nodes) {
        return Arrays.stream(nodes).map(this::of).toArray();
    }

    void assign(int node, int slot) {
        ofNode[node] = slot;
    }

    int constant(double value) {
        return constants.computeIfAbsent(value, key -> take(1));
    }

    /** The array at the start, given the nodes' values. */
    double[] fill(double[] nodeValues) {
        double[] values = new double[size];
        for (int node = 0; node < ofNode.length; node++) {
            if (ofNode[node] >= 0) {
                values[ofNode[node]] = nodeValues[node];
            }
        }
        constants.forEach((value, slot) -> values[slot] = value);
        return values;
    }
}
