package sam.forecast.internal.ices;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import sam.api.settings.AgreedPoint;
import sam.api.settings.IcesKeys;
import sam.autodiff.Jobs;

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
    private final Map<Integer, Profile> profiles = new HashMap<>();
    private int count;

    Runs(Scenario scenario, double end) {
        this.scenario = scenario;
        this.end = end;
        targets = Profile.targets(end);
        blim = scenario.study().given(AgreedPoint.BLIM);
        typical = Pair.ssb(scenario.study().pairs()).getAverage();
        all = new Outcome(targets, GROUPS);
    }

    double end() {
        return end;
    }

    /** Adds runs up to a number, which is a multiple of the groups'. */
    Runs upTo(int runs, int threads) {
        if (runs > count && !scenario.isCertain()) {
            Jobs.run(
                    IntStream.range(0, GROUPS)
                            .<Callable<Outcome>>mapToObj(group -> () -> all.add(group, count + group, runs))
                            .toList(),
                    threads);
            count = runs;
            profiles.clear();
        }
        return this;
    }

    Profile without(int group) {
        return profiles.computeIfAbsent(group, key -> scenario.isCertain() ? new Exact() : new Interpolated(group));
    }

    /** The long term of some runs. Each group is for one thread. */
    private final class Outcome {
        private final double[] at;
        private final Tally ssb;
        private final Tally caught;

        /** The years below Blim, by group and target. */
        private final int[][] below;

        Outcome(double[] at, int groups) {
            this.at = at;
            ssb = new Tally(at.length, groups, typical);
            caught = new Tally(at.length, groups, typical);
            below = new int[groups][at.length];
        }

        /** Makes a group's runs, from a first one up to a number. */
        Outcome add(int group, int first, int runs) {
            Population population = new Population(scenario, at);
            int firstKept = scenario.study().get(IcesKeys.YEARS) - KEPT + 1;
            double[][] ssbYears = new double[KEPT][at.length];
            double[][] yieldYears = new double[KEPT][at.length];
            for (int run = first; run < runs; run += GROUPS) {
                population.run(run, firstKept, (year, spawners, numbers, fbar, yields) -> {
                    System.arraycopy(spawners, 0, ssbYears[year - firstKept], 0, at.length);
                    System.arraycopy(yields, 0, yieldYears[year - firstKept], 0, at.length);
                    for (int i = 0; i < at.length; i++) {
                        below[group][i] += spawners[i] < blim ? 1 : 0;
                    }
                });
                ssb.add(group, ssbYears);
                caught.add(group, yieldYears);
            }
            return this;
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
            return f -> at(f).caught.quantiles(probability, NONE)[0];
        }

        @Override
        public DoubleUnaryOperator ssb(double probability) {
            return f -> at(f).ssb.quantiles(probability, NONE)[0];
        }

        @Override
        public DoubleUnaryOperator risk() {
            return f -> (double) at(f).below[0][0] / KEPT;
        }

        private Outcome at(double fbar) {
            return new Outcome(new double[] {fbar}, 1).add(0, 0, 1);
        }
    }

    private final class Interpolated implements Profile {
        private final int group;
        private final Map<Double, double[]> yields = new HashMap<>();
        private final Map<Double, double[]> ssb = new HashMap<>();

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
            double[] raw = yields.computeIfAbsent(probability, p -> all.caught.quantiles(p, group));
            double[] smooth = raw.clone();
            int reach = FILTER.length / 2;
            for (int i = reach; i < raw.length - reach; i++) {
                smooth[i] = Curve.dot(FILTER, Arrays.copyOfRange(raw, i - reach, i + reach + 1)) / 21;
            }
            return through(smooth, 4);
        }

        @Override
        public DoubleUnaryOperator ssb(double probability) {
            return through(ssb.computeIfAbsent(probability, p -> all.ssb.quantiles(p, group)), 4);
        }

        @Override
        public DoubleUnaryOperator risk() {
            double years = (double) KEPT * (group == NONE ? count : count - count / GROUPS);
            double[] risks = new double[targets.length];
            Arrays.setAll(
                    risks,
                    i -> IntStream.range(0, GROUPS)
                                    .filter(other -> other != group)
                                    .map(other -> all.below[other][i])
                                    .sum()
                            / years);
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
