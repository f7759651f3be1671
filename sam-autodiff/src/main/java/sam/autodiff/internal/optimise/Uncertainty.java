package sam.autodiff.internal.optimise;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import sam.autodiff.internal.graph.IntList;
import sam.autodiff.internal.graph.SparseGradient;
import sam.autodiff.internal.laplace.JointNormal;
import sam.autodiff.internal.laplace.Point;
import sam.autodiff.internal.laplace.Problem;
import sam.autodiff.internal.laplace.Vectors;
import sam.autodiff.internal.sparse.Cholesky;
import sam.autodiff.internal.sparse.SelectedInverse;

/** The delta method: var g = g_u H⁻¹ g_u' + J V J', where J = g_θ + g_u dû/dθ and V is the inverse Hessian. */
public final class Uncertainty {
    /** The slope along a flat direction above which a quantity is not determined. */
    private static final double UNDETERMINED = 0.02;

    /** Where the search for the mode began that gave the factor and the curvature. */
    final Point anchor;

    private final Problem problem;
    private final Point point;
    private final Cholesky factor;
    private final Curvature curvature;
    private final double[][] covariance;
    private int[] numbers = {};
    private @Nullable SparseGradient slopes;
    private @Nullable SelectedInverse inverse;
    private @Nullable List<Dense.Axis> axes;

    Uncertainty(Problem problem, Point point, Point anchor, Cholesky factor, Curvature curvature) {
        this.anchor = anchor;
        this.problem = problem;
        this.point = point;
        this.factor = factor;
        this.curvature = curvature;
        covariance = curvature.covariance();
    }

    /**
     * The variance of a node, as in {@link #covariance}. For latent variables that are neighbours, such as one year's, it
     * comes from the selected inverse, so that its cost does not grow with the length of the series.
     */
    public synchronized double variance(int node) {
        Slopes own = slopes(node);
        if (!own.determined) {
            return Double.NaN;
        }
        if (inverse == null) {
            inverse = SelectedInverse.of(factor);
        }
        double latent = inverse.quadraticForm(own.variables, own.latent);
        if (Double.isNaN(latent)) {
            double[] whitened = whiten(own);
            latent = Vectors.dot(whitened, whitened);
        }
        return latent + Vectors.dot(Vectors.times(covariance, own.total), own.total);
    }

    /** The covariance matrix of some nodes. It is NaN for one that moves along a flat direction. */
    public synchronized double[][] covariance(int[] nodes) {
        List<Slopes> all = Arrays.stream(nodes).mapToObj(this::slopes).toList();
        List<double[]> whitened = all.stream().map(this::whiten).toList();
        double[][] result = new double[nodes.length][nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            Slopes row = all.get(i);
            double[] spread = Vectors.times(covariance, row.total);
            for (int j = 0; j <= i; j++) {
                Slopes column = all.get(j);
                result[i][j] = row.determined && column.determined
                        ? Vectors.dot(whitened.get(i), whitened.get(j)) + Vectors.dot(spread, column.total)
                        : Double.NaN;
                result[j][i] = result[i][j];
            }
        }
        return result;
    }

    int[] free() {
        return curvature.free;
    }

    /** The Hessian in some of the free parameters. */
    public double[][] hessian(int[] parameters) {
        return curvature.hessian(parameters);
    }

    /** Parameters and latent variables from their joint normal distribution. Those at a boundary stay there. */
    public Point draw(RandomGenerator random) {
        double[] change = new double[covariance.length];
        for (Dense.Axis axis : axes()) {
            Vectors.add(change, Math.sqrt(Math.max(0, axis.curvature)) * random.nextGaussian(), axis.direction);
        }
        double[] noise = factor.newScratch();
        Arrays.setAll(noise, i -> random.nextGaussian());
        double[] latents = new double[point.mode.length];
        factor.colour(noise, latents);
        for (int k = 0; k < change.length; k++) {
            Vectors.add(latents, change[k], curvature.modeSlopes[k]);
        }
        return Point.unevaluated(
                Vectors.plus(point.parameters, 1, curvature.widen(change)), Vectors.plus(point.mode, 1, latents));
    }

    /** The joint normal distribution, without the directions that are flat or at a bound. */
    public JointNormal normal() {
        List<double[]> steps = axes().stream()
                .sorted(Comparator.comparingDouble(axis -> -axis.curvature))
                .limit(covariance.length - curvature.flat.size())
                .map(axis -> Vectors.times(Math.sqrt(Math.max(0, axis.curvature)), axis.direction))
                .toList();
        double[][] latents = new double[steps.size()][point.mode.length];
        for (int i = 0; i < latents.length; i++) {
            for (int k = 0; k < covariance.length; k++) {
                Vectors.add(latents[i], steps.get(i)[k], curvature.modeSlopes[k]);
            }
        }
        return new JointNormal(
                problem, point, factor, steps.stream().map(curvature::widen).toArray(double[][]::new), latents);
    }

    private synchronized List<Dense.Axis> axes() {
        if (axes == null) {
            axes = Dense.axes(covariance);
        }
        return axes;
    }

    private Slopes slopes(int node) {
        if (slopes == null || node >= numbers.length) {
            numbers = problem.numbers();
            slopes = new SparseGradient(problem.graph, problem.values(point));
        }
        slopes.differentiate(node);
        IntList variables = new IntList();
        double[] latent = new double[slopes.size()];
        double[] total = new double[curvature.free.length];
        boolean determined = true;
        for (int k = 0; k < slopes.size(); k++) {
            int number = numbers[slopes.leaf(k)];
            double slope = slopes.derivative(k);
            if (number < 0) {
                determined = false;
            } else if (problem.graph.dependsOnLatent(slopes.leaf(k))) {
                latent[variables.size()] = slope;
                variables.add(number);
                for (int i = 0; i < total.length; i++) {
                    total[i] += slope * curvature.modeSlopes[i][number];
                }
            } else if (Arrays.binarySearch(curvature.free, number) >= 0) {
                total[Arrays.binarySearch(curvature.free, number)] += slope;
            }
        }
        determined &= curvature.flat.stream().allMatch(axis -> Math.abs(Vectors.dot(axis, total)) < UNDETERMINED);
        return new Slopes(variables.toArray(), latent, total, determined);
    }

    /** L⁻¹ g_u. */
    private double[] whiten(Slopes own) {
        double[] whitened = factor.newScratch();
        if (own.variables.length > 0) {
            double[] dense = new double[point.mode.length];
            for (int k = 0; k < own.variables.length; k++) {
                dense[own.variables[k]] = own.latent[k];
            }
            factor.whiten(dense, whitened);
        }
        return whitened;
    }

    /** The latent variables that g depends on, g_u in their order, and J. */
    private static final class Slopes {
        final int[] variables;
        final double[] latent;
        final double[] total;
        final boolean determined;

        Slopes(int[] variables, double[] latent, double[] total, boolean determined) {
            this.variables = variables;
            this.latent = latent;
            this.total = total;
            this.determined = determined;
        }
    }
}
