package sam.autodiff.internal.kernel;

import java.util.Arrays;
import sam.autodiff.internal.graph.Graph;
import sam.autodiff.internal.graph.Op;

/** The nodes that depend on parameters but not on latent variables, computed one by one for each new parameter. */
final class Tape {
    private final Op[] ops;
    private final int[] targets;
    private final int[] firsts;
    private final int[] seconds;

    Tape(Graph graph, int[] nodes, Slots slots) {
        ops = Arrays.stream(nodes).mapToObj(graph::op).toArray(Op[]::new);
        targets = slots.of(nodes);
        firsts = slots.of(Arrays.stream(nodes).map(graph::first).toArray());
        seconds = slots.of(Arrays.stream(nodes).map(graph::second).toArray());
    }

    void forward(double[] values) {
        for (int k = 0; k < ops.length; k++) {
            values[targets[k]] = ops[k].apply(values[firsts[k]], values[seconds[k]]);
        }
    }

    void reverse(double[] values, double[] adjoints) {
        for (int k = ops.length - 1; k >= 0; k--) {
            double adjoint = adjoints[targets[k]];
            double a = values[firsts[k]];
            adjoints[firsts[k]] += adjoint * ops[k].firstPartial(a, values[seconds[k]], values[targets[k]]);
            if (ops[k].arity() == 2) {
                adjoints[seconds[k]] += adjoint * ops[k].secondPartial(a);
            }
        }
    }
}
