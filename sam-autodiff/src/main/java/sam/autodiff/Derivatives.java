package sam.autodiff;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import sam.autodiff.internal.graph.Graph;
import sam.autodiff.internal.graph.Op;
import sam.autodiff.internal.kernel.Joint;
import sam.autodiff.internal.kernel.Plan;
import sam.autodiff.internal.laplace.Vectors;

/** Checks the engine's derivatives of a formula against finite differences. */
public final class Derivatives {
    private static final double STEP = 1e-3;
    private static final double TOLERANCE = 1e-6;

    private final Joint joint;
    private final int size;
    private final int[] rows;
    private final int[] columns;
    private final double[] weights;
    private final double[] direction;

    private Derivatives(Plan plan, Graph graph) {
        joint = new Joint(plan, graph.values());
        size = plan.latents().length;
        rows = plan.rows();
        columns = plan.columns();
        SplittableRandom random = new SplittableRandom(1);
        weights = random.doubles(rows.length, 0.5, 1.5).toArray();
        direction = random.doubles(size, 0.5, 1.5).toArray();
    }

    /**
     * Compares the derivatives that a fit uses, which go to third order, with central differences of the order below.
     *
     * @param latents how many of the first arguments are latent variables; the others are parameters
     * @throws AssertionError if one is not finite or differs, which happens at a kink or a jump
     */
    public static void check(Function<List<Var>, Var> formula, int latents, double... at) {
        Graph graph = new Graph();
        List<Var> arguments = IntStream.range(0, at.length)
                .mapToObj(i -> Var.of(graph, graph.variable(i < latents ? Op.LATENT : Op.PARAMETER, at[i])))
                .toList();
        int root = formula.apply(arguments).node(graph);
        Plan plan = new Plan(graph, new int[] {root}, new int[0]);
        int[] used = IntStream.concat(Arrays.stream(plan.latents()), Arrays.stream(plan.parameters()))
                .toArray();
        double[] point = Arrays.stream(used).mapToDouble(graph::value).toArray();
        Derivatives derivatives = new Derivatives(plan, graph);
        Sample exact = derivatives.sample(point);
        compare("the value", exact.value, graph.value(root), 0);
        for (int k = 0; k < used.length; k++) {
            derivatives.checkAlong(k, point, exact, " in argument " + (used[k] + 1));
        }
    }

    private void checkAlong(int k, double[] point, Sample exact, String where) {
        List<Sample> line = DoubleStream.of(-2, -1, 1, 2)
                .mapToObj(steps -> {
                    double[] moved = point.clone();
                    moved[k] += steps * STEP;
                    return sample(moved);
                })
                .toList();
        if (k >= size) {
            compare("a mixed derivative" + where, exact.inParameters[k - size], line, sample -> sample.mixed);
            return;
        }
        compare("the first derivative" + where, exact.gradient[k], line, sample -> sample.value);
        double[] column = new double[size];
        for (int e = 0; e < rows.length; e++) {
            if (rows[e] == k || columns[e] == k) {
                column[rows[e] + columns[e] - k] = exact.hessian[e];
            }
        }
        IntStream.range(0, size)
                .forEach(i -> compare("a second derivative" + where, column[i], line, sample -> sample.gradient[i]));
        compare("a third derivative" + where, exact.inLatents[k], line, sample -> sample.weighted);
    }

    private static void compare(String what, double exact, List<Sample> line, ToDoubleFunction<Sample> part) {
        double[] y = line.stream().mapToDouble(part).toArray();
        compare(what, exact, (8 * (y[2] - y[1]) - (y[3] - y[0])) / (12 * STEP), Math.abs(y[0]));
    }

    private static void compare(String what, double exact, double reference, double magnitude) {
        if (!(Math.abs(exact - reference) <= TOLERANCE * (1 + Math.abs(reference)) + 1e-11 * magnitude)) {
            throw new AssertionError(what + " is " + exact + ", but should be near " + reference);
        }
    }

    private Sample sample(double[] point) {
        Sample sample = new Sample(size, rows.length, point.length - size);
        joint.setParameters(Arrays.copyOfRange(point, size, point.length));
        sample.value = joint.inner(Arrays.copyOf(point, size)) + joint.outer();
        joint.gradient(sample.gradient);
        joint.hessian(sample.hessian);
        sample.weighted = sample.value + Vectors.dot(weights, sample.hessian);
        sample.mixed = sample.weighted + Vectors.dot(direction, sample.gradient);
        joint.reverseHessian(weights, sample.inLatents);
        joint.reverseGradient(direction, sample.inParameters);
        return sample;
    }

    /** The engine's results at one point, with the two sums that its reverse sweeps differentiate. */
    private static final class Sample {
        final double[] gradient;
        final double[] hessian;
        final double[] inLatents;
        final double[] inParameters;
        double value;
        double weighted;
        double mixed;

        Sample(int latents, int entries, int parameters) {
            gradient = new double[latents];
            hessian = new double[entries];
            inLatents = new double[latents];
            inParameters = new double[parameters];
        }
    }
}
