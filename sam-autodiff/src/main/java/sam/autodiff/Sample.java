package sam.autodiff;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import sam.autodiff.internal.graph.Op;
import sam.autodiff.internal.kernel.RowRunner;
import sam.autodiff.internal.laplace.Point;
import sam.autodiff.internal.laplace.Problem;
import sam.autodiff.internal.sample.Chain;

/** Draws of a model's parameters and latent variables, one chain after another. One thread reads them at a time. */
public final class Sample {
    /**
     * How one draw was reached.
     *
     * @param divergent whether the trajectory lost its energy, so that a part of the posterior may be missed
     * @param cutShort whether it ended at the most steps allowed, which only costs efficiency
     */
    public record Transition(double stepSize, int gradients, boolean divergent, boolean cutShort) {}

    private final Problem problem;
    private final List<Chain.Step> steps;

    Sample(Problem problem, List<Chain.Step> steps) {
        this.problem = problem;
        this.steps = steps;
    }

    /** The number of draws in all chains. */
    public int size() {
        return steps.size();
    }

    public List<Transition> transitions() {
        return steps.stream()
                .map(step -> new Transition(step.stepSize, step.gradients, step.divergent, step.cutShort))
                .toList();
    }

    /** By expression, its value in each draw. A variable that the density does not use stays at its start. */
    public double[][] values(List<Var> expressions) {
        List<Integer> roots =
                expressions.stream().map(each -> each.node(problem.graph)).toList();
        int[] numbers = problem.numbers();
        double[][] columns = new double[numbers.length][];
        return new RowRunner(problem.graph, size()).run(roots, node -> {
            Op op = problem.graph.op(node);
            if (columns[node] == null && numbers[node] >= 0) {
                int place = numbers[node] + (op == Op.LATENT ? problem.parameters.length : 0);
                columns[node] = steps.stream()
                        .mapToDouble(step -> step.variables[place])
                        .toArray();
            } else if (columns[node] == null && op == Op.LATENT) {
                columns[node] = new double[] {problem.graph.value(node)};
            }
            return columns[node];
        });
    }

    /** The values of expressions in one draw, by its number from 0. */
    public ToDoubleFunction<Var> draw(int number) {
        double[] all = steps.get(number).variables;
        int split = problem.parameters.length;
        Point point = Point.unevaluated(Arrays.copyOf(all, split), Arrays.copyOfRange(all, split, all.length));
        return new Evaluation(problem, point)::value;
    }
}
