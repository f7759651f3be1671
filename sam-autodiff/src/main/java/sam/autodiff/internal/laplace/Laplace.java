package sam.autodiff.internal.laplace;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sam.autodiff.internal.kernel.Joint;
import sam.autodiff.internal.sparse.Cholesky;
import sam.autodiff.internal.sparse.SelectedInverse;

/**
 * Evaluates f(û, θ) + ½ log det H - n/2 log 2π and its gradient, for one thread (Kristensen et al. 2016).
 *
 * <p>With W = H⁻¹ held constant and t = ½ Σ W(i,j) H(i,j), the gradient is f_θ + t_θ - f_θu H⁻¹ (t_u + f_u). The term
 * f_u is zero at the mode; keeping it, and the matching term in the value, cancels most of the error of a mode that is
 * only nearly found.
 */
public final class Laplace {
    private static final int MOST_STEPS = 300;
    private static final int FEW_STEPS = 30;
    private static final int MOST_HALVINGS = 40;
    /** An old factor is kept while each step shrinks the Newton decrement by this much. */
    private static final double CONTRACTION = 0.01;
    /** A decrement below which rounding can hide the fall in f. */
    private static final double ROUNDING = 1e-7;

    private final Joint joint;
    private final Cholesky factor;
    private final SelectedInverse inverse;
    private final double[] entries;
    private final double[] gradient;
    private final double[] step;
    private final double[] trial;
    private final double[] scratch;
    private double inner;
    private double shift;
    private int culprit;
    private final boolean smooth;
    private boolean metSaddle;
    private int gradients;
    private int factorisations;

    public Laplace(Problem problem) {
        joint = problem.newJoint();
        smooth = !problem.graph.hasKinks();
        factor = new Cholesky(problem.pattern);
        inverse = new SelectedInverse(problem.pattern);
        entries = new double[problem.entries];
        gradient = new double[problem.latents.length];
        step = new double[gradient.length];
        trial = new double[gradient.length];
        scratch = factor.newScratch();
    }

    /** The factor of H at the last point, if that exists. The next evaluation overwrites it. */
    public Cholesky factor() {
        return factor;
    }

    /** Whether H has been indefinite at any point so far in a smooth model. Beside a kink, that says nothing of the mode. */
    public boolean hasMetSaddle() {
        return metSaddle && smooth;
    }

    public int gradients() {
        return gradients;
    }

    public int factorisations() {
        return factorisations;
    }

    /**
     * The objective at the given parameters.
     *
     * @param start where the search for the mode begins
     * @param tolerance how far from the mode it may stop, in standard deviations
     * @param nearby the factor of H at a point close by, which saves factorisations
     */
    public Point at(double[] parameters, double[] start, double tolerance, @Nullable Cholesky nearby) {
        gradients++;
        double[] u = start.clone();
        Point failure = findMode(parameters, u, tolerance, nearby, MOST_STEPS);
        return failure == null ? finish(parameters, u) : failure;
    }

    /** Moves u to the mode and factorises H there, with no objective. False if a short search does not find it. */
    public boolean reachesMode(double[] parameters, double[] u, double tolerance) {
        if (findMode(parameters, u, tolerance, null, FEW_STEPS) != null) {
            return false;
        }
        Vectors.add(u, -1, step);
        return true;
    }

    /**
     * The derivative in θ of ½ log det H + g' (û + L'⁻¹ z), after {@link #reachesMode}. The other vectors are as in
     * {@link SelectedInverse#slopesThroughFactor}.
     */
    public void throughFactor(double[] g, double[] z, double[] v, double[] a, double[] into) {
        inverse.slopesThroughFactor(factor, z, v, a, entries);
        joint.forgetHessian();
        joint.addHessian(entries, trial);
        for (int i = 0; i < g.length; i++) {
            trial[i] = -trial[i] - g[i];
        }
        factor.solve(trial, trial, scratch);
        joint.reverseGradient(trial, into);
    }

