package sam.forecast.internal.ices;

import java.util.Arrays;
import sam.api.Range;
import sam.api.result.Fit;

/**
 * EqSim's population, run at several target values of F side by side with the same random numbers. It differs from the
 * assessment's: survival has no error, and a year's SSB is depleted by the mortality of the year before, so that the rule
 * needs no solving. For one thread.
 */
final class Population {
    /** A plus group starts with at most this many years' recruits. */
    private static final double OLDEST = 50;

    private final Scenario scenario;
    private final Conditions conditions;
    private final double[] targets;
    private final int width;
    private final int ages;
    private final int lag;
    private final boolean plusGroup;
    private final boolean early;
    private final double firstRecruits;

    /** These three are by age, and within it by target. */
    private final double[] numbers;

    private final double[] survival;
    private final double[] escaping;

    /** The SSB of this year and of those that have spawned coming recruits, in a ring. */
    private final double[][] ssb;

    private final double[] fbar;
    private final double[] caught;

    /** The factor on the selectivity. It is Fbar, unless numbers weight that. */
    private final double[] level;

    /** Sees a year at each target. The arrays are used again, and recruits are at the start of the numbers. */
    @FunctionalInterface
    interface Watcher {
        void see(int year, double[] ssb, double[] numbers, double[] fbar, double[] caught);
    }

    Population(Scenario scenario, double[] targets) {
        this.scenario = scenario;
        this.targets = targets;
        Fit fit = scenario.study().fit();
        conditions = scenario.conditions();
        width = targets.length;
        ages = fit.stock().ages().size();
        lag = fit.stock().ages().first();
        plusGroup = fit.hasPlusGroup();
        early = conditions.fishesBeforeSpawning();
        firstRecruits = scenario.study().pairs().stream()
                .mapToDouble(Pair::recruits)
                .average()
                .orElseThrow();
        numbers = new double[ages * width];
        survival = new double[numbers.length];
        escaping = new double[numbers.length];
        Arrays.fill(escaping, 1);
        ssb = new double[lag + 1][width];
        fbar = new double[width];
        level = fit.isFbarByNumbers() ? new double[width] : fbar;
        caught = new double[width];
    }

    /** Makes a run, and shows its years from a given one on. They count from 1. */
    void run(int run, int firstSeen, Watcher watcher) {
        Fortune fortune = new Fortune(scenario, run, width);
        start(conditions.lives.get(fortune.life[0]), conditions.patterns.get(fortune.pattern[0]));
        for (int year = 1; year < fortune.life.length; year++) {
            fish(year, fortune);
            if (year >= firstSeen) {
                weigh(year, fortune);
                watcher.see(year, ssb[year % ssb.length], numbers, fbar, caught);
            }
            renew(year, fortune);
        }
    }

    private void fish(int year, Fortune fortune) {
        advise(ssb[year % ssb.length], fortune.advice[year]);
        Conditions.Pattern pattern = conditions.patterns.get(fortune.pattern[year - 1]);
        if (scenario.study().fit().isFbarByNumbers()) {
            weightByNumbers(pattern);
        }
        die(conditions.lives.get(fortune.life[year - 1]), pattern);
    }

    private void renew(int year, Fortune fortune) {
        Conditions.Life past = conditions.lives.get(fortune.life[year - 1]);
        Conditions.Life coming = conditions.lives.get(fortune.life[year]);
        age();
        double[] next = ssb[(year + 1) % ssb.length];
        Arrays.fill(next, 0);
        spawn(next, 1, ages, past, coming);
        fortune.recruit(year, ssb[(year + 2) % ssb.length], numbers);
        spawn(next, 0, 1, past, coming);
    }

    /** The stock that the mean recruitment leaves at each target. */
    private void start(Conditions.Life life, Conditions.Pattern pattern) {
        System.arraycopy(targets, 0, level, 0, width);
        die(life, pattern);
        for (int k = 0; k < numbers.length; k++) {
            numbers[k] = k < width ? firstRecruits : numbers[k - width] * survival[k - width];
        }
        for (int k = numbers.length - width; plusGroup && k < numbers.length; k++) {
            numbers[k] /= Math.max(1 - survival[k], 1 / OLDEST);
        }
        for (double[] year : ssb) {
            Arrays.fill(year, 0);
            spawn(year, 0, ages, life, life);
        }
    }

