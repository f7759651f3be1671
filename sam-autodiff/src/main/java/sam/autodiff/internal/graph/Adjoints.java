package sam.autodiff.internal.graph;

import java.util.Arrays;

/** Reverse-mode differentiation whose results are further nodes of the same graph. */
public final class Adjoints {
    private Adjoints() {}

    /**
     * The derivatives of the sum of seed × output.
     *
     * @param kinds the kinds of leaf to differentiate in, as {@code Graph.ON_} bits
     * @return by node, the node of the derivative in it, or -1 where that is zero
     */
    public static int[] of(Graph graph, int[] outputs, int[] seeds, int kinds) {
        int[] adjoints = new int[graph.size()];
        Arrays.fill(adjoints, -1);
        int last = -1;
        for (int k = 0; k < outputs.length; k++) {
            if ((graph.dependence(outputs[k]) & kinds) != 0) {
                accumulate(graph, adjoints, outputs[k], seeds[k]);
                last = Math.max(last, outputs[k]);
            }
        }
        for (int node = last; node >= 0; node--) {
            Op op = graph.op(node);
            if (adjoints[node] < 0 || op.arity() == 0) {
                continue;
            }
            if ((graph.dependence(graph.first(node)) & kinds) != 0) {
                int part = graph.apply(Op.MULTIPLY, adjoints[node], op.firstPartial(graph, node));
                accumulate(graph, adjoints, graph.first(node), part);
            }
            if (op.arity() == 2 && (graph.dependence(graph.second(node)) & kinds) != 0) {
                int part = graph.apply(Op.MULTIPLY, adjoints[node], op.secondPartial(graph, node));
                accumulate(graph, adjoints, graph.second(node), part);
            }
        }
        return adjoints;
    }

    /** The derivatives of one node in the latent leaves. */
    public static int[] inLatents(Graph graph, int output) {
        return of(graph, new int[] {output}, new int[] {graph.constant(1)}, Graph.ON_LATENT);
    }

    private static void accumulate(Graph graph, int[] adjoints, int node, int part) {
        if (!graph.is(part, 0)) {
            adjoints[node] = adjoints[node] < 0 ? part : graph.apply(Op.ADD, adjoints[node], part);
        }
    }
}
