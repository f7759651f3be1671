package sam.forecast.internal.ices;

import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import sam.api.settings.AgreedPoint;
import sam.api.settings.IcesKeys;
import sam.forecast.internal.refpoints.Jobs;

/** The runs of one scenario on one grid of F. They fall into groups, each of which the jackknife can leave out. */
final class Runs {
    static final int GROUPS = 20;

    /** Stands for no group. */
    static final int NONE = GROUPS;

    /** The last years of a run, which count as the long term. */
    static final int KEPT = 50;

    /** A cubic least-squares filter (Savitzky and Golay 1964), which moves no smooth peak. */
    private static final double[] FILTER = {-2, 3, 6, 7, 6, 3, -2};

    private final Scenario scenario;
    private final double end;
    private final double[] targets;
    private final double blim;
    private final double typical;
    private final Outcome all;
    private final int[][] ssbParts = new int[GROUPS + 1][];
    private final int[][] yieldParts = new int[GROUPS + 1][];
    private final int[][] belowParts = new int[GROUPS + 1][Profile.STEPS + 1];
    private int count;

    Runs(Scenario scenario, double end) {
        this.scenario = scenario;
        this.end = end;
        targets = Profile.targets(end);
        blim = scenario.study().given(AgreedPoint.BLIM);
        typical = Pair.ssb(scenario.study().pairs()).getAverage();
        all = new Outcome(targets.length);
        Arrays.setAll(ssbParts, group -> all.ssb.emptyPart());
        Arrays.setAll(yieldParts, group -> all.caught.emptyPart());
    }

    double end() {
        return end;
    }

    /** Adds runs up to a number, which is a multiple of the groups'. */
    Runs upTo(int runs, int threads) {
        if (runs > count && !scenario.isCertain()) {
            Jobs.run(
                    IntStream.range(0, GROUPS)
                            .<Callable<Integer>>mapToObj(
                                    group -> () -> merge(group, simulate(targets, count + group, runs)))
                            .toList(),
                    threads);
            count = runs;
        }
        return this;
    }

    Profile without(int group) {
        return scenario.isCertain() ? new Exact() : new Interpolated(group);
    }

    private Outcome simulate(double[] at, int first, int runs) {
        Outcome outcome = new Outcome(at.length);
        Population population = new Population(scenario, at);
        for (int run = first; run < runs; run += GROUPS) {
            population.run(run, scenario.study().get(IcesKeys.YEARS) - KEPT + 1, outcome);
        }
        return outcome;
    }

    private synchronized int merge(int group, Outcome outcome) {
        all.ssb.merge(outcome.ssb, ssbParts[group]);
        all.caught.merge(outcome.caught, yieldParts[group]);
        for (int i = 0; i < targets.length; i++) {
            all.below[i] += outcome.below[i];
            belowParts[group][i] += outcome.below[i];
        }
        return group;
    }

    private final class Outcome implements Population.Watcher {
        private final Tally ssb;
        private final Tally caught;
        private final int[] below;

        Outcome(int width) {
            ssb = new Tally(width, typical);
            caught = new Tally(width, typical);
            below = new int[width];
        }

        @Override
        public void see(int year, double[] spawners, double[] numbers, double[] fbar, double[] yields) {
            ssb.add(spawners);
            caught.add(yields);
            for (int i = 0; i < below.length; i++) {
                below[i] += spawners[i] < blim ? 1 : 0;
            }
        }
    }

    /** With no errors, one run gives the long term at any F. */
    private final class Exact implements Profile {
        @Override
        public double end() {
            return end;
        }

        @Override
        public DoubleUnaryOperator yields(double probability) {
            return f -> at(f).caught.quantiles(probability, yieldParts[NONE])[0];
        }

        @Override
        public DoubleUnaryOperator ssb(double probability) {
            return f -> at(f).ssb.quantiles(probability, ssbParts[NONE])[0];
        }

        @Override
        public DoubleUnaryOperator risk() {
            return f -> (double) at(f).below[0] / KEPT;
        }

        private Outcome at(double fbar) {
            return simulate(new double[] {fbar}, 0, 1);
        }
    }

    private final class Interpolated implements Profile {
        private final int group;

        Interpolated(int group) {
            this.group = group;
        }

        @Override
        public double end() {
            return end;
        }

        /** Smoothed, since the top of the curve is flat enough for noise to move it. */
        @Override
        public DoubleUnaryOperator yields(double probability) {
            double[] raw = all.caught.quantiles(probability, yieldParts[group]);
            double[] smooth = raw.clone();
            int reach = FILTER.length / 2;
            for (int i = reach; i < raw.length - reach; i++) {
                smooth[i] = Curve.dot(FILTER, Arrays.copyOfRange(raw, i - reach, i + reach + 1)) / 21;
            }
            return through(smooth, 4);
        }

        @Override
        public DoubleUnaryOperator ssb(double probability) {
            return through(all.ssb.quantiles(probability, ssbParts[group]), 4);
        }

        @Override
        public DoubleUnaryOperator risk() {
            double years = (double) KEPT * (group == NONE ? count : count - count / GROUPS);
            double[] risks = new double[targets.length];
            Arrays.setAll(risks, i -> (all.below[i] - belowParts[group][i]) / years);
            return through(risks, 2);
        }

        /** Lagrange's polynomial through the nearest values. */
        private DoubleUnaryOperator through(double[] values, int nodes) {
            return f -> {
                double at = STEPS * Math.pow(f / end, 1 / CROWDING);
                int first = Math.max(0, Math.min(values.length - nodes, (int) at + 1 - nodes / 2));
                double sum = 0;
                for (int i = first; i < first + nodes; i++) {
                    double term = values[i];
                    for (int j = first; j < first + nodes; j++) {
                        term *= j == i ? 1 : (at - j) / (i - j);
                    }
                    sum += term;
                }
                return Math.max(0, sum);
            };
        }
    }
}