    private void advise(double[] seen, double error) {
        double trigger = scenario.trigger();
        for (int i = 0; i < width; i++) {
            fbar[i] = targets[i] * error * (trigger > 0 ? Math.min(1, seen[i] / trigger) : 1);
        }
    }

    private void weightByNumbers(Conditions.Pattern pattern) {
        Range over = scenario.study().fit().fbarAges();
        for (int i = 0; i < width; i++) {
            double all = 0;
            double fished = 0;
            for (int a = over.first() - lag; a <= over.last() - lag; a++) {
                all += numbers[a * width + i];
                fished += numbers[a * width + i] * pattern.whole[a];
            }
            level[i] = fished > 0 ? fbar[i] * all / fished : fbar[i];
        }
    }

    private void die(Conditions.Life life, Conditions.Pattern pattern) {
        for (int a = 0; a < ages; a++) {
            fill(survival, a * width, pattern.whole[a], life.mortality[a]);
        }
        survive(survival);
        if (early) {
            for (int a = 0; a < ages; a++) {
                fill(escaping, a * width, pattern.early[a], 0);
            }
            survive(escaping);
        }
    }

    private void fill(double[] mortality, int row, double selectivity, double natural) {
        for (int i = 0; i < width; i++) {
            mortality[row + i] = level[i] * selectivity + natural;
        }
    }

    /**
     * Turns each Z into exp(-Z), as 1 / exp(Z / 256)^256. Unlike calls of exp, these loops run as vector instructions. The
     * relative error is below 1e-9 up to a Z of 8.
     */
    static void survive(double[] z) {
        for (int k = 0; k < z.length; k++) {
            double x = z[k] * (1.0 / 256);
            z[k] = 1 + x * (1 + x * (1.0 / 2 + x * (1.0 / 6 + x * (1.0 / 24 + x * (1.0 / 120)))));
        }
        for (int k = 0; k < z.length; k++) {
            double power = z[k] * z[k];
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            z[k] = 1 / (power * power);
        }
    }

    /** EqSim weighs a catch with the next year's draws. */
    private void weigh(int year, Fortune fortune) {
        Conditions.Life life = conditions.lives.get(fortune.life[year - 1]);
        Conditions.Pattern pattern = conditions.patterns.get(fortune.pattern[year - 1]);
        double[] weights = conditions.yieldWeights[fortune.life[year]][fortune.pattern[year]];
        Arrays.fill(caught, 0);
        for (int a = 0; a < ages; a++) {
            int row = a * width;
            double selectivity = pattern.whole[a];
            double natural = life.mortality[a] + Double.MIN_NORMAL;
            double weight = weights[a];
            for (int i = 0; i < width; i++) {
                double f = level[i] * selectivity;
                caught[i] += numbers[row + i] * (1 - survival[row + i]) * weight * f / (f + natural);
            }
        }
    }

    /** Moves the survivors on by an age, which leaves the first age empty unless it is the plus group. */
    private void age() {
        for (int k = 0; k < numbers.length; k++) {
            survival[k] *= numbers[k];
        }
        Arrays.fill(numbers, 0, width, 0);
        System.arraycopy(survival, 0, numbers, width, numbers.length - width);
        for (int k = numbers.length - width; plusGroup && k < numbers.length; k++) {
            numbers[k] += survival[k];
        }
    }

    /** Adds the SSB of some ages, with the mortality of one year and the weights of another. */
    private void spawn(double[] sum, int from, int to, Conditions.Life dying, Conditions.Life weighed) {
        for (int a = from; a < to; a++) {
            int row = a * width;
            double weight = weighed.spawning[a] * dying.survival[a];
            for (int i = 0; i < width; i++) {
                sum[i] += numbers[row + i] * escaping[row + i] * weight;
            }
        }
    }
}
