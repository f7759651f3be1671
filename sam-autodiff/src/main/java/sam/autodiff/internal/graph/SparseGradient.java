package sam.autodiff.internal.graph;

/** The gradient of one node at a time, at a cost that follows the size of that node's own expression. */
public final class SparseGradient {
    private static final int VARYING = Graph.ON_LATENT | Graph.ON_PARAMETER;

    private final Graph graph;
    private final double[] values;
    private final double[] adjoints;
    private final int[] visits;
    private final IntList pending = new IntList();
    private final IntList order = new IntList();
    private final IntList leaves = new IntList();
    private int visit;

    /** Differentiates where the nodes have the given values. */
    public SparseGradient(Graph graph, double[] values) {
        this.graph = graph;
        this.values = values;
        adjoints = new double[values.length];
        visits = new int[values.length];
    }

    /** Finds the gradient of a node, which the other methods then give. */
    public void differentiate(int root) {
        collect(root);
        adjoints[root] = 1;
        for (int k = order.size() - 1; k >= 0; k--) {
            int node = order.get(k);
            Op op = graph.op(node);
            int a = graph.first(node);
            int b = graph.second(node);
            adjoints[a] += adjoints[node] * op.firstPartial(values[a], values[b], values[node]);
            if (op.arity() == 2) {
                adjoints[b] += adjoints[node] * op.secondPartial(values[a]);
            }
        }
    }

    /** How many parameters and latent variables the node depends on. */
    public int size() {
        return leaves.size();
    }

    public int leaf(int k) {
        return leaves.get(k);
    }

    public double derivative(int k) {
        return adjoints[leaves.get(k)];
    }

    /** Lists the expression with operands first. A complemented node on the stack has had its operands listed. */
    private void collect(int root) {
        visit++;
        order.clear();
        leaves.clear();
        push(root);
        while (pending.size() > 0) {
            int node = pending.removeLast();
            if (node < 0) {
                order.add(~node);
            } else if (visits[node] != visit) {
                visits[node] = visit;
                adjoints[node] = 0;
                if (graph.first(node) < 0) {
                    leaves.add(node);
                } else {
                    pending.add(~node);
                    push(graph.first(node));
                    push(graph.second(node));
                }
            }
        }
    }

    private void push(int node) {
        if ((graph.dependence(node) & VARYING) != 0 && visits[node] != visit) {
            pending.add(node);
        }
    }
}
