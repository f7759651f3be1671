package sam.autodiff.internal.laplace;

import java.util.Arrays;
import sam.autodiff.internal.graph.SparseGradient;
import sam.autodiff.internal.sparse.Cholesky;

/**
 * A cheap guess at the objective's Hessian, from the slopes J of the standardised residuals: the part of J_θ' J_θ that
 * the latent variables cannot absorb. It is doubled for parameters of spread, which gives the average information of
 * Gilmour et al. (1995) in a linear model.
 */
public final class Information {
    /** The curvature taken for a parameter that no residual depends on. */
    private static final double UNKNOWN = 10;

    private final Problem problem;
    private final int[] residuals;
    private final int[] numbers;
    private final double[] scales;

    /** Takes the nodes of the residuals, and those of the logs of their sds. */
    public Information(Problem problem, int[] residuals, int[] logSds) {
        this.problem = problem;
        this.residuals = residuals.clone();
        numbers = problem.numbers();
        boolean[] spread = problem.graph.ancestry(logSds);
        scales = Arrays.stream(problem.parameters)
                .mapToDouble(node -> spread[node] ? Math.sqrt(2) : 1)
                .toArray();
    }

    /** The guess at a point, whose H has the given factor. It is symmetric, but may be indefinite. */
    public double[][] at(Point point, Cholesky factor) {
        int count = scales.length;
        double[][] direct = new double[count][count];
        double[][] crossed = new double[count][point.mode.length];
        SparseGradient slopes = new SparseGradient(problem.graph, problem.values(point));
        for (int residual : residuals) {
            slopes.differentiate(residual);
            addProducts(slopes, direct, crossed);
        }
        double[][] whitened = new double[count][];
        double[][] guess = new double[count][count];
        for (int i = 0; i < count; i++) {
            whitened[i] = factor.newScratch();
            factor.whiten(crossed[i], whitened[i]);
            for (int j = 0; j <= i; j++) {
                guess[i][j] = scales[i] * scales[j] * (direct[i][j] - Vectors.dot(whitened[i], whitened[j]));
                guess[j][i] = guess[i][j];
            }
            if (direct[i][i] == 0) {
                guess[i][i] = UNKNOWN;
            }
        }
        return guess;
    }

    private void addProducts(SparseGradient slopes, double[][] direct, double[][] crossed) {
        for (int a = 0; a < slopes.size(); a++) {
            int parameter = numbers[slopes.leaf(a)];
            if (parameter < 0 || problem.graph.dependsOnLatent(slopes.leaf(a))) {
                continue;
            }
            double slope = slopes.derivative(a);
            for (int b = 0; b < slopes.size(); b++) {
                int leaf = slopes.leaf(b);
                if (numbers[leaf] >= 0) {
                    double[][] target = problem.graph.dependsOnLatent(leaf) ? crossed : direct;
                    target[parameter][numbers[leaf]] += slope * slopes.derivative(b);
                }
            }
        }
    }
}
