package sam.autodiff.internal.kernel;

import java.util.Arrays;
import sam.autodiff.internal.graph.Graph;

/**
 * Cuts a graph into small elements. An element is a node, written in terms of latent variables, other elements and
 * values that do not depend on latent variables. Small shared expressions are repeated in their users; the others
 * become elements, so that no local Hessian is large and dense.
 */
final class Cuts {
    /** The most variables that may meet in one nonlinear primitive. */
    private static final int DENSE = 4;
    /** The most primitives that are repeated rather than shared. */
    private static final int REPEATED = 16;

    private static final int MOST_VARIABLES = 32;
    private static final int MOST_PRIMITIVES = 200;
    private static final int[] NONE = {};

    private final Graph graph;
    private final boolean[] cut;
    private final int[][] supports;
    private final int[] sizes;

    private Cuts(Graph graph) {
        this.graph = graph;
        cut = new boolean[graph.size()];
        supports = new int[graph.size()][];
        sizes = new int[graph.size()];
    }

    /** Marks the nodes that are elements, given the roots and the marks of all that they are computed from. */
    static boolean[] find(Graph graph, int[] roots, boolean[] needed) {
        int[] uses = new int[graph.size()];
        for (int node = 0; node < uses.length; node++) {
            if (needed[node] && graph.first(node) >= 0) {
                uses[graph.first(node)]++;
                uses[graph.second(node)] += graph.op(node).arity() - 1;
            }
        }
        Cuts cuts = new Cuts(graph);
        for (int root : roots) {
            cuts.cut[root] = graph.dependsOnLatent(root) && graph.first(root) >= 0;
        }
        for (int node = 0; node < uses.length; node++) {
            if (needed[node] && graph.dependsOnLatent(node)) {
                cuts.decide(node, uses[node] > 1);
            } else {
                cuts.supports[node] = NONE;
            }
        }
        return cuts.cut;
    }

    private void decide(int node, boolean shared) {
        if (graph.first(node) < 0) {
            supports[node] = new int[] {node};
            return;
        }
        int a = graph.first(node);
        int b = graph.second(node);
        if (!isLinear(node)) {
            if (supports[a].length > DENSE) {
                separate(a);
            }
            if (supports[b].length > DENSE) {
                separate(b);
            }
        }
        supports[node] = union(supports[a], supports[b]);
        sizes[node] = 1 + sizes[a] + (a == b ? 0 : sizes[b]);
        int variables = supports[node].length;
        if (cut[node]
                || (shared && (variables > 1 || sizes[node] > REPEATED))
                || variables > MOST_VARIABLES
                || sizes[node] > MOST_PRIMITIVES) {
            separate(node);
        }
    }

    private void separate(int node) {
        cut[node] = true;
        supports[node] = new int[] {node};
        sizes[node] = 0;
    }

    private boolean isLinear(int node) {
        return switch (graph.op(node)) {
            case ADD, SUBTRACT, NEGATE -> true;
            case MULTIPLY -> !graph.dependsOnLatent(graph.first(node)) || !graph.dependsOnLatent(graph.second(node));
            default -> false;
        };
    }

    private static int[] union(int[] left, int[] right) {
        if (left.length == 0 || right.length == 0 || Arrays.equals(left, right)) {
            return left.length == 0 ? right : left;
        }
        int[] merged = new int[left.length + right.length];
        int size = 0;
        int i = 0;
        int j = 0;
        while (i < left.length || j < right.length) {
            int next = j == right.length || (i < left.length && left[i] < right[j]) ? left[i] : right[j];
            merged[size++] = next;
            i += i < left.length && left[i] == next ? 1 : 0;
            j += j < right.length && right[j] == next ? 1 : 0;
        }
        return size == merged.length ? merged : Arrays.copyOf(merged, size);
    }
}
