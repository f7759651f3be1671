package sam.autodiff.internal.optimise;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import sam.autodiff.internal.laplace.Point;
import sam.autodiff.internal.laplace.Vectors;

/** A positive definite model of the objective's curvature, which learns from each step by the BFGS formula. */
final class Quadratic {
    private static final double LEAST = 1e-7;
    private static final double LEVEL = 8e-5;
    /** The model lags behind the curvature of a parameter that is running off, so there this much counts as none. */
    private static final double SOFT = 0.3;

    private static final int SWEEPS = 8;

    private final double[][] curvature;
    private final List<Wall> walls;

    /** Takes over a symmetric matrix, and adds to its diagonal until it is positive definite. */
    Quadratic(double[][] guess, double ridge) {
        this(guess, ridge, List.of());
    }

    /** A model to which these walls are added, and whose matrix leaves them out. */
    Quadratic(double[][] guess, double ridge, List<Wall> walls) {
        this.walls = walls;
        curvature = guess;
        for (int k = 0; k < guess.length; k++) {
            guess[k][k] = Math.abs(guess[k][k]) + ridge;
        }
        for (double share = 1e-4; Dense.factor(guess, 0).isEmpty(); share *= 3) {
            for (int k = 0; k < guess.length; k++) {
                guess[k][k] = guess[k][k] * (1 + share) + LEAST;
                if (!Double.isFinite(guess[k][k])) {
                    Arrays.setAll(guess, i -> Dense.spread(new double[] {1}, new int[] {i}, guess.length));
                }
            }
        }
    }

    /** The model's minimum among the steps that keep within the box and move no parameter much beyond the radius. */
    double[] target(Point from, Box box, double radius) {
        int[] free = moving(from, box);
        while (true) {
            double[] part = step(from, free, radius);
            double[] step = Dense.spread(part, free, curvature.length);
            int[] moving = Arrays.stream(free)
                    .filter(k -> !box.blocks(from.parameters, k, step[k]))
                    .toArray();
            if (moving.length == free.length) {
                return box.clamp(Vectors.plus(from.parameters, 1, step));
            }
            free = moving;
        }
    }

    /** The largest slope in a parameter that is still moving. */
    double steepness(Point at, Box box) {
        return Vectors.largest(Dense.select(at.gradient, moving(at, box)));
    }

    /** A parameter that has levelled off is left there: pushing an sd further towards zero only costs precision. */
    private int[] moving(Point at, Box box) {
        double[] travel = box.travel(at);
        return Arrays.stream(box.free(at))
                .filter(k -> Math.abs(at.gradient[k]) > LEVEL
                        || curvature[k][k] > (Math.abs(travel[k]) < Box.FAR ? Curvature.FLAT : SOFT))
                .toArray();
    }

    /** The fall in the objective that the model expects. */
    double fall(Point from, double[] step) {
        double climb = walls.stream()
                .mapToDouble(wall -> {
                    double x = from.parameters[wall.parameter()];
                    return wall.height(x + step[wall.parameter()]) - wall.height(x);
                })
                .sum();
        return -Vectors.dot(withoutWalls(from), step) - Vectors.dot(step, Vectors.times(curvature, step)) / 2 - climb;
    }

    /** Learns how the gradient changed over a step. Powell's damping keeps the model positive definite. */
    void learn(Point from, Point to) {
        double[] step = Vectors.plus(to.parameters, -1, from.parameters);
        double[] change = Vectors.plus(withoutWalls(to), -1, withoutWalls(from));
        double[] expected = Vectors.times(curvature, step);
        double old = Vectors.dot(step, expected);
        double found = Vectors.dot(step, change);
        if (!(old > 0)) {
            return;
        }
        double trust = found < 0.2 * old ? 0.8 * old / (old - found) : 1;
        double[] damped = Vectors.plus(Vectors.times(trust, change), 1 - trust, expected);
        Dense.addOuter(curvature, 1 / Vectors.dot(step, damped), damped, damped);
        Dense.addOuter(curvature, -1 / old, expected, expected);
    }

    private double[] withoutWalls(Point at) {
        double[] gradient = at.gradient.clone();
        for (Wall wall : walls) {
            gradient[wall.parameter()] -= wall.slope(at.parameters[wall.parameter()]);
        }
        return gradient;
    }

    /** Lets each wall in turn push the step back, until they balance. */
    private void pushBack(double[] step, DMatrixRMaj factor, Point from, int[] free) {
        List<Wall> near = walls.stream()
                .filter(wall -> Arrays.binarySearch(free, wall.parameter()) >= 0)
                .toList();
        int[] places = near.stream()
                .mapToInt(wall -> Arrays.binarySearch(free, wall.parameter()))
                .toArray();
        List<double[]> gives = Arrays.stream(places)
                .mapToObj(i -> Dense.solve(factor, Dense.spread(new double[] {1}, new int[] {i}, free.length)))
                .toList();
        double[] pushes = new double[places.length];
        for (int k = 0; k < SWEEPS * places.length; k++) {
            int w = k % places.length;
            double give = gives.get(w)[places[w]];
            double push = near.get(w).push(from.parameters[free[places[w]]] + step[places[w]] + give * pushes[w], give);
            Vectors.add(step, pushes[w] - push, gives.get(w));
            pushes[w] = push;
        }
    }

    private double[] step(Point from, int[] free, double radius) {
        double[][] matrix = Dense.select(curvature, free);
        double[] gradient = Dense.select(withoutWalls(from), free);
        double shift = 0;
        while (true) {
            Optional<DMatrixRMaj> factor = Dense.factor(matrix, shift);
            if (factor.isEmpty()) {
                if (shift == Double.POSITIVE_INFINITY) {
                    return new double[gradient.length];
                }
                shift = Math.max(LEAST, 10 * shift);
                continue;
            }
            double[] step = Vectors.times(-1, Dense.solve(factor.get(), gradient));
            pushBack(step, factor.get(), from, free);
            double length = Vectors.largest(step);
            if (!(length > 1.2 * radius)) {
                return step;
            }
            // Newton's method on 1 / length, which is nearly linear in the shift (Moré and Sorensen 1983).
            double stiffness = Vectors.dot(step, step) / Vectors.dot(step, Dense.solve(factor.get(), step));
            shift += stiffness * (length / radius - 1);
        }
    }
}
