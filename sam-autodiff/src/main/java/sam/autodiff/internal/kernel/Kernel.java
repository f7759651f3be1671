package sam.autodiff.internal.kernel;

import java.util.BitSet;
import sam.autodiff.internal.graph.Adjoints;
import sam.autodiff.internal.graph.Graph;
import sam.autodiff.internal.graph.IntList;
import sam.autodiff.internal.graph.Op;

/**
 * One shape of expression, differentiated symbolically. Its results are the value, then the nonzero entries of the
 * gradient, then those of the Hessian's lower triangle.
 */
final class Kernel {
    private static final Op[] OPS = Op.values();

    final Graph graph = new Graph();
    /** The leaves, as nodes of the kernel's own graph. */
    final int[] leaves;
    /** Which of the leaves vary with the latent variables. */
    final int[] variables;
    /** The node of each result. */
    final int[] results;
    /** By variable, the index of its derivative among the results, or -1. */
    final int[] gradient;
    /** Triples of two variables and the index of their second derivative among the results. */
    final int[] hessian;
    /** By order of derivative, the results that have to be computed and that no lower order has. */
    final int[][] outputs = new int[3][];

    final Schedule schedule;

    /** Reads triples of a primitive and the places of its operands, with operands first. */
    Kernel(int[] code) {
        IntList leafNodes = new IntList();
        IntList latent = new IntList();
        int[] nodes = new int[code.length / 3];
        for (int k = 0; k < nodes.length; k++) {
            Op op = OPS[code[3 * k]];
            if (op.arity() > 0) {
                nodes[k] = graph.apply(op, nodes[code[3 * k + 1]], nodes[code[3 * k + 2]]);
            } else {
                if (op == Op.LATENT) {
                    latent.add(leafNodes.size());
                }
                nodes[k] = graph.variable(op, 1);
                leafNodes.add(nodes[k]);
            }
        }
        leaves = leafNodes.toArray();
        variables = latent.toArray();

        IntList found = new IntList();
        found.add(nodes[nodes.length - 1]);
        int[] first = Adjoints.inLatents(graph, found.get(0));
        gradient = new int[variables.length];
        for (int i = 0; i < variables.length; i++) {
            gradient[i] = keep(first[leaves[variables[i]]], found);
        }
        int firstOrder = found.size();
        IntList entries = new IntList();
        for (int i = 0; i < variables.length; i++) {
            if (gradient[i] >= 0) {
                int[] second = Adjoints.inLatents(graph, found.get(gradient[i]));
                for (int j = 0; j <= i; j++) {
                    int index = keep(second[leaves[variables[j]]], found);
                    if (index >= 0) {
                        entries.add(i, j, index);
                    }
                }
            }
        }
        hessian = entries.toArray();
        results = found.toArray();

        BitSet taken = new BitSet();
        outputs[0] = computed(0, 1, taken);
        outputs[1] = computed(1, firstOrder, taken);
        outputs[2] = computed(firstOrder, results.length, taken);
        schedule = new Schedule(graph, leaves, outputs);
    }

    private static int keep(int node, IntList found) {
        if (node < 0) {
            return -1;
        }
        found.add(node);
        return found.size() - 1;
    }

    private int[] computed(int from, int to, BitSet taken) {
        IntList nodes = new IntList();
        for (int k = from; k < to; k++) {
            if (graph.first(results[k]) >= 0 && !taken.get(results[k])) {
                taken.set(results[k]);
                nodes.add(results[k]);
            }
        }
        return nodes.toArray();
    }
}