    /** Null once u is at the mode, and otherwise what went wrong. */
    private @Nullable Point findMode(
            double[] parameters, double[] u, double tolerance, @Nullable Cholesky nearby, int mostSteps) {
        joint.setParameters(parameters);
        inner = joint.inner(u);
        if (!Double.isFinite(inner)) {
            return Point.failed(parameters, u, "the joint density is not finite", -1);
        }
        shift = 0;
        culprit = -1;
        Cholesky metric = nearby;
        double before = Double.POSITIVE_INFINITY;
        for (int steps = 0; steps < mostSteps; steps++) {
            joint.gradient(gradient);
            double decrement = metric == null ? Double.NaN : newtonStep(metric);
            boolean fresh = !(decrement < CONTRACTION * before) || decrement < tolerance * tolerance;
            if (fresh) {
                if (!factorise()) {
                    return Point.failed(parameters, u, "the joint density has no finite curvature", culprit);
                }
                decrement = newtonStep(factor);
                boolean stalled = decrement < ROUNDING * 1e-3 && decrement > before / 4;
                if (decrement < tolerance * tolerance || stalled) {
                    return shift == 0
                            ? null
                            : Point.failed(parameters, u, "the latent variables have no single mode", culprit);
                }
                metric = factor;
            }
            double length = search(u, decrement, fresh);
            if (length == 0 && fresh) {
                return Point.failed(parameters, u, "the search for the latent variables' mode is stuck", steepest());
            }
            if (length < 1 || shift > 0 || (fresh && decrement > 10)) {
                metric = null;
            }
            before = decrement;
        }
        return Point.failed(parameters, u, "the search for the latent variables' mode does not end", steepest());
    }

    /** The derivative in θ of weights · û, at the last point. */
    public double[] throughMode(double[] weights, int parameters) {
        factor.solve(Vectors.times(-1, weights), trial, scratch);
        double[] slopes = new double[parameters];
        joint.forgetHessian();
        joint.reverseGradient(trial, slopes);
        return slopes;
    }

    /** Writes the step to subtract, and returns the decrement: the step's squared length in standard deviations. */
    private double newtonStep(Cholesky metric) {
        metric.solve(gradient, step, scratch);
        return Vectors.dot(gradient, step);
    }

    /** Factorises H, with as little added to its diagonal as makes it positive definite. */
    private boolean factorise() {
        joint.hessian(entries);
        double next = Math.max(1e-3, shift / 4);
        for (shift = 0; shift < 1e15; shift = next, next *= 4) {
            factorisations++;
            int failed = factor.factorise(entries, shift);
            if (failed < 0) {
                return true;
            }
            culprit = failed;
            metSaddle = true;
        }
        return false;
    }

    /** Moves u along the step, and returns the fraction taken. A step from an old factor is not shortened. */
    private double search(double[] u, double decrement, boolean fresh) {
        double length = 1;
        for (int tries = fresh ? MOST_HALVINGS : 1; tries > 0; tries--, length /= 2) {
            for (int i = 0; i < u.length; i++) {
                trial[i] = u[i] - length * step[i];
            }
            double value = joint.inner(trial);
            if (Double.isFinite(value)
                    && value <= inner + (decrement < ROUNDING ? ROUNDING : -1e-4 * length * decrement)) {
                System.arraycopy(trial, 0, u, 0, u.length);
                inner = value;
                return length;
            }
        }
        joint.inner(u);
        return 0;
    }

    private Point finish(double[] parameters, double[] u) {
        inverse.halfLogDeterminantSlopes(factor, entries);
        joint.reverseHessian(entries, trial);
        double value = inner
                + joint.outer()
                + (factor.logDeterminant() - u.length * Math.log(2 * Math.PI)) / 2
                - Vectors.dot(trial, step)
                + Vectors.dot(gradient, step) / 2;
        factor.solve(trial, trial, scratch);
        for (int i = 0; i < u.length; i++) {
            trial[i] = -trial[i];
            u[i] -= step[i];
        }
        double[] slopes = new double[parameters.length];
        joint.reverseGradient(trial, slopes);
        return Double.isFinite(value + Vectors.dot(slopes, slopes))
                ? new Point(parameters, u, value, slopes, "", -1)
                : Point.failed(parameters, u, "the objective or its gradient is not finite", -1);
    }

    private int steepest() {
        return IntStream.range(0, step.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(step[i])))
                .orElse(-1);
    }
}
