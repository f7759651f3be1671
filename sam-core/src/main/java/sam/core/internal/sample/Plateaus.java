package sam.core.internal.sample;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import sam.autodiff.Objective;
import sam.autodiff.Optimum;
import sam.autodiff.Var;

/** Finds the parameters whose likelihood levels off, so that a flat prior gives no proper posterior. */
final class Plateaus {
    /** A rise in the objective beyond which no chain will go. */
    private static final double CLIFF = 20;
    /** At this many standard errors, a normal likelihood has passed it. */
    private static final double FIRST = 7;
    /** How far a parameter is moved on its working scale: a factor of 3,000 in one that is positive. */
    private static final double FAR = 8;

    private static final double TOLERANCE = 0.1;

    private final Objective objective;
    private final Optimum optimum;
    private final List<Var> parameters;
    private final double[][] covariance;

    Plateaus(Objective objective, Optimum optimum, List<Var> parameters) {
        this.objective = objective.startingAt(optimum);
        this.optimum = optimum;
        this.parameters = parameters;
        covariance = optimum.covariance(parameters);
    }

    /**
     * Whether a parameter can go far to one side at little cost, alone or with the others in step.
     *
     * @param side -1 or 1
     * @param hasUnits whether its working scale has units, so that only its standard error says what is far
     */
    boolean levelsOff(Var parameter, int side, boolean hasUnits) {
        int k = parameters.indexOf(parameter);
        double sd = Math.sqrt(covariance[k][k]);
        if (!(sd > 0) || optimum.isAtBoundary(parameter)) {
            return true;
        }
        double far = hasUnits ? Math.max(FAR, 2 * FIRST * sd) : FAR;
        double[] alone = new double[parameters.size()];
        alone[k] = side;
        double[] together = IntStream.range(0, alone.length)
                .mapToDouble(i -> Double.isNaN(covariance[k][i]) ? 0 : side * covariance[k][i] / covariance[k][k])
                .toArray();
        return !meetsCliff(together, FIRST * sd, far) || !meetsCliff(alone, FIRST * sd, far);
    }

    private boolean meetsCliff(double[] direction, double first, double far) {
        for (double distance = Math.min(first, far); distance < 2 * far; distance *= 2) {
            Map<Var, Double> moved = new HashMap<>();
            for (int i = 0; i < direction.length; i++) {
                Var each = parameters.get(i);
                moved.put(each, optimum.value(each) + Math.min(distance, far) * direction[i]);
            }
            if (objective.evaluator(TOLERANCE).move(moved).objective() > optimum.objective() + CLIFF) {
                return true;
            }
        }
        return false;
    }
}
