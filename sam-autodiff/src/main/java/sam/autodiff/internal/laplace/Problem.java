package sam.autodiff.internal.laplace;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import sam.autodiff.internal.graph.Graph;
import sam.autodiff.internal.kernel.Joint;
import sam.autodiff.internal.kernel.Plan;
import sam.autodiff.internal.sparse.Ordering;
import sam.autodiff.internal.sparse.Pattern;

/**
 * A compiled model with its data. Immutable.
 *
 * <p>Parameters and latent variables are numbered in the order of their nodes, leaving out those that are not used.
 */
public final class Problem {
    public final Graph graph;
    public final int[] parameters;
    public final int[] latents;

    final Plan plan;
    final Pattern pattern;
    final int entries;
    /** Every node's value at the start. */
    final double[] start;

    private boolean[] unused = {};

    /**
     * Compiles the sum of the terms.
     *
     * @param position by node, a latent variable's place along a line such as time, or NaN
     */
    public Problem(Graph graph, int[] terms, int[] corrections, IntToDoubleFunction position) {
        this.graph = graph;
        plan = new Plan(graph, terms, corrections);
        parameters = plan.parameters();
        latents = plan.latents();
        int[] rows = plan.rows();
        int[] columns = plan.columns();
        entries = rows.length;
        double[] positions = Arrays.stream(latents).mapToDouble(position).toArray();
        pattern = new Pattern(Ordering.places(positions, rows, columns), rows, columns);
        start = graph.values();
    }

    private Problem(Problem other, double[] start) {
        graph = other.graph;
        plan = other.plan;
        parameters = other.parameters;
        latents = other.latents;
        entries = other.entries;
        pattern = other.pattern;
        this.start = start;
    }

    /** The same compiled model, with other values at some leaves: data for inputs, and starts for the rest. */
    public Problem with(Map<Integer, Double> leaves) {
        double[] values = allValues();
        leaves.forEach((node, value) -> values[node] = value);
        graph.evaluate(values);
        return new Problem(this, values);
    }

    public double[] startOf(int[] nodes) {
        return Arrays.stream(nodes).mapToDouble(node -> start[node]).toArray();
    }

    /** Every node's value at a point. */
    public double[] values(Point point) {
        double[] values = allValues();
        for (int k = 0; k < parameters.length; k++) {
            values[parameters[k]] = point.parameters[k];
        }
        for (int i = 0; i < latents.length; i++) {
            values[latents[i]] = point.mode[i];
        }
        graph.evaluate(values);
        return values;
    }

    /** By node, the number of a parameter or of a latent variable, or -1. */
    public int[] numbers() {
        int[] numbers = new int[graph.size()];
        Arrays.fill(numbers, -1);
        for (int[] nodes : List.of(parameters, latents)) {
            for (int k = 0; k < nodes.length; k++) {
                numbers[nodes[k]] = k;
            }
        }
        return numbers;
    }

    /** Whether the density depends on all the parameters and latent variables that a node is computed from. */
    public synchronized boolean uses(int node) {
        if (node >= unused.length) {
            int[] numbers = numbers();
            unused = new boolean[numbers.length];
            for (int k = 0; k < unused.length; k++) {
                unused[k] = graph.first(k) >= 0
                        ? unused[graph.first(k)] || unused[graph.second(k)]
                        : numbers[k] < 0 && graph.dependence(k) > Graph.ON_INPUT;
            }
        }
        return !unused[node];
    }

    public Joint newJoint() {
        return new Joint(plan, start);
    }

    private double[] allValues() {
        double[] values = graph.values();
        System.arraycopy(start, 0, values, 0, start.length);
        return values;
    }
}
