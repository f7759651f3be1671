package sam.autodiff;

import java.util.Arrays;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import sam.autodiff.internal.graph.SparseGradient;
import sam.autodiff.internal.laplace.Laplace;
import sam.autodiff.internal.laplace.Point;
import sam.autodiff.internal.laplace.Problem;
import sam.autodiff.internal.laplace.Vectors;

/** Follows the objective through a series of changes to its parameters, each from the mode before. For one thread. */
public final class Evaluator {
    private final Problem problem;
    private final Laplace laplace;
    private final double tolerance;
    private double[] parameters;
    private double[] mode;
    private @Nullable Point point;

    Evaluator(Problem problem, double tolerance) {
        this.problem = problem;
        this.tolerance = tolerance;
        laplace = new Laplace(problem);
        parameters = problem.startOf(problem.parameters);
        mode = problem.startOf(problem.latents);
    }

    /** Gives some parameters new values, which they keep, and evaluates. One that the objective does not use is passed over. */
    public Evaluation move(Map<Var, Double> values) {
        parameters = parameters.clone();
        values.forEach((parameter, value) -> {
            int number = Evaluation.number(problem, parameter);
            if (number >= 0) {
                parameters[number] = value;
            }
        });
        Point next = laplace.at(parameters, mode, tolerance, point == null ? null : laplace.factor());
        point = next.exists() ? next : null;
        mode = next.exists() ? next.mode : mode;
        return new Evaluation(problem, next);
    }

    /** An expression's variance from the latent variables alone, at the last point; NaN if that has no mode. */
    public double variance(Var expression) {
        if (point == null) {
            return Double.NaN;
        }
        double[] whitened = laplace.factor().newScratch();
        laplace.factor().whiten(gradient(expression, point)[0], whitened);
        return Vectors.dot(whitened, whitened);
    }

    /** An expression's derivative in each parameter at the last point, as the mode moves with it; NaN with no mode. */
    public ToDoubleFunction<Var> slopes(Var expression) {
        if (point == null) {
            return parameter -> Double.NaN;
        }
        double[][] gradient = gradient(expression, point);
        double[] total = Vectors.plus(gradient[1], 1, laplace.throughMode(gradient[0], parameters.length));
        return parameter ->
                Evaluation.number(problem, parameter) < 0 ? 0 : total[Evaluation.number(problem, parameter)];
    }

    /** In the latent variables, and in the parameters. */
    private double[][] gradient(Var expression, Point at) {
        int root = expression.node(problem.graph);
        SparseGradient slopes = new SparseGradient(problem.graph, problem.values(at));
        slopes.differentiate(root);
        double[][] gradient = {new double[mode.length], new double[parameters.length]};
        for (int k = 0; k < slopes.size(); k++) {
            boolean latent = problem.graph.dependsOnLatent(slopes.leaf(k));
            int number = Arrays.binarySearch(latent ? problem.latents : problem.parameters, slopes.leaf(k));
            if (number >= 0) {
                gradient[latent ? 0 : 1][number] = slopes.derivative(k);
            }
        }
        return gradient;
    }
}
