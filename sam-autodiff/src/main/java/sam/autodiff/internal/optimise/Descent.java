package sam.autodiff.internal.optimise;

import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import sam.autodiff.internal.laplace.Information;
import sam.autodiff.internal.laplace.Laplace;
import sam.autodiff.internal.laplace.Point;
import sam.autodiff.internal.laplace.Vectors;
import sam.autodiff.internal.sparse.Cholesky;

/** Walks downhill by quasi-Newton steps within a trust region. A step whose mode is not found is shortened. */
final class Descent {
    /** The distance from the mode, in standard deviations, at which the gradient is as good as exact. */
    static final double EXACT = 1e-8;

    private static final double ROUGH = 1e-3;
    private static final double LONGEST = 4;
    private static final double SHORTEST = 1e-9;
    /** A change in the objective that rounding can cause when an sd is near zero. */
    private static final double NOISE = 2e-5;
    /** A step after which the old factor of H still helps, and what was learned of the curvature still holds. */
    private static final double NEAR = 0.3;

    /** A point this little above a known minimum, and near it, is on its way there. */
    private static final double JOINED = 1;

    private static final int MOST_GUESSES = 4;
    /** A walk that takes steps this short on a slope this steep is falling into a pit. */
    private static final double PIT_WIDTH = 1e-3;

    private static final double PIT_SLOPE = 300;
    private static final double FIRST_CROSSING = 0.03;
    private static final int MOST_CROSSINGS = 6;

    private static final Logger LOG = LoggerFactory.getLogger(Descent.class);

    private final Laplace laplace;
    private final Information information;
    private final Box box;
    private Point point;
    /** Whether the evaluator's factor belongs to the point. */
    private boolean factored = true;

    private int guesses;
    private int crossings;
    private boolean trapped;
    private @Nullable Point known;

    /** Starts from the evaluator's last point. */
    Descent(Laplace laplace, Information information, Box box, Point start) {
        this.laplace = laplace;
        this.information = information;
        this.box = box;
        point = start;
    }

    Point point() {
        return point;
    }

    boolean isFactored() {
        return factored;
    }

    /** Whether it keeps falling into pits, and has given up. */
    boolean isTrapped() {
        return trapped;
    }

    /** A first model of the curvature. */
    Quadratic guess() {
        guesses++;
        return new Quadratic(information.at(point, laplace.factor()), 1e-2, box.walls);
    }

    /** Ends a walk once it comes close to this minimum, which is known already. */
    void stopNear(@Nullable Point minimum) {
        known = minimum;
    }

    /** Takes no further guesses, once the true curvature is known. */
    void stopGuessing() {
        guesses = MOST_GUESSES;
    }

    /** Walks until no slope is above the goal, the steps are used up, or no step helps. */
    void walk(Quadratic first, double goal, int steps) {
        Quadratic model = first;
        double radius = 1;
        for (int left = steps; left > 0 && radius > SHORTEST && model.steepness(point, box) > goal; left--) {
            double[] target = model.target(point, box, radius);
            double[] step = Vectors.plus(target, -1, point.parameters);
            double length = Vectors.largest(step);
            double expected = model.fall(point, step);
            if (!(expected > 0)) {
                radius = Math.min(radius, length) / 4;
                continue;
            }
            double tolerance = Math.max(EXACT, Math.min(ROUGH, 1e-4 * box.steepness(point)));
            Point trial =
                    laplace.at(target, point.mode, tolerance, factored && length < NEAR ? laplace.factor() : null);
            double fall = fall(trial, step);
            if (LOG.isDebugEnabled()) {
                LOG.debug(
                        "objective {}, gradient {}, step {}, expected fall {}, factorisations {} {}",
                        trial.value,
                        (float) box.steepness(trial),
                        (float) length,
                        (float) expected,
                        laplace.factorisations(),
                        trial.trouble);
            }
            factored = fall > 1e-4 * expected;
            if (trial.exists() && (factored || length < NEAR)) {
                model.learn(point, trial);
            }
            if (!factored) {
                radius = length / (fall > -2 * expected ? 2.5 : 5);
                continue;
            }
            point = trial;
            if (known != null
                    && point.value > known.value - NOISE
                    && point.value < known.value + JOINED
                    && Vectors.largest(Vectors.plus(point.parameters, -1, known.parameters)) < NEAR) {
                return;
            }
            if (length < PIT_WIDTH && box.steepness(point) > PIT_SLOPE && laplace.hasMetSaddle()) {
                trapped = !crossPit();
                if (trapped) {
                    return;
                }
                model = guess();
                radius = NEAR;
                left = steps;
                continue;
            }
            if (fall < 0.1 * expected) {
                radius = length / 2;
            } else {
                radius = Math.min(LONGEST, Math.max(radius, (fall > 0.6 * expected ? 2 : 1) * length));
            }
            if (length > NEAR && fall > 1 && guesses < MOST_GUESSES) {
                model = guess();
            }
        }
    }

    /**
     * Where a mode is about to vanish, as one can under heavy tails, H turns singular and the objective falls without bound.
     * That is a fault of the approximation. A step across the pit, uphill though it is, leads to the mode that remains.
     */
    private boolean crossPit() {
        while (crossings < MOST_CROSSINGS) {
            double length = FIRST_CROSSING * Math.pow(1.6, crossings++) / Vectors.largest(point.gradient);
            Point beyond = laplace.at(
                    box.clamp(Vectors.plus(point.parameters, -length, point.gradient)), point.mode, ROUGH, null);

            factored = beyond.exists();
            if (factored) {
                point = beyond;
                return true;
            }
        }
        return false;
    }

    /** A fall so small that rounding could hide it is taken from the gradients at both ends. */
    private double fall(Point trial, double[] step) {
        double measured = point.value - trial.value;
        return Math.abs(measured) < NOISE
                ? -(Vectors.dot(point.gradient, step) + Vectors.dot(trial.gradient, step)) / 2
                : measured;
    }

    /** Moves by a step or its opposite, or by a fraction of one, if that leads downhill. */
    boolean escape(double[] direction) {
        for (double length = 1; length > 0.01; length /= 4) {
            for (double sign : new double[] {1, -1}) {
                double[] target = box.clamp(Vectors.plus(point.parameters, sign * length, direction));
                Point trial = laplace.at(target, point.mode, EXACT, null);
                factored = trial.value < point.value - NOISE;
                if (factored) {
                    point = trial;
                    return true;
                }
            }
        }
        return false;
    }

    void jumpTo(Point lower) {
        point = lower;
        settle();
    }

    /** Finds the point's mode to full accuracy, and returns a copy of its factor. */
    Cholesky settle() {
        Point settled = laplace.at(point.parameters, point.mode, EXACT, null);
        factored = settled.exists();
        point = factored ? settled : point;
        return laplace.factor().copy();
    }
}
