package sam.api.numeric;

import java.util.function.DoubleUnaryOperator;

/**
 * The search for the zero of a rising function between two bounds, by secants that fall back on halving. The caller
 * evaluates the function, so that many searches can share each evaluation.
 */
public final class RootSearch {
    /** After this many steps every other one halves the bracket, which bounds the work. */
    private static final int TRUSTED_STEPS = 10;

    private final double tolerance;
    private double lower;
    private double upper;
    private boolean lowerSeen;
    private boolean upperSeen;
    private double point;
    private double previous = Double.NaN;
    private double previousValue = Double.NaN;
    private boolean done;
    private boolean found;
    private int steps;

    /** The search ends where the function is within the tolerance of zero, or jumps over it. */
    public RootSearch(double start, double lower, double upper, double tolerance) {
        this.lower = lower;
        this.upper = upper;
        this.tolerance = tolerance;
        point = Math.max(lower, Math.min(upper, start));
    }

    /** The last point at which a function is above zero, on the way from a point where it is to one where it is not. */
    public static double lastAbove(DoubleUnaryOperator function, double above, double notAbove) {
        double direction = Math.signum(notAbove - above);
        return direction
                * new RootSearch(direction * above, direction * above, direction * notAbove, 0)
                        .solve(x -> -function.applyAsDouble(direction * x));
    }

    /** Runs the search to its end, and returns its {@link #point}. */
    public double solve(DoubleUnaryOperator function) {
        while (!done) {
            accept(function.applyAsDouble(point));
        }
        return point;
    }

    /** Where the function is wanted next. At the end it is the zero, the foot of a jump, or the bound that the zero lies beyond. */
    public double point() {
        return point;
    }

    public boolean isDone() {
        return done;
    }

    /** Whether the zero lies between the bounds. */
    public boolean isFound() {
        return found;
    }

    /** Takes the function's value at the point. The first step assumes a slope of one. */
    public void accept(double value) {
        if (done) {
            return;
        }
        boolean rise = value < 0;
        found = Math.abs(value) <= tolerance;
        done = found || (rise ? point == upper && !upperSeen : point == lower && !lowerSeen);
        if (done) {
            return;
        }
        lower = rise ? point : lower;
        upper = rise ? upper : point;
        lowerSeen |= rise;
        upperSeen |= !rise;
        double least = Math.max(tolerance / 100, 2 * Math.ulp(Math.max(Math.abs(point), 1e-6)));
        if (lowerSeen && upperSeen && upper - lower <= 2 * least) {
            point = lower;
            found = true;
            done = true;
            return;
        }
        double step = steps++ == 0 ? -value : -value * (point - previous) / (value - previousValue);
        // A step that is too small to matter is lengthened, so that it closes the bracket.
        double next = point + (Math.abs(step) < least ? (rise ? least : -least) : step);
        if (!(next > lower && next < upper) || (steps > TRUSTED_STEPS && steps % 2 == 0)) {
            next = !upperSeen ? upper : !lowerSeen ? lower : (lower + upper) / 2;
        }
        previous = point;
        previousValue = value;
        point = next;
    }
}
