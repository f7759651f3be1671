package sam.autodiff.internal.kernel;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sam.autodiff.internal.graph.Graph;
import sam.autodiff.internal.graph.IntList;
import sam.autodiff.internal.graph.Op;

/** One use of a kernel: a node, and the nodes that its kernel's leaves stand for. */
final class Element {
    final int node;
    final Kernel kernel;
    final int[] leaves;
    /** Above that of every element that it reads. */
    final int level;
    /** The slot of each of the kernel's results, once the element has a batch. */
    final int[] results;

    private Element(int node, Kernel kernel, int[] leaves, int level) {
        this.node = node;
        this.kernel = kernel;
        this.leaves = leaves;
        this.level = level;
        results = new int[kernel.results.length];
    }

    /** The node of the kernel's i-th variable. */
    int variable(int i) {
        return leaves[kernel.variables[i]];
    }

    /** The elements of a graph, operands first. Those of equal shape share a kernel. */
    static List<Element> list(Graph graph, boolean[] cut) {
        Reader reader = new Reader(graph, cut);
        List<Element> elements = new ArrayList<>();
        for (int node = 0; node < cut.length; node++) {
            if (cut[node]) {
                elements.add(reader.read(node));
            }
        }
        return elements;
    }

    /** Writes out one element's expression, with its leaves numbered in order of appearance. */
    private static final class Reader {
        private final Graph graph;
        private final boolean[] cut;
        private final int[] seenIn;
        private final int[] places;
        private final int[] levels;
        private final IntList code = new IntList();
        private final IntList leaves = new IntList();
        private final Map<IntBuffer, Kernel> kernels = new HashMap<>();
        private int root;

        Reader(Graph graph, boolean[] cut) {
            this.graph = graph;
            this.cut = cut;
            seenIn = new int[cut.length];
            places = new int[cut.length];
            levels = new int[cut.length];
        }

        Element read(int node) {
            root = node;
            code.clear();
            leaves.clear();
            write(node);
            Kernel kernel = kernels.computeIfAbsent(IntBuffer.wrap(code.toArray()), key -> new Kernel(key.array()));
            return new Element(node, kernel, leaves.toArray(), levels[node]);
        }

        private int write(int node) {
            if (!graph.dependsOnLatent(node)) {
                // Each use is a leaf of its own, so that numbers which happen to be equal do not change the shape.
                return leaf(node, (graph.dependence(node) & Graph.ON_PARAMETER) != 0 ? Op.PARAMETER : Op.INPUT);
            }
            if (seenIn[node] != root) {
                seenIn[node] = root;
                if (node != root && (cut[node] || graph.first(node) < 0)) {
                    levels[root] = Math.max(levels[root], levels[node] + 1);
                    places[node] = leaf(node, Op.LATENT);
                } else {
                    int a = write(graph.first(node));
                    int b = graph.op(node).arity() == 2 ? write(graph.second(node)) : a;
                    places[node] = emit(graph.op(node), a, b);
                }
            }
            return places[node];
        }

        private int leaf(int node, Op kind) {
            leaves.add(node);
            return emit(kind, -1, -1);
        }

        private int emit(Op op, int a, int b) {
            code.add(op.ordinal(), a, b);
            return code.size() / 3 - 1;
        }
    }
}
