package sam.autodiff.internal.sample;

/** Tunes the step to a mean acceptance, by dual averaging (Hoffman and Gelman 2014). */
final class StepSize {
    /** Seven such steps just pass a normal density's half turn. Longer ones save no gradients, and the tails mix worse. */
    static final double LONGEST = 0.5;

    private static final double SHRINKAGE = 0.1;
    private static final double DELAY = 10;
    private static final double FORGETTING = 0.75;

    private final double target;
    private final double shortest;
    private final double origin;
    private double shortfall;
    private double log;
    private double meanLog;
    private int count;

    StepSize(double first, double target, double shortest) {
        this.shortest = shortest;
        this.target = target;
        origin = Math.log(first);
        log = origin;
        meanLog = origin;
    }

    void learn(double acceptance) {
        count++;
        shortfall += (target - acceptance - shortfall) / (count + DELAY);
        log = origin - Math.sqrt(count) / SHRINKAGE * shortfall;
        log = Math.max(Math.log(shortest), Math.min(Math.log(LONGEST), log));
        meanLog += (log - meanLog) * Math.pow(count, -FORGETTING);
    }

    /** The one to try next. */
    double trial() {
        return Math.exp(log);
    }

    /** The one to keep. */
    double settled() {
        return Math.exp(meanLog);
    }
}
