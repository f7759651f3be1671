package sam.autodiff.internal.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import sam.autodiff.internal.laplace.Point;
import sam.autodiff.internal.laplace.Vectors;
import sam.autodiff.internal.sparse.Cholesky;

/** The objective's Hessian in the free parameters at one point, and how the mode moves with them. */
public final class Curvature {
    /** A curvature below this, which is a standard error above 30, counts as none. */
    static final double FLAT = 1e-3;

    private static final double STEP = 1e-5;
    /** Below this, the error of a one-sided difference matters, and a central one is taken along the axis. */
    private static final double WEAK = 0.05;

    private static final double CENTRAL_STEP = 2e-3;

    /** The numbers of the free parameters. */
    public final int[] free;
    /** By free parameter, the mode's derivative in it. */
    public final double[][] modeSlopes;
    /** Unit vectors over the free parameters, along which the objective is flat. */
    public final List<double[]> flat = new ArrayList<>();

    final Point point;
    /** Unit vectors along which the objective curves downwards. */
    final List<double[]> downward = new ArrayList<>();
    /** The free parameters whose differences could not be taken. */
    final List<Integer> missing = new ArrayList<>();

    private final double[][] hessian;
    private List<Dense.Axis> axes = List.of();

    Curvature(Point point, Cholesky factor, Box box, Differences differences) {
        this(point, factor, box.free(point), differences, null);
    }

    /** With a Hessian that is known, only the mode's slopes are found. */
    Curvature(Point point, Cholesky factor, int[] free, Differences differences, double @Nullable [][] known) {
        this.point = point;
        this.free = free;
        int count = free.length;
        hessian = new double[count][count];
        modeSlopes = new double[count][];
        List<double[]> steps = Arrays.stream(free)
                .mapToObj(k -> Dense.spread(new double[] {STEP}, new int[] {k}, point.parameters.length))
                .toList();
        List<Point> moved = differences.around(point, factor, steps);
        for (int i = 0; i < count; i++) {
            modeSlopes[i] = Vectors.times(1 / STEP, Vectors.plus(moved.get(i).mode, -1, point.mode));
            double[] column = slope(point, moved.get(i), STEP);
            for (int j = 0; j < count; j++) {
                hessian[i][j] += column[j] / 2;
                hessian[j][i] += column[j] / 2;
            }
            if (!moved.get(i).exists()) {
                missing.add(free[i]);
            }
        }
        if (known != null) {
            Arrays.setAll(hessian, i -> known[i]);
        } else if (hasWeakAxis()) {
            refine(factor, differences);
            isolateFlatParameters();
        }
        if (hasWeakAxis()) {
            axes = Dense.axes(hessian);
            for (Dense.Axis axis : axes) {
                if (axis.curvature < FLAT) {
                    (axis.curvature < -FLAT ? downward : flat).add(axis.direction);
                }
            }
        }
    }

    /** The inverse of the Hessian, with the flat directions left out. */
    public double[][] covariance() {
        double[][] covariance = new double[free.length][free.length];
        if (axes.isEmpty()) {
            DMatrixRMaj factor = Dense.factor(hessian, 0).orElseThrow();
            Arrays.setAll(
                    covariance, k -> Dense.solve(factor, Dense.spread(new double[] {1}, new int[] {k}, free.length)));
        }
        for (Dense.Axis axis : axes) {
            if (axis.curvature >= FLAT) {
                Dense.addOuter(covariance, 1 / axis.curvature, axis.direction, axis.direction);
            }
        }
        return covariance;
    }

    double[][] hessian(int[] parameters) {
        return Dense.select(
                hessian,
                Arrays.stream(parameters).map(k -> Arrays.binarySearch(free, k)).toArray());
    }

    /** A model over all the parameters, in which downward curvature is turned upward. */
    Quadratic model() {
        double[][] upward = axes.isEmpty() ? hessian : new double[free.length][free.length];
        for (Dense.Axis axis : axes) {
            Dense.addOuter(upward, Math.abs(axis.curvature), axis.direction, axis.direction);
        }
        int size = point.parameters.length;
        double[][] all = new double[size][];
        Arrays.setAll(all, k -> {
            int i = Arrays.binarySearch(free, k);
            return i >= 0 ? widen(upward[i]) : Dense.spread(new double[] {1}, new int[] {k}, size);
        });
        return new Quadratic(all, 1e-6);
    }

    /** A vector over the free parameters, as one over all. */
    double[] widen(double[] part) {
        return Dense.spread(part, free, point.parameters.length);
    }

    /** How far another point lies from this one, leaving aside the flat directions. */
    double distance(Point other) {
        double[] step = Dense.select(Vectors.plus(other.parameters, -1, point.parameters), free);
        flat.forEach(direction -> Vectors.add(step, -Vectors.dot(step, direction), direction));
        return Vectors.largest(step);
    }

    private boolean hasWeakAxis() {
        return missing.isEmpty() && Dense.factor(hessian, -WEAK).isEmpty();
    }

    private void refine(Cholesky factor, Differences differences) {
        List<double[]> weak = Dense.axes(hessian).stream()
                .filter(axis -> Math.abs(axis.curvature) < WEAK)
                .map(axis -> axis.direction)
                .toList();
        List<double[]> steps = new ArrayList<>();
        for (double[] direction : weak) {
            steps.add(Vectors.times(-CENTRAL_STEP, widen(direction)));
            steps.add(Vectors.times(CENTRAL_STEP, widen(direction)));
        }
        List<Point> moved = differences.around(point, factor, steps);
        for (int k = 0; k < weak.size(); k++) {
            if (moved.get(2 * k).exists() && moved.get(2 * k + 1).exists()) {
                // The least symmetric change that makes the Hessian agree with the difference along this axis.
                double[] axis = weak.get(k);
                double[] better = slope(moved.get(2 * k), moved.get(2 * k + 1), 2 * CENTRAL_STEP);
                double[] error = Vectors.plus(better, -1, Vectors.times(hessian, axis));
                Dense.addOuter(hessian, 1, error, axis);
                Dense.addOuter(hessian, 1, axis, error);
                Dense.addOuter(hessian, -Vectors.dot(error, axis), axis, axis);
            }
        }
    }

    /** Makes each parameter that is flat by itself an axis of its own, so that several do not mix. */
    private void isolateFlatParameters() {
        for (int k = 0; k < free.length; k++) {
            if (isFlatAlone(k)) {
                for (int j = 0; j < free.length; j++) {
                    hessian[k][j] = 0;
                    hessian[j][k] = 0;
                }
                hessian[k][k] = FLAT * (k + 1) / (free.length + 1);
            }
        }
    }

    /** With no curvature of its own but a strong tie to another parameter, it would be part of a saddle. */
    private boolean isFlatAlone(int k) {
        return Math.abs(hessian[k][k]) < FLAT
                && IntStream.range(0, free.length)
                        .allMatch(j -> hessian[k][j] * hessian[k][j] <= FLAT * Math.max(FLAT, Math.abs(hessian[j][j])));
    }

    private double[] slope(Point from, Point to, double length) {
        return Vectors.times(1 / length, Dense.select(Vectors.plus(to.gradient, -1, from.gradient), free));
    }
}
