package sam.forecast.internal;

/** The search for the zero of a rising function between two bounds, by secants that fall back on halving. */
final class Root {
    private static final double TOLERANCE = 1e-10;
    /** After this many steps every other one halves the bracket, which bounds the work. */
    private static final int TRUSTED_STEPS = 10;

    private double lower;
    private double upper;
    private boolean lowerSeen;
    private boolean upperSeen;
    private double point;
    private double previous = Double.NaN;
    private double previousValue = Double.NaN;
    private int steps;
    private boolean done;
    private boolean found;

    Root(double start, double lower, double upper) {
        this.lower = lower;
        this.upper = upper;
        point = Math.max(lower, Math.min(upper, start));
    }

    /** Where the function is wanted next. At the end it is the zero, or the bound that the zero lies beyond. */
    double point() {
        return point;
    }

    boolean isDone() {
        return done;
    }

    boolean isFound() {
        return found;
    }

    /** Takes the function's value at the point. The first step assumes a slope of one. */
    void accept(double value) {
        if (done) {
            return;
        }
        boolean rise = value < 0;
        found = Math.abs(value) < TOLERANCE || (lowerSeen && upperSeen && upper - lower < TOLERANCE / 100);
        done = found || (rise ? point == upper && !upperSeen : point == lower && !lowerSeen);
        if (done) {
            return;
        }
        if (rise) {
            lower = point;
            lowerSeen = true;
        } else {
            upper = point;
            upperSeen = true;
        }
        double next = steps == 0 ? point - value : point - value * (point - previous) / (value - previousValue);
        steps++;
        if (!(next > lower && next < upper) || (steps > TRUSTED_STEPS && steps % 2 == 0)) {
            next = !upperSeen ? upper : !lowerSeen ? lower : (lower + upper) / 2;
        }
        previous = point;
        previousValue = value;
        point = next;
    }
}
