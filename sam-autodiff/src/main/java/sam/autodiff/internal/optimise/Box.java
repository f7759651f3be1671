package sam.autodiff.internal.optimise;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sam.autodiff.internal.laplace.Point;
import sam.autodiff.internal.laplace.Vectors;

/** The parameters' bounds, which may be infinite, their soft caps, and the starts that they were declared with. */
public final class Box {
    /** A distance from the start that a parameter seldom goes unless it is running off. */
    static final double FAR = 3;

    final List<Wall> walls;

    private final double[] lower;
    private final double[] upper;
    private final double[] origin;

    public Box(double[] lower, double[] upper, double[] origin, List<Wall> walls) {
        this.walls = List.copyOf(walls);
        this.lower = lower.clone();
        this.upper = upper.clone();
        this.origin = origin.clone();
    }

    /** How far each parameter is from its declared start. */
    double[] travel(Point point) {
        return Vectors.plus(point.parameters, -1, origin);
    }

    public double[] clamp(double[] parameters) {
        double[] clamped = new double[parameters.length];
        Arrays.setAll(clamped, k -> Math.max(lower[k], Math.min(upper[k], parameters[k])));
        return clamped;
    }

    /** Whether no parameter has a bound. */
    public boolean isOpen() {
        return Arrays.stream(lower).allMatch(Double::isInfinite)
                && Arrays.stream(upper).allMatch(Double::isInfinite);
    }

    /** Whether a parameter is at a bound that stops it from moving in the given direction. */
    boolean blocks(double[] parameters, int k, double direction) {
        return direction < 0 ? parameters[k] <= lower[k] : parameters[k] >= upper[k];
    }

    /** The parameters that no bound keeps from going downhill. */
    int[] free(Point point) {
        return IntStream.range(0, lower.length)
                .filter(k -> !blocks(point.parameters, k, -point.gradient[k]))
                .toArray();
    }

    /** The largest absolute slope in a free parameter. */
    public double steepness(Point point) {
        return Arrays.stream(free(point))
                .mapToDouble(k -> Math.abs(point.gradient[k]))
                .max()
                .orElse(0);
    }
}
